package cartage.jobs;

import io.quarkus.runtime.configuration.DurationConverter;
import java.time.Duration;
import org.eclipse.microprofile.config.spi.Converter;
import org.jspecify.annotations.Nullable;

/** Quarkus reads a bare 30 as seconds. As a retention, that would delete nearly everything. */
public final class DurationWithUnit implements Converter<Duration> {
  private static final long serialVersionUID = 1L;

  @Override
  public @Nullable Duration convert(String value) {
    if (value.strip().matches("[\\d.]+")) {
      throw new IllegalArgumentException(
          "%1$s has no unit. Write %1$sd for days, or %1$sh for hours.".formatted(value.strip()));
    }
    return DurationConverter.parseDuration(value);
  }
}
