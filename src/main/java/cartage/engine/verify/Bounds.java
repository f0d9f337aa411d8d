package cartage.engine.verify;

import cartage.number.Rational;
import org.jspecify.annotations.Nullable;

/** The least and the most that a place may move; {@code most} is null if there is no limit. */
record Bounds(Rational least, @Nullable Rational most) {
  boolean isExceededBy(Rational moved) {
    return most != null && moved.isAbove(most);
  }

  /** These bounds, with the other's most if that is lower. */
  Bounds heldTo(Bounds other) {
    return other.most == null || (most != null && most.isBelow(other.most))
        ? this
        : new Bounds(least, other.most);
  }

  /** These bounds, with the most raised; null raises it without limit. */
  Bounds raisedBy(@Nullable Rational amount) {
    return new Bounds(least, most == null || amount == null ? null : most.plus(amount));
  }

  Rational lack(Rational moved) {
    return moved.isBelow(least) ? least.minus(moved) : Rational.ZERO;
  }
}
