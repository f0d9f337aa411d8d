package cartage.engine.verify;

import cartage.number.Rational;
import org.jspecify.annotations.Nullable;

/** The least and the most that a place may move; {@code most} is null if there is no limit. */
record Bounds(Rational least, @Nullable Rational most) {
  boolean isExceededBy(Rational moved) {
    return most != null && moved.isAbove(most);
  }

  Rational lack(Rational moved) {
    return moved.isBelow(least) ? least.minus(moved) : Rational.ZERO;
  }
}
