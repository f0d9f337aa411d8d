package cartage.engine.spatial;

import cartage.problem.Distance;
import cartage.problem.Site;

/** Where places are in space. On the globe, the chord between two grows with their great circle. */
public final class Geometry {
  private Geometry() {}

  /** On the plane z = 0, or on a sphere of this radius. A missing coordinate gives NaN. */
  public static double[] of(Site place, boolean onPlane, double radius) {
    return onPlane
        ? new double[] {Distance.coordinate(place, Site.X), Distance.coordinate(place, Site.Y), 0}
        : onSphere(
            Distance.coordinate(place, Site.LAT), Distance.coordinate(place, Site.LON), radius);
  }

  /** The latitude and the longitude are in degrees. */
  public static double[] onSphere(double lat, double lon, double radius) {
    double north = Math.toRadians(lat);
    double east = Math.toRadians(lon);
    double across = radius * Math.cos(north);
    return new double[] {
      across * Math.cos(east), across * Math.sin(east), radius * Math.sin(north)
    };
  }

  public static double squaredDistance(double[] one, double[] other) {
    double x = one[0] - other[0];
    double y = one[1] - other[1];
    double z = one[2] - other[2];
    return x * x + y * y + z * z;
  }
}
