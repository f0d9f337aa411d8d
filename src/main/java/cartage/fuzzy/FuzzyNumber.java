package cartage.fuzzy;

import cartage.number.Rational;

/** A quantity or cost that is only roughly known. A crisp number is the narrowest case. */
public sealed interface FuzzyNumber permits Trapezoid, Generalized, Piecewise {
  /** The ends of the support and of the core. */
  Trapezoid outline();

  /** The highest membership, above 0 and at most 1. */
  Rational height();

  /** The values whose membership is at least {@code alpha} times the height. */
  Interval cut(Rational alpha);

  /** Whether the shape is its {@link #outline}, at whatever height. */
  boolean hasStraightSides();

  default boolean isCrisp() {
    return outline().a().equals(outline().d());
  }
}
