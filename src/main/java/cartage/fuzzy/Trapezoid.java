package cartage.fuzzy;

import cartage.number.Rational;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Possible from a to d, and fully so from b to c. It covers triangles, intervals and crisp numbers.
 */
public record Trapezoid(Rational a, Rational b, Rational c, Rational d) implements FuzzyNumber {
  public static final Trapezoid ZERO = crisp(Rational.ZERO);

  public Trapezoid {
    if (a.isAbove(b) || b.isAbove(c) || c.isAbove(d)) {
      throw new IllegalArgumentException(
          "The points %s decrease. List them from lowest to highest."
              .formatted(List.of(a, b, c, d)));
    }
  }

  public static Trapezoid crisp(Rational value) {
    return new Trapezoid(value, value, value, value);
  }

  /** One point is crisp, two are an interval, three a triangle and four a trapezoid. */
  public static Trapezoid of(List<Rational> points) {
    int count = points.size();
    if (count < 1 || count > 4) {
      throw new IllegalArgumentException(
          "A value has %d points. Give one to four.".formatted(count));
    }
    return new Trapezoid(
        points.get(0),
        points.get(coreStart(count)),
        points.get(coreEnd(count)),
        points.get(count - 1));
  }

  public static Trapezoid of(long... points) {
    return of(Arrays.stream(points).mapToObj(Rational::of).toList());
  }

  /** Which of so many written points is b. */
  static int coreStart(int count) {
    return (count - 1) / 2;
  }

  /** Which of so many written points is c. */
  static int coreEnd(int count) {
    return count / 2;
  }

  public List<Rational> points() {
    return List.of(a, b, c, d);
  }

  /** The fewest points from which {@link #of(List)} makes it. */
  public List<Rational> fewestPoints() {
    if (a.equals(b) && c.equals(d)) {
      return isCrisp() ? List.of(a) : List.of(a, d);
    }
    return b.equals(c) ? List.of(a, b, d) : points();
  }

  /** The intuitionistic number with this inner shape. */
  public Intuitionistic within(Trapezoid outer) {
    return new Intuitionistic(this, outer);
  }

  public Trapezoid plus(Trapezoid other) {
    if (a.equals(d) && other.a.equals(other.d)) {
      return crisp(a.plus(other.a));
    }
    return new Trapezoid(a.plus(other.a), b.plus(other.b), c.plus(other.c), d.plus(other.d));
  }

  /** The spreads add up, so x − x is not a crisp 0. */
  public Trapezoid minus(Trapezoid other) {
    return plus(other.negate());
  }

  public Trapezoid negate() {
    return new Trapezoid(d.negate(), c.negate(), b.negate(), a.negate());
  }

  public Trapezoid times(Rational factor) {
    if (a.equals(d)) {
      return crisp(a.times(factor));
    }
    if (factor.signum() < 0) {
      return negate().times(factor.negate());
    }
    return new Trapezoid(a.times(factor), b.times(factor), c.times(factor), d.times(factor));
  }

  /** The min-max product: the extremes of the supports' products, and of the cores'. */
  public Trapezoid times(Trapezoid other) {
    if (a.signum() >= 0 && other.a.signum() >= 0) {
      return new Trapezoid(a.times(other.a), b.times(other.b), c.times(other.c), d.times(other.d));
    }
    List<Rational> support = products(a, d, other.a, other.d);
    List<Rational> core = products(b, c, other.b, other.c);
    return new Trapezoid(
        Collections.min(support),
        Collections.min(core),
        Collections.max(core),
        Collections.max(support));
  }

  private static List<Rational> products(
      Rational low, Rational high, Rational otherLow, Rational otherHigh) {
    return List.of(
        low.times(otherLow), low.times(otherHigh), high.times(otherLow), high.times(otherHigh));
  }

  @Override
  public Trapezoid outline() {
    return this;
  }

  @Override
  public Rational height() {
    return Rational.ONE;
  }

  @Override
  public Interval cut(Rational alpha) {
    return new Interval(a.plus(b.minus(a).times(alpha)), d.minus(d.minus(c).times(alpha)));
  }

  @Override
  public boolean hasStraightSides() {
    return true;
  }

  @Override
  public String toString() {
    return "(%s, %s, %s, %s)".formatted(a, b, c, d);
  }
}
