package cartage.process;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import cartage.embedded.DataDirectory;
import cartage.embedded.EmbeddedKafka;
import cartage.embedded.EmbeddedPostgres;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeIT {
  private final Launcher cartage = Launcher.checkout();

  @TempDir Path data;

  /** One story, since each start takes ten seconds. */
  @Test
  void keepsItsJobsThroughAKillAndACleanStopAndKeepsOthersOutMeanwhile() throws IOException {
    String first;
    try (var service = cartage.serve(data, "all")) {
      assertThat(service.url()).hasHost("127.0.0.1");
      first = solve(service);
      try (var rival = cartage.serve(data, "all")) {
        assertThat(rival.exitCode()).isEqualTo(5);
        assertThat(rival.err()).contains("is in use by process " + service.handle().pid());
      }
      service.kill();
      await("the database to stop by itself")
          .atMost(Duration.ofMinutes(1))
          .until(() -> Files.notExists(data.resolve("postgres/postmaster.pid")));
    }
    String second;
    try (var service = cartage.serve(data, "all")) {
      assertSolved(service, first);
      second = solve(service);
      assertThat(service.terminate()).isEqualTo(128 + 15);
      assertThat(service.toString()).doesNotContain("Exception", "ERROR");
      assertThat(data.resolve("postgres.log")).content().contains("database system is shut down");
    }
    try (var service = cartage.serve(data, "api")) {
      assertSolved(service, second);
    }
  }

  @Test
  void usesConfiguredServersAndThenKeepsNoDataOfItsOwn() throws IOException {
    try (var elsewhere = DataDirectory.scratch();
        var postgres = EmbeddedPostgres.start(elsewhere);
        var kafka = EmbeddedKafka.start(elsewhere)) {
      Launcher configured = cartage.using(postgres).using(kafka);
      try (var service = configured.serve(data, "all")) {
        solve(service);
        assertThat(data).isEmptyDirectory();
      }
      try (var service = configured.with("CARTAGE_DATABASE_PASSWORD", "old").serve(data, "all")) {
        assertThat(service.exitCode()).isEqualTo(5);
        assertThat(service.toString())
            .contains("password authentication failed")
            .doesNotContain("\tat ");
      }
    }
  }

  @Test
  void aPortInUseIsReportedBeforeAnythingStarts() throws IOException {
    try (var taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
        var service =
            cartage.start("serve", "--port", "" + taken.getLocalPort(), "--data", "" + data)) {
      assertThat(service.exitCode()).isEqualTo(5);
      assertThat(service.err()).contains("port " + taken.getLocalPort(), "another --port");
      assertThat(data).isEmptyDirectory();
    }
  }

  @Test
  void aWrongSettingIsNamedBeforeAnythingStarts() throws IOException {
    try (var service = cartage.with("CARTAGE_RETENTION", "30").serve(data, "all")) {
      assertThat(service.exitCode()).isEqualTo(5);
      assertThat(service.err()).contains("cartage.retention", "30 has no unit");
      assertThat(data).isEmptyDirectory();
    }
  }

  private static String solve(CartageProcess service) throws IOException {
    String id =
        given()
            .contentType("application/json")
            .body(Files.readAllBytes(Path.of("examples/rani.json")))
            .post(service.url() + "/v1/jobs?wait=60")
            .path("id");
    assertSolved(service, id);
    return id;
  }

  private static void assertSolved(CartageProcess service, String id) {
    JsonPath result = given().get(service.url() + "/v1/jobs/" + id + "/result").jsonPath();
    assertThat(result.getString("totalCost")).as(service.toString()).isEqualTo("81");
  }
}
