package cartage.engine.verify;

import cartage.number.Rational;
import org.jspecify.annotations.Nullable;

/** How good a plan is proved to be. The optimum and the gap are null if they are not known. */
record Verdict(@Nullable Rational optimum, @Nullable Rational gap, boolean optimal) {
  static final Verdict UNKNOWN = new Verdict(null, null, false);

  static Verdict of(Rational value, Rational optimum) {
    return new Verdict(optimum, value.minus(optimum), value.equals(optimum));
  }

  /** The plan is optimal only if it passes a further test too. */
  Verdict requiring(boolean passed) {
    return new Verdict(optimum, gap, optimal && passed);
  }
}
