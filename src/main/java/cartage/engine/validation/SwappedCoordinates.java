package cartage.engine.validation;

import cartage.engine.spatial.Geometry;
import cartage.problem.Distance;
import cartage.problem.Site;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds latitudes and longitudes that look swapped. With no map to hand, it can tell only a place
 * that strays from the others, and a network that lies where almost nobody lives.
 */
final class SwappedCoordinates {
  /** The middle of the places and their spread are medians of at most so many. */
  private static final int SAMPLE = 256;

  /** Few people live south of the one latitude, or north of the other. */
  private static final double FAR_SOUTH = -60;

  private static final double FAR_NORTH = 72;

  /** In degrees of arc, some 170 km. It gives a handful of places in one town a neighbourhood. */
  private static final double MIN_SPREAD = 1.5;

  /** Past so many spreads from the middle, a place is far from the others. */
  private static final double FAR = 6;

  /** A swap must bring a place so many times nearer, which a real far-off port seldom is. */
  private static final double GAIN = 8;

  private record Position(double lat, double lon) {
    /** The great circle, in degrees. */
    double arcTo(Position other) {
      double chord =
          Math.sqrt(
              Geometry.squaredDistance(
                  Geometry.onSphere(lat, lon, 1), Geometry.onSphere(other.lat, other.lon, 1)));
      return Math.toDegrees(2 * Math.asin(Math.min(1, chord / 2)));
    }
  }

  private final List<Site> places;
  private final int[] located;
  private final List<Position> sample;

  SwappedCoordinates(List<Site> places) {
    this.places = places;
    located =
        IntStream.range(0, places.size())
            .filter(place -> places.get(place).get(Site.LAT) != null)
            .toArray();
    int size = Math.min(SAMPLE, located.length);
    sample =
        IntStream.range(0, size)
            .mapToObj(k -> position(located[(int) ((long) k * located.length / size)]))
            .toList();
  }

  boolean areMostlyPolar() {
    return 2 * sample.stream().filter(at -> isPolar(at.lat()) && !isPolar(at.lon())).count()
        > sample.size();
  }

  /** The places that are far from the others, and would be among them if swapped. */
  int[] strays() {
    if (sample.size() < 2) {
      return new int[0];
    }
    // The upper median of one and the lower of the other are from the same half, if half are
    // swapped.
    int upper = sample.size() / 2;
    int lower = (sample.size() - 1) / 2;
    Position middle = new Position(sorted(Position::lat)[upper], sorted(Position::lon)[lower]);
    double far = FAR * Math.max(MIN_SPREAD, sorted(middle::arcTo)[lower]);
    return Arrays.stream(located).filter(place -> isStray(place, middle, far)).toArray();
  }

  private boolean isStray(int place, Position middle, double far) {
    double lon = Distance.coordinate(places.get(place), Site.LON);
    // An arc is no shorter than the difference in latitude, which rules most places out cheaply.
    if (Math.abs(lon) > 90 || Math.abs(lon - middle.lat()) > 180 / GAIN) {
      return false;
    }
    Position given = position(place);
    double asGiven = middle.arcTo(given);
    double swapped = middle.arcTo(new Position(given.lon(), given.lat()));
    return asGiven > far && asGiven > GAIN * swapped;
  }

  private static boolean isPolar(double lat) {
    return lat < FAR_SOUTH || lat > FAR_NORTH;
  }

  private double[] sorted(ToDoubleFunction<Position> value) {
    return sample.stream().mapToDouble(value).sorted().toArray();
  }

  private Position position(int place) {
    return new Position(
        Distance.coordinate(places.get(place), Site.LAT),
        Distance.coordinate(places.get(place), Site.LON));
  }
}
