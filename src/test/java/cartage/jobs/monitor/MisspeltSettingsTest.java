package cartage.jobs.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MisspeltSettingsTest {
  @Test
  void onlyAVariableThatIsNearlyASettingIsWarnedOf() {
    var variables =
        List.of(
            "CARTAGE_RETENTON",
            "CARTAGE_RETENTION",
            "CARTAGE_WEBHOOKS_HOSTS",
            "CARTAGE_HOME",
            "CARTAGE_URL",
            "CARTAGE_API_PORT",
            "CARTAGE_DATA",
            "PATH");

    assertThat(MisspeltSettings.among(variables))
        .containsExactly(
            "CARTAGE_RETENTON is no setting, and is ignored. Did you mean CARTAGE_RETENTION?");
  }
}
