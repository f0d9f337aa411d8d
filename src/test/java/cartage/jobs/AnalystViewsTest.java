package cartage.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.api.Client;
import cartage.api.Samples;
import cartage.jobs.sql.Database;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AnalystViewsTest {
  private final Client client = Client.ofTestService();

  @Inject Database database;

  @Test
  void shipmentsAreRows() {
    UUID job =
        Client.idOf(
            client.solve(
                """
        {"sources": ["O'Hare \\\\ 1", "Zürich"], "destinations": ["York"], "supply": [2.5, 9], "demand": [4],
         "cost": [[[1, 2, 3]], [7]]}"""));
    List<String> rows =
        database.call(
            sql ->
                sql.list(
                    "select concat_ws('|', source, destination, quantity, unit_cost) from shipment where job_id = ?",
                    row -> row.getString(1),
                    job));
    assertThat(rows).containsExactly("O'Hare \\ 1|York|2.5|2", "Zürich|York|1.5|7");
  }

  @Test
  void iterationsAreTheRowsThatTheApiPages() {
    String path = client.solve(Samples.assignment(30));
    List<JsonNode> rows =
        database.call(
            sql ->
                sql.list(
                    "select step from iteration where job_id = ? and kind <> '' and description <> '' order by index",
                    row -> Client.parse(row.getString(1)),
                    Client.idOf(path)));
    assertThat(rows)
        .isNotEmpty()
        .containsExactlyElementsOf(client.read(path + "/iterations?limit=1000").path("items"));
  }
}
