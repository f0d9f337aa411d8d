package cartage.fuzzy;

import cartage.number.Rational;
import java.util.List;

/** Any piecewise-linear shape, as nested cuts from level 0 up to its height. */
public record Piecewise(List<Cut> cuts) implements FuzzyNumber {
  /** The values whose membership is at least {@code level}. */
  public record Cut(Rational level, Rational low, Rational high) {
    public Cut {
      if (low.isAbove(high)) {
        throw new IllegalArgumentException(
            "The cut at level %s runs from %s down to %s. Write it as [level, low, high]."
                .formatted(level, low, high));
      }
      if (level.signum() < 0 || level.isAbove(Rational.ONE)) {
        throw new IllegalArgumentException(
            "A cut is at level %s. Give levels from 0 to 1.".formatted(level));
      }
    }
  }

  public Piecewise {
    cuts = List.copyOf(cuts);
    if (cuts.size() < 2 || !cuts.get(0).level().isZero()) {
      throw new IllegalArgumentException(
          "The cuts do not span the shape. Give two or more, the first at level 0.");
    }
    for (int k = 1; k < cuts.size(); k++) {
      requireNested(cuts.get(k - 1), cuts.get(k));
    }
  }

  private static void requireNested(Cut below, Cut above) {
    if (!above.level().isAbove(below.level())) {
      throw new IllegalArgumentException(
          "Level %s follows level %s. List the cuts by rising level."
              .formatted(above.level(), below.level()));
    }
    if (above.low().isBelow(below.low()) || above.high().isAbove(below.high())) {
      throw new IllegalArgumentException(
          "The cut at level %s, %s to %s, reaches outside the one below it, %s to %s. Each cut must lie within the one before."
              .formatted(above.level(), above.low(), above.high(), below.low(), below.high()));
    }
  }

  private Cut top() {
    return cuts.get(cuts.size() - 1);
  }

  @Override
  public Trapezoid outline() {
    return new Trapezoid(cuts.get(0).low(), top().low(), top().high(), cuts.get(0).high());
  }

  @Override
  public Rational height() {
    return top().level();
  }

  @Override
  public Interval cut(Rational alpha) {
    Rational level = alpha.times(height());
    int k = 1;
    while (cuts.get(k).level().isBelow(level)) {
      k++;
    }
    Cut below = cuts.get(k - 1);
    Cut above = cuts.get(k);
    Rational share = level.minus(below.level()).dividedBy(above.level().minus(below.level()));
    return new Trapezoid(below.low(), above.low(), above.high(), below.high()).cut(share);
  }

  @Override
  public boolean hasStraightSides() {
    Trapezoid outline = outline();
    return cuts.stream()
        .allMatch(
            cut ->
                outline
                    .cut(cut.level().dividedBy(height()))
                    .equals(new Interval(cut.low(), cut.high())));
  }
}
