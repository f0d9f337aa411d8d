package cartage.problem;

import cartage.number.Rational;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * How far apart two places are: the great circle on a sphere, or the straight line on a plane,
 * times the circuity, and rounded. An optimum is exact for the rounded distances.
 *
 * @param unit of distances on the sphere; those on a plane are in the coordinates' own unit
 * @param circuity how much longer the road is than the direct line
 * @param decimals how many decimal places a distance keeps
 */
public record Distance(Unit unit, Rational circuity, int decimals) {
  public static final Distance DEFAULT = new Distance(Unit.KM, Rational.ONE, 3);
  public static final int MAX_DECIMALS = 9;

  private static final double EARTH_KM = 6371.0088;
  private static final double KM_PER_MILE = 1.609344;

  /** Kilometres or statute miles. */
  public enum Unit implements Choice {
    KM,
    MI;

    /** The mean radius of the Earth. */
    public double radius() {
      return this == KM ? EARTH_KM : EARTH_KM / KM_PER_MILE;
    }
  }

  /** Whether they are from 0 to {@link #MAX_DECIMALS}. Otherwise no distance is defined. */
  public boolean hasValidDecimals() {
    return decimals >= 0 && decimals <= MAX_DECIMALS;
  }

  /** The same on every machine. Null unless both places have coordinates of one kind. */
  public @Nullable Rational between(Site one, Site other) {
    double direct = one.get(Site.X) != null ? straightLine(one, other) : greatCircle(one, other);
    return Double.isNaN(direct)
        ? null
        : Rational.of(
            new BigDecimal(direct * circuity.doubleValue())
                .setScale(decimals, RoundingMode.HALF_EVEN));
  }

  private static double straightLine(Site one, Site other) {
    return StrictMath.hypot(
        coordinate(one, Site.X) - coordinate(other, Site.X),
        coordinate(one, Site.Y) - coordinate(other, Site.Y));
  }

  /** The haversine formula. */
  private double greatCircle(Site one, Site other) {
    double p = StrictMath.toRadians(coordinate(one, Site.LAT));
    double q = StrictMath.toRadians(coordinate(other, Site.LAT));
    double north = StrictMath.sin((p - q) / 2);
    double east =
        StrictMath.sin(
            StrictMath.toRadians(coordinate(one, Site.LON) - coordinate(other, Site.LON)) / 2);
    double half = north * north + StrictMath.cos(p) * StrictMath.cos(q) * (east * east);
    return 2 * unit.radius() * StrictMath.asin(Math.min(1, StrictMath.sqrt(half)));
  }

  /** The nearest double, or NaN if the place lacks the coordinate. */
  public static double coordinate(Site place, Field<Rational> field) {
    Rational value = place.get(field);
    return value == null ? Double.NaN : value.doubleValue();
  }
}
