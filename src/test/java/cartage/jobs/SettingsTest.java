package cartage.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.format.input.Limits;
import io.smallrye.config.SmallRyeConfigBuilder;
import org.junit.jupiter.api.Test;

class SettingsTest {
  @Test
  void theServiceAndTheCommandLineHaveTheSameLimits() {
    Settings settings =
        new SmallRyeConfigBuilder()
            .addDiscoveredConverters()
            .withMapping(Settings.class)
            .build()
            .getConfigMapping(Settings.class);
    assertThat(settings.limits().forReaders()).isEqualTo(Limits.DEFAULTS);
    assertThat(settings.retention()).isEmpty();
    assertThat(settings.webhooks().hosts()).isEmpty();
    assertThat(settings.requests().tenants()).isEmpty();
  }
}
