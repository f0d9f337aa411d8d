package cartage.jobs.monitor;

import io.micrometer.core.instrument.config.MeterFilter;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;

/** Keeps ids out of the metrics, which need no key. */
final class RouteLabels {
  private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}-[\\p{XDigit}-]{27}");

  private RouteLabels() {}

  /**
   * A request that fits no route, by its method or its media type, is labelled with its own path.
   */
  @Produces
  @Singleton
  static MeterFilter withoutIds() {
    return MeterFilter.replaceTagValues("uri", path -> ID.matcher(path).replaceAll("{id}"));
  }
}
