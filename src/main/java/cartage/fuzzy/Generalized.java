package cartage.fuzzy;

import cartage.number.Rational;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * A trapezoid that may stop short of full membership and whose sides may curve (an LR number): the
 * cut at α runs from b − (b − a)(1 − α)^(1/left) to c + (d − c)(1 − α)^(1/right).
 */
public record Generalized(Trapezoid outline, Rational height, Rational left, Rational right)
    implements FuzzyNumber {
  public Generalized {
    if (height.signum() <= 0 || height.isAbove(Rational.ONE)) {
      throw new IllegalArgumentException(
          "The height is %s. Give one above 0 and at most 1.".formatted(height));
    }
    if (left.signum() <= 0 || right.signum() <= 0) {
      throw new IllegalArgumentException(
          "The exponents are %s and %s. Give left and right above 0; 1 is a straight side."
              .formatted(left, right));
    }
  }

  @Override
  public Interval cut(Rational alpha) {
    return new Interval(
        outline.b().minus(outline.b().minus(outline.a()).times(reach(alpha, left))),
        outline.c().plus(outline.d().minus(outline.c()).times(reach(alpha, right))));
  }

  /**
   * The share of a side's spread that the cut covers. A curved side's is irrational, and rounded.
   */
  private static Rational reach(Rational alpha, Rational exponent) {
    Rational rest = Rational.ONE.minus(alpha);
    if (exponent.equals(Rational.ONE)) {
      return rest;
    }
    double share = StrictMath.pow(rest.doubleValue(), 1 / exponent.doubleValue());
    return Rational.of(
        BigDecimal.valueOf(share).setScale(Ranking.ROUNDED_DIGITS, RoundingMode.HALF_EVEN));
  }

  @Override
  public boolean hasStraightSides() {
    return left.equals(Rational.ONE) && right.equals(Rational.ONE);
  }
}
