package cartage.engine.formulation;

import cartage.fuzzy.FuzzyNumber;
import cartage.fuzzy.Interval;
import cartage.fuzzy.Ranking;
import cartage.number.Rational;
import cartage.problem.Options;
import org.jspecify.annotations.Nullable;

/**
 * Turns fuzzy supplies and demands into limits, as {@code quantities} and {@code wholeUnits} say.
 */
public final class CrispAmounts {
  private CrispAmounts() {}

  /**
   * One amount, or under {@code possible} a range. Caution takes a supply low and a demand high.
   */
  public static Interval of(FuzzyNumber value, Options options, Ranking ranking, boolean isSupply) {
    Rational alpha = options.alpha();
    if (alpha == null) {
      return exactly(usable(ranking.rank(value), options, isSupply));
    }
    Interval cut = value.cut(alpha);
    return options.quantities() == Options.Quantities.POSSIBLE
        ? new Interval(usable(cut.low(), options, isSupply), usable(cut.high(), options, isSupply))
        : exactly(usable(isSupply ? cut.low() : cut.high(), options, isSupply));
  }

  /** A capacity, of which whole units can use only the whole part. */
  public static @Nullable Rational limit(@Nullable Rational limit, Options options) {
    return limit == null ? null : usable(limit, options, true);
  }

  /** A minimum, which whole units must pass to the next whole number; 0 if there is none. */
  public static Rational minimum(@Nullable Rational minimum, Options options) {
    return minimum == null ? Rational.ZERO : usable(minimum, options, false);
  }

  /** At least 0. For whole units an upper limit is rounded down, and a need up. */
  public static Rational usable(Rational amount, Options options, boolean isUpperLimit) {
    Rational atLeastNothing = amount.max(Rational.ZERO);
    if (!options.wholeUnits()) {
      return atLeastNothing;
    }
    return Rational.of(isUpperLimit ? atLeastNothing.floor() : atLeastNothing.ceiling());
  }

  private static Interval exactly(Rational amount) {
    return new Interval(amount, amount);
  }
}
