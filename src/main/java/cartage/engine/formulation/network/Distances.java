package cartage.engine.formulation.network;

import cartage.engine.spatial.Geometry;
import cartage.number.Rational;
import cartage.problem.Distance;
import cartage.problem.Network;
import cartage.problem.Rate;
import cartage.problem.Site;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;

/**
 * {@link Distance#between} for millions of pairs, as whole multiples of its last decimal place. The
 * great circle comes from the chord c between two unit vectors, as 2 asin(c / 2). Where an error in
 * that could change the rounding, the definition decides.
 */
public final class Distances {
  /** Up to here the series of the arcsine below is exact to 10⁻¹⁵. It is some 1,270 km. */
  private static final double SHORT_HALF_CHORD = 0.1;

  /** Past this the arcsine is too steep to trust. */
  private static final double LONG_HALF_CHORD = 0.95;

  /** A bound on either formula's error, as a share of the radius or of a straight line. */
  private static final double ERROR = 1e-13;

  private final Network network;
  private final boolean plane;
  private final double scale;
  private final double[] x;
  private final double[] y;
  private final double[] z;

  Distances(Network network) {
    List<Site> places = network.places();
    Distance measure = network.distance();
    this.network = network;
    plane = places.stream().anyMatch(place -> place.get(Site.X) != null);
    scale =
        (plane ? 1 : measure.unit().radius())
            * measure.circuity().doubleValue()
            * Math.pow(10, measure.decimals());
    x = new double[places.size()];
    y = new double[places.size()];
    z = new double[places.size()];
    for (int k = 0; k < x.length; k++) {
      double[] point = Geometry.of(places.get(k), plane, 1);
      x[k] = point[0];
      y[k] = point[1];
      z[k] = point[2];
    }
  }

  /** What one unit of {@link #between} is. */
  static Rational unit(Distance measure) {
    return Rational.of(BigDecimal.valueOf(1, measure.decimals()));
  }

  /** A rate's longest lane, in those units. */
  static long furthest(Rate rate, Distance measure) {
    Rational limit = rate.get(Rate.MAX_DISTANCE);
    BigInteger most = BigInteger.valueOf(Long.MAX_VALUE);
    return (limit == null ? most : limit.dividedBy(unit(measure)).floor().min(most)).longValue();
  }

  public boolean isPlane() {
    return plane;
  }

  /** How many units there are in a radian, or in a length of 1 on the plane. */
  public double scale() {
    return scale;
  }

  /** Of a point on the unit sphere, or on the plane z = 0. NaN if the place has no coordinates. */
  public double coordinate(int place, int axis) {
    return (axis == 0 ? x : axis == 1 ? y : z)[place];
  }

  public double[] point(int place) {
    return new double[] {x[place], y[place], z[place]};
  }

  /** No two places are further apart. */
  long longest() {
    double diagonal = Math.hypot(extent(x), Math.hypot(extent(y), extent(z)));
    double length = plane ? diagonal : 2 * Math.asin(Math.min(1, diagonal / 2 + ERROR));
    return (long) (scale * length * (1 + ERROR)) + 1;
  }

  private static double extent(double[] values) {
    DoubleSummaryStatistics known =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    return Math.max(0, known.getMax() - known.getMin());
  }

  public long between(int one, int other) {
    double dx = x[one] - x[other];
    double dy = y[one] - y[other];
    double dz = z[one] - z[other];
    double straight = Math.sqrt(dx * dx + dy * dy + dz * dz);
    double units = scale * (plane ? straight : 2 * arcsine(straight / 2));
    double nearest = Math.rint(units);
    if (Math.abs(units - nearest) < 0.5 - ERROR * (plane ? units : scale)) {
      return (long) nearest;
    }
    Distance measure = network.distance();
    Rational exact = measure.between(network.places().get(one), network.places().get(other));
    return Objects.requireNonNull(exact).dividedBy(unit(measure)).floor().longValueExact();
  }

  /** NaN where the definition must decide. */
  private static double arcsine(double sine) {
    if (sine > SHORT_HALF_CHORD) {
      return sine > LONG_HALF_CHORD ? Double.NaN : Math.asin(sine);
    }
    double s = sine * sine;
    return sine
        * (1
            + s
                * (1.0 / 6
                    + s
                        * (3.0 / 40
                            + s
                                * (15.0 / 336
                                    + s
                                        * (105.0 / 3456
                                            + s * (945.0 / 42240 + s * (10395.0 / 599040)))))));
  }
}
