package cartage.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cartage.format.input.Limits;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class SettingsTest {
  private static Settings withRetention(String age) {
    return new SmallRyeConfigBuilder()
        .addDiscoveredConverters()
        .withMapping(Settings.class)
        .withDefaultValue("cartage.retention", age)
        .build()
        .getConfigMapping(Settings.class);
  }

  @Test
  void aRetentionNeedsItsUnit() {
    assertThat(withRetention("30d").retention()).contains(Duration.ofDays(30));
    assertThatThrownBy(() -> withRetention("30")).hasMessageContaining("30 has no unit");
  }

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
