package cartage.api;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.problem.Method;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class JobsTest {
  private final Client client = Client.ofTestService();
  private final UUID run = UUID.randomUUID();

  @Test
  void aJobIsAcceptedSolvedAndReadBack() {
    String request = Samples.labelled(Samples.small(3), run);
    Client.Reply accepted = client.post("/v1/jobs", request);
    String path = accepted.location();
    assertThat(path).isEqualTo("/v1/jobs/" + accepted.json().path("id").asText());

    JsonNode job = client.read(path + "?wait=60");
    assertThat(job.path("status").asText()).isEqualTo("succeeded");
    assertThat(job.path("name").asText()).isEqualTo("job 3");
    assertThat(job.at("/labels/run").asText()).isEqualTo(run.toString());
    assertThat(job.path("outcome").asText()).isEqualTo("optimal");
    assertThat(job.path("totalCost").asInt()).isEqualTo(Samples.optimum(3));
    assertThat(job.path("attempts").asInt()).isEqualTo(1);
    assertThat(
            Stream.of("submittedAt", "startedAt", "finishedAt")
                .map(field -> Instant.parse(job.path(field).asText())))
        .isSorted();
    assertThat(client.read(path + "/result").path("shipments")).hasSize(2);
    assertThat(client.get(path + "/request").text()).isEqualTo(request);
  }

  @Test
  void aRequestOfManyChunksComesBackByteForByte() {
    String request = Samples.assignment(400);
    String path = client.solve(request);
    assertThat(client.read(path + "/result").path("totalCost").asInt()).isEqualTo(400);
    assertThat(client.get(path + "/request").text()).isEqualTo(request);
  }

  @Test
  void theJobsCostHasEveryDigitOfTheResults() {
    String path =
        client.solve(
            "{\"supply\": [3], \"demand\": [3], \"cost\": [[100000000000000000000000000000001]]}");
    assertThat(client.get(path).text()).contains("\"totalCost\":300000000000000000000000000000003");
  }

  @Test
  void historyPagesAcrossItsStoredPagesWithoutGapOrRepeat() {
    String path = client.solve(Samples.assignment(600));
    List<Long> indexes = new ArrayList<>();
    JsonNode page;
    String after = "";
    do {
      page = client.read(path + "/iterations?limit=97&after=" + after);
      page.path("items").forEach(step -> indexes.add(step.path("index").asLong()));
      after = page.path("next").asText();
    } while (!page.path("next").isNull());
    assertThat(page.path("thinned").asBoolean()).isFalse();
    assertThat(page.path("total").asInt()).isGreaterThanOrEqualTo(600);
    assertThat(indexes)
        .isEqualTo(LongStream.rangeClosed(1, page.path("total").asInt()).boxed().toList());
  }

  @Test
  void aJobWithoutHistoryHasAnEmptyOne() {
    String path =
        client.solve(Samples.with(Samples.small(0), "\"options\": {\"history\": \"none\"}"));
    assertThat(client.read(path + "/iterations"))
        .isEqualTo(
            Client.parse("{\"items\": [], \"next\": null, \"total\": 0, \"thinned\": false}"));
  }

  @Test
  void aKeyGivesOneJobInARaceAndRefusesAnotherRequest() {
    String[] key = {"Idempotency-Key", run.toString()};
    String request = Samples.labelled(Samples.small(1), run);
    ExecutorService racers = Executors.newFixedThreadPool(8);
    List<CompletableFuture<String>> paths =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () -> client.post("/v1/jobs", request, key).location(), racers))
            .limit(8)
            .toList();
    racers.shutdown();
    assertThat(paths.stream().map(CompletableFuture::join).distinct()).hasSize(1);
    assertThat(client.post("/v1/jobs?wait=5", Samples.gzip(request), key).location())
        .isEqualTo(paths.get(0).join());
    client.post("/v1/jobs", Samples.small(2), key).problem(422);
    client.post("/v1/jobs?ranking=graded-mean", request, key).problem(422);
    client.post("/v1/batches", request, key).problem(422);
    assertThat(client.read("/v1/jobs?label=run:" + run).path("items")).hasSize(1);
  }

  @Test
  void listsAreFilteredAndPagedInBothDirections() {
    String items =
        IntStream.range(0, 7)
            .mapToObj(
                k ->
                    Samples.labelled(
                        k == 3 ? Samples.small(k).replace("[5, 5]", "[5, -5]") : Samples.small(k),
                        run))
            .collect(Collectors.joining("\n"));
    UUID batch = Client.idOf(client.post("/v1/batches?onInvalid=skip&wait=60", items).location());

    assertThat(names("batch=" + batch))
        .containsExactly("job 0", "job 1", "job 2", "job 3", "job 4", "job 5", "job 6");
    assertThat(names("order=newest&status=succeeded&batch=" + batch))
        .containsExactly("job 6", "job 5", "job 4", "job 2", "job 1", "job 0");
    assertThat(names("status=failed,cancelled&batch=" + batch)).containsExactly("job 3");
    assertThat(names("label=run:" + run)).hasSize(7);
    assertThat(names("label=run:" + run + "&label=region:north")).isEmpty();
  }

  @Test
  void aBadRequestNamesEveryFaultAndStoresNothing() {
    String request =
        Samples.labelled(
            "{\"supply\": [5, -5], \"demand\": [5, 5], \"cost\": [[1, \"x\"], [[3, 2], 4]]}", run);
    assertThat(
            client
                .post("/v1/jobs", request)
                .problem(422)
                .path("errors")
                .findValuesAsText("pointer"))
        .contains("/cost/0/1", "/cost/1/0");
    assertThat(client.read("/v1/jobs?label=run:" + run).path("items")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\\u0000b", "\\ud800", "x\\udc00"})
  void textThatPostgresCannotHoldIsRefused(String text) {
    for (String field :
        List.of(
            "\"name\": \"%s\"",
            "\"labels\": {\"%s\": \"v\"}",
            "\"labels\": {\"k\": \"%s\"}",
            "\"sources\": [\"%s\"]",
            "\"%s\": 1")) {
      String request =
          Samples.with(
              "{\"supply\": [1], \"demand\": [1], \"cost\": [[1]]}", field.formatted(text));
      assertThat(client.post("/v1/jobs", request).status()).as(request).isIn(400, 422);
      String batch = client.post("/v1/batches?onInvalid=skip", request).location();
      assertThat(client.results(batch).get(0).path("status").asText()).isEqualTo("failed");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"'); drop table job; --", "{\"a\",NULL}\\", "NULL", "Zürich 🚚 東京", "100% ? $1"})
  void oddNamesStayAsTheyWereTyped(String name) {
    ObjectNode request = (ObjectNode) Client.parse(Samples.small(0));
    request.put("name", name).putObject("labels").put(run.toString(), name);
    client.solve(request.toString());
    assertThat(names("label=" + URLEncoder.encode(run + ":" + name, StandardCharsets.UTF_8)))
        .containsExactly(name);
  }

  @ParameterizedTest
  @CsvSource({
    "/v1/jobs/00000000-0000-0000-0000-000000000000, 404",
    "/v1/jobs/00000000-0000-0000-0000-000000000000/result, 404",
    "/v1/jobs/00000000-0000-0000-0000-000000000000/iterations, 404",
    "/v1/jobs/nonsense%00/request, 404",
    "/v1/batches/1-1-1-1-1/results, 404",
    "/v1/nothing, 404",
    "/v1/validate, 405",
    "/v1/jobs?status=done, 400",
    "/v1/jobs?staus=failed, 400",
    "/v1/jobs?limit=0, 400",
    "/v1/jobs?limit=-1, 400",
    "/v1/jobs?after=7, 400",
    "/v1/jobs?label=region, 400",
    "/v1/jobs?label=a:%00, 400",
    "/v1/jobs/00000000-0000-0000-0000-000000000000?wait=soon, 400"
  })
  void aBadAddressGetsAProblemDocument(String path, int status) {
    assertThat(client.get(path).problem(status).path("detail").asText()).isNotBlank();
  }

  @Test
  void validatingChecksWithoutStoring() {
    JsonNode checked =
        client
            .post(
                "/v1/validate",
                Samples.labelled(Samples.small(0).replace("[1, 9]", "[1, null]"), run))
            .expect(200)
            .json();
    assertThat(checked.path("openLanes").asInt()).isEqualTo(3);
    assertThat(client.read("/v1/jobs?label=run:" + run).path("items")).isEmpty();
    client.post("/v1/validate", "{\"supply\": [1]}").problem(422);
  }

  @Test
  void everyMethodIsListed() {
    assertThat(client.read("/v1/methods").path("items").findValuesAsText("name"))
        .isEqualTo(Arrays.stream(Method.values()).map(Method::id).toList());
  }

  private List<String> names(String query) {
    List<String> names = new ArrayList<>();
    String after = "";
    while (after != null) {
      JsonNode page = client.read("/v1/jobs?limit=2&" + query + "&after=" + after);
      page.path("items").forEach(job -> names.add(job.path("name").asText()));
      after = page.path("next").textValue();
    }
    return names;
  }
}
