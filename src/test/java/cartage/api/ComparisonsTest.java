package cartage.api;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.problem.Method;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ComparisonsTest {
  private final Client client = Client.ofTestService();

  @Test
  void everyMethodThatAppliesSolvesTheProblemAndTellsItsGap() {
    Client.Reply accepted = client.post("/v1/comparisons", Samples.assignment(12));
    assertThat(accepted.json().path("kind").asText()).isEqualTo("comparison");
    List<JsonNode> results =
        client.results(accepted.location()).stream().map(line -> line.path("result")).toList();
    assertThat(results)
        .extracting(result -> result.path("method").asText())
        .isEqualTo(
            Arrays.stream(Method.values())
                .filter(method -> method != Method.GIVEN)
                .map(Method::id)
                .toList());
    assertThat(results)
        .allSatisfy(
            result ->
                assertThat(result.path("totalCost").asInt() - result.path("gap").asInt())
                    .isEqualTo(12));
    assertThat(results)
        .extracting(result -> result.path("outcome").asText())
        .contains("optimal", "feasible");
  }

  @Test
  void aMethodPastItsLimitIsLeftOut() {
    JsonNode limits = client.read("/v1/methods").at("/items/" + Method.STEPPING_STONE.ordinal());
    int side = (int) Math.sqrt(limits.path("maxLanes").asInt()) + 1;
    String batch = client.post("/v1/comparisons", Samples.assignment(side)).location();
    assertThat(client.read("/v1/jobs?batch=" + Client.idOf(batch)).findValuesAsText("method"))
        .contains("modi")
        .doesNotContain("stepping-stone");
    client.delete(batch).expect(204);
  }
}
