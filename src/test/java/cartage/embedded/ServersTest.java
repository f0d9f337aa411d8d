package cartage.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServersTest {
  private static final String URL = "jdbc:postgresql://127.0.0.1/plans";
  private static final String BROKERS = "kafka.bootstrap.servers";

  @TempDir Path directory;

  @Test
  void configuredServersNeedNoDataDirectory() {
    var environment =
        Map.of(
            "CARTAGE_DATABASE_URL", URL,
            "CARTAGE_DATABASE_USER", "planner",
            "CARTAGE_DATABASE_PASSWORD", "secret",
            "KAFKA_BOOTSTRAP_SERVERS", "127.0.0.1:9092");
    try (var servers = start(environment)) {
      assertThat(servers.settings())
          .containsEntry("quarkus.datasource.jdbc.url", URL)
          .containsEntry("quarkus.datasource.username", "planner")
          .containsEntry("quarkus.datasource.password", "secret")
          .containsEntry(BROKERS, "127.0.0.1:9092");
      assertThat(directory).isEmptyDirectory();
    }
  }

  @Test
  void theBrokerAloneIsEmbeddedBesideAConfiguredDatabaseAndKeepsItsTopics() throws Exception {
    var environment = Map.of("CARTAGE_DATABASE_URL", URL);
    String address;
    try (var servers = start(environment);
        var admin = Admin.create(Map.of("bootstrap.servers", servers.settings().get(BROKERS)))) {
      address = servers.settings().get(BROKERS);
      admin.createTopics(List.of(new NewTopic("kept", 1, (short) 1))).all().get();
      assertThat(directory.resolve("postgres")).doesNotExist();
    }
    try (var servers = start(environment);
        var admin = Admin.create(Map.of("bootstrap.servers", address))) {
      assertThat(servers.settings()).containsEntry(BROKERS, address);
      assertThat(admin.listTopics().names().get()).containsExactly("kept");
    }
  }

  @Test
  void aUrlOfTheWrongKindIsRefusedWithoutShowingItsPassword() {
    assertThatThrownBy(
            () -> start(Map.of("CARTAGE_DATABASE_URL", "postgres://me:secret@127.0.0.1/plans")))
        .hasMessageContaining("jdbc:postgresql://HOST")
        .hasMessageNotContaining("secret");
  }

  @Test
  void aPasswordWithoutAUrlIsNotIgnored() {
    assertThatThrownBy(() -> start(Map.of("CARTAGE_DATABASE_PASSWORD", "secret")))
        .hasMessageContaining("CARTAGE_DATABASE_URL is not");
  }

  @Test
  void aFailedStartSaysWhyAndGivesUpTheDirectory() throws Exception {
    Files.createDirectory(directory.resolve("postgres"));
    assertThatThrownBy(() -> start(Map.of("CARTAGE_KAFKA_SERVERS", "127.0.0.1:9092")))
        .isInstanceOf(StartException.class)
        .hasMessageContaining("postgres.password is missing");
    DataDirectory.open(directory).close();
  }

  @Test
  void aDirectoryInUseIsRefused() {
    try (var held = DataDirectory.open(directory)) {
      assertThatThrownBy(() -> start(Map.of()))
          .hasMessageContaining(held.path() + " is in use by process");
    }
  }

  private Servers start(Map<String, String> environment) {
    return Servers.start(environment, () -> DataDirectory.open(directory));
  }
}
