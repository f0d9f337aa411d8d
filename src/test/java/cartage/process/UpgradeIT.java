package cartage.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import cartage.api.Client;
import cartage.embedded.DataDirectory;
import cartage.embedded.EmbeddedPostgres;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Proves the migrations against the databases that {@code make-dump} made of earlier versions. */
class UpgradeIT {
  @TempDir Path data;

  static List<Path> dumps() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/upgrade"))) {
      return files.filter(file -> file.toString().endsWith(".sql")).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("dumps")
  void aRestoredDatabaseIsMigratedAndItsJobsAreReadAndFinished(Path dump)
      throws IOException, SQLException {
    try (var directory = DataDirectory.scratch();
        var postgres = EmbeddedPostgres.start(directory)) {
      try (var connection = connect(postgres);
          var statement = connection.createStatement()) {
        statement.execute(Files.readString(dump));
      }
      List<List<String>> results = rows(postgres, "job_result");
      List<List<String>> shipments = rows(postgres, "shipment");
      List<List<String>> steps = rows(postgres, "iteration");
      try (var service = Launcher.checkout().using(postgres).serve(data, "all")) {
        new Client(service.url()).get("/v1/jobs").problem(401);
        Client client = new Client(service.url()).withKey("fixture-key");
        check(client);
        checkOutcomes(client);
        assertThat(results)
            .isNotEmpty()
            .allSatisfy(row -> checkResult(client, row.get(0), row.get(1)));
        assertThat(steps)
            .isNotEmpty()
            .allSatisfy(
                row ->
                    assertThat(client.get("/v1/jobs/" + row.get(0) + "/iterations").text())
                        .contains(row.get(7)));
      }

      assertThat(rows(postgres, "job_result")).containsAll(results);
      assertThat(rows(postgres, "iteration")).containsAll(steps);

      // Columns may be added at the end, but those that were there keep their places and values.
      assertThat(rows(postgres, "shipment"))
          .map(row -> row.subList(0, shipments.get(0).size()))
          .containsAll(shipments);
      assertThat(rows(postgres, "job_cost where total_cost is not null"))
          .map(row -> row.get(0))
          .containsAll(results.stream().map(row -> row.get(0)).toList());
    }
  }

  private static Connection connect(EmbeddedPostgres postgres) throws SQLException {
    return DriverManager.getConnection(postgres.url(), postgres.user(), postgres.password());
  }

  private static List<List<String>> rows(EmbeddedPostgres postgres, String from)
      throws SQLException {
    List<List<String>> rows = new ArrayList<>();
    try (var connection = connect(postgres);
        var statement = connection.createStatement();
        var found = statement.executeQuery("select * from " + from)) {
      while (found.next()) {
        List<String> row = new ArrayList<>();
        for (int column = 1; column <= found.getMetaData().getColumnCount(); column++) {
          row.add(found.getString(column));
        }
        rows.add(row);
      }
    }
    return rows;
  }

  /**
   * A stored result comes back whole, as a table's spreadsheet too, and a what-if starts from it.
   */
  private static void checkResult(Client client, String id, String stored) {
    String job = "/v1/jobs/" + id;
    assertThat(client.read(job + "/result")).isEqualTo(Client.parse(stored));
    assertThat(client.get(job + "/result?format=csv").expect(200).text().lines())
        .hasSize(1 + Client.parse(stored).path("shipments").size())
        .startsWith("\uFEFFfrom,to,quantity,unitCost,cost,stage,fuzzyQuantity");
    String changed =
        client
            .post(
                job + "/what-if",
                "{\"changes\": [{\"from\": \"S1\", \"to\": \"D2\", \"cost\": 91}]}")
            .location();
    assertThat(client.read(changed + "/result?wait=60").path("change"))
        .isEqualTo(Client.parse("{\"totalCost\": 0, \"shipments\": []}"));
  }

  /** One batch was done before the upgrade, and the other ends after it. */
  private static void checkOutcomes(Client client) {
    assertThat(client.read("/v1/jobs").path("items"))
        .allSatisfy(
            job ->
                assertThat(List.of(job.get("shortfall").toString(), job.get("overdraw").toString()))
                    .containsOnly(job.hasNonNull("outcome") ? "0" : "null"));
    JsonNode batches = client.read("/v1/batches").path("items");
    assertThat(batches).map(batch -> batch.at("/outcomes/optimal").asInt()).containsExactly(1, 2);
    assertThat(batches)
        .flatMap(
            batch ->
                client
                    .get("/v1/batches/" + batch.path("id").asText() + "/results?order=finished")
                    .lines())
        .map(line -> line.at("/error/code").asText(line.path("status").asText()))
        .containsExactly("invalid", "succeeded", "succeeded", "succeeded");
  }

  private static void check(Client client) {
    List<String> paths =
        client.read("/v1/jobs").findValuesAsText("id").stream()
            .map(id -> "/v1/jobs/" + id)
            .toList();
    assertThat(paths.stream().map(path -> client.read(path + "?wait=60")))
        .extracting(
            job -> job.path("name").asText(),
            job -> job.path("status").asText(),
            job -> job.path("totalCost").asInt())
        .containsExactly(
            tuple("solved", "succeeded", 25),
            tuple("solved in a batch", "succeeded", 35),
            tuple("refused", "failed", 0),
            tuple("cancelled", "cancelled", 0),
            tuple("queued", "succeeded", 55),
            tuple("queued in a batch", "succeeded", 65),
            tuple("queued in a batch too", "succeeded", 75),
            tuple("solved", "succeeded", 35));

    String solved = paths.get(0);
    assertThat(client.read(solved + "/result").path("shipments")).hasSize(2);
    assertThat(client.read(solved + "/iterations").path("items")).isNotEmpty();
    assertThat(
            client
                .post(
                    "/v1/jobs", client.get(solved + "/request").text(), "Idempotency-Key", "solved")
                .location())
        .isEqualTo(solved);
    assertThat(client.read(paths.get(7) + "/result").at("/change/totalCost").asInt()).isEqualTo(10);
    assertThat(client.post(paths.get(3) + "/retry?wait=60", "").json().path("totalCost").asInt())
        .isEqualTo(45);
    assertThat(client.read("/v1/batches").findValuesAsText("done")).containsExactly("true", "true");
    assertThat(client.read("/v1/webhooks").path("items")).hasSize(1);
  }
}
