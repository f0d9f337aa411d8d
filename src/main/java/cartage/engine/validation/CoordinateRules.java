package cartage.engine.validation;

import cartage.number.Rational;
import cartage.problem.Distance;
import cartage.problem.Field;
import cartage.problem.Network;
import cartage.problem.Site;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;

/** Coordinates and a measure from which no exact distance follows. */
final class CoordinateRules {
  /** A distance is held in 63 bits, as a multiple of its last decimal place. One is kept spare. */
  private static final double MAX_UNITS = 0x1p62;

  private CoordinateRules() {}

  static void check(Network network, FaultCollector faults) {
    Site first = null;
    for (int k = 0; k < network.places().size(); k++) {
      Site place = network.places().get(k);
      checkPair(k, place, Site.LAT, Site.LON, faults);
      checkPair(k, place, Site.X, Site.Y, faults);
      boolean onGlobe = place.get(Site.LAT) != null;
      if (!onGlobe && !isOnPlane(place)) {
        continue;
      }
      first = first == null ? place : first;
      if (isOnPlane(first) ? onGlobe : isOnPlane(place)) {
        faults.add(
            "/places/" + k + (isOnPlane(first) ? "/lat" : "/x"),
            "%s has %s, and %s has %s. Use one kind of coordinates throughout."
                .formatted(
                    EntryRules.describe(place), isOnPlane(first) ? "lat and lon" : "x and y",
                    EntryRules.describe(first), isOnPlane(first) ? "x and y" : "lat and lon"));
      }
    }
    if (checkMeasure(network.distance(), faults) && first != null) {
      checkPrecision(network, isOnPlane(first), faults);
    }
  }

  private static boolean isOnPlane(Site place) {
    return place.get(Site.X) != null;
  }

  private static void checkPair(
      int position, Site place, Field<?> one, Field<?> other, FaultCollector faults) {
    boolean hasOne = place.get(one) != null;
    if (hasOne != (place.get(other) != null)) {
      Field<?> missing = hasOne ? other : one;
      faults.add(
          "/places/" + position + "/" + missing,
          "%s has %s but no %s. Give both."
              .formatted(EntryRules.describe(place), hasOne ? one : other, missing));
    }
  }

  private static boolean checkMeasure(Distance measure, FaultCollector faults) {
    boolean hasCircuity = measure.circuity().signum() > 0;
    boolean hasDecimals = measure.hasValidDecimals();
    if (!hasCircuity) {
      faults.add(
          "/distance/circuity",
          "The circuity is %s. Give a factor above 0, such as 1.2 for roads."
              .formatted(measure.circuity()));
    }
    if (!hasDecimals) {
      faults.add(
          "/distance/decimals",
          "A distance cannot keep %d decimals. Give 0 to %d."
              .formatted(measure.decimals(), Distance.MAX_DECIMALS));
    }
    return hasCircuity && hasDecimals;
  }

  private static void checkPrecision(Network network, boolean onPlane, FaultCollector faults) {
    Distance measure = network.distance();
    double direct =
        onPlane
            ? Math.hypot(extent(network, Site.X), extent(network, Site.Y))
            : Math.PI * measure.unit().radius();
    double longest = direct * measure.circuity().doubleValue();
    if (Double.isNaN(longest) || longest * Math.pow(10, measure.decimals()) >= MAX_UNITS) {
      faults.add(
          "/distance",
          String.format(
              Locale.ROOT,
              "A distance could reach %.3g, which is too long to keep %d decimals of. Give fewer decimals, a lower circuity, or coordinates in a larger unit.",
              longest,
              measure.decimals()));
    }
  }

  private static double extent(Network network, Field<Rational> axis) {
    DoubleSummaryStatistics values =
        network.places().stream()
            .filter(place -> place.get(axis) != null)
            .mapToDouble(place -> Distance.coordinate(place, axis))
            .summaryStatistics();
    return values.getCount() == 0 ? 0 : values.getMax() - values.getMin();
  }
}
