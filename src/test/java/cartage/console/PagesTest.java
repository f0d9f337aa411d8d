package cartage.console;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.api.Client;
import cartage.api.Samples;
import cartage.api.access.TestKeys;
import cartage.format.RequestFiles;
import cartage.format.cell.FileOptions;
import cartage.problem.Choice;
import cartage.problem.Options;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The console's routes, without a browser. */
@QuarkusTest
class PagesTest {
  private final Client api = Client.ofTestService();

  @Inject TestKeys keys;

  @AfterEach
  void leaveTheServiceWithoutKeys() {
    keys.clear();
  }

  @Test
  void everyPageHasThePolicyARefusalToo() {
    for (String page :
        List.of("/", "/console/edit", "/console/jobs", "/console/batches", "/console/jobs/none")) {
      Client.Reply reply = api.get(page);
      assertThat(reply.header("Content-Type")).startsWith("text/html");
      assertThat(reply.header("Content-Security-Policy"))
          .contains("default-src 'none'", "script-src 'self';", "require-trusted-types-for")
          .doesNotContain("unsafe");
    }
    assertThat(api.get("/console/batches/" + UUID.randomUUID()).expect(404).text())
        .contains("<h1>Not Found</h1>");
  }

  @Test
  void theConsolesFilesTakeNoneOfTheMetricsPaths() {
    api.get("/console/assets/js/chart/d3.js").expect(200);
    api.get("/webjars/d3/7.9.0/dist/d3.min.js").expect(200);
    api.get("/console/batches").expect(200);

    Browser.eventually(
        () ->
            assertThat(api.get("/q/metrics").text())
                .contains("uri=\"/console/batches\"")
                .doesNotContain("/console/assets", "/webjars"));
  }

  @Test
  void aJobsNameIsEscapedInItsPage() {
    String job = api.solve(Samples.small(0).replace("job 0", "</title><b>"));

    assertThat(api.get(job.replace("/v1/", "/console/")).expect(200).text())
        .contains("<title>&lt;/title&gt;&lt;b&gt;", "<h1>&lt;/title&gt;&lt;b&gt;</h1>");
  }

  @Test
  void theStartPageOffersEveryOptionAndEveryChoice() {
    String page = api.get("/").expect(200).text();

    assertThat(RequestFiles.PARAMETERS)
        .allSatisfy(name -> assertThat(page).contains("name=\"" + name + "\""));
    assertThat(
            Stream.of(Options.class, FileOptions.class)
                .flatMap(options -> Stream.of(options.getClasses()))
                .filter(Choice.class::isAssignableFrom)
                .flatMap(choices -> Stream.of(choices.getEnumConstants()))
                .map(choice -> ((Choice) choice).id()))
        .isNotEmpty()
        .allSatisfy(id -> assertThat(page).contains("<option value=\"" + id + "\""));
  }

  @Test
  void theOutlineOfALargeProblemHasItsTotalsAndOnlyItsCorner() {
    JsonNode outline =
        api.post("/console/outlines", Samples.assignment(100)).expect(200).json().path("outline");

    assertThat(outline.at("/sources/total").asInt()).isEqualTo(100);
    assertThat(outline.path("openLanes").asInt()).isEqualTo(10_000);
    assertThat(outline.at("/objectives/0/rows")).hasSize(60).allMatch(row -> row.size() == 60);
  }

  @Test
  void aStoredRequestOfMegabytesIsNotReadAgain() {
    String job = api.solve(Samples.small(0) + " ".repeat(3 << 20));

    api.get("/console/outlines/" + Client.idOf(job)).expect(204);
  }

  @Test
  void aNetworksPlacesAreGivenWholeWithoutItsLanes() {
    String request =
        Samples.TWO_MONTHS.replace(
            "\"amounts\": [", "\"amounts\": [{\"place\": \"Hub\", \"supply\": \" Unlimited \"}, ");
    String job = api.solve(request + " ".repeat(3 << 20));

    JsonNode places = api.read("/console/outlines/" + Client.idOf(job) + "/places");

    assertThat(places.fieldNames())
        .toIterable()
        .containsExactly("periods", "products", "places", "unlimited");
    assertThat(places.at("/places/2/y").asInt()).isEqualTo(10);
    assertThat(places.path("unlimited")).hasToString("[\"Hub\"]");
  }

  @Test
  void theEditorsCellsAreReadOneALineAndOnlySoManyAtOnce() {
    JsonNode cells = api.post("/console/editor/cells/VALUE", "4-6\nseven").expect(200).json();

    assertThat(cells.at("/0/json").asText()).isEqualTo("[4, 6]");
    assertThat(cells.at("/1/fault").asText()).contains("seven");
    api.post("/console/editor/cells/VALUE", "1\n".repeat(600_000)).problem(413);
  }

  @Test
  void outlinesNeedAKeyAndKeepToItsTenant() {
    Client owner = keys.clientOf("console-owner");
    String outline = "/console/outlines/" + Client.idOf(owner.solve(Samples.small(0)));

    assertThat(owner.read(outline).path("name").asText()).isEqualTo("job 0");
    keys.clientOf("console-other").get(outline).problem(404);
    api.get(outline).problem(401);
    String totals =
        "/console/totals/"
            + Client.idOf(owner.post("/v1/batches?wait=60", Samples.small(0)).location());
    assertThat(owner.read(totals).at("/replanned/0").asInt()).isEqualTo(Samples.optimum(0));
    for (String path : List.of(outline + "/places", totals)) {
      keys.clientOf("console-other").get(path).problem(404);
      api.get(path).problem(401);
    }
    for (String path : List.of("outlines", "editor/request", "editor/cells/VALUE")) {
      api.post("/console/" + path, Samples.small(0)).problem(401);
    }
    assertThat(api.get("/").expect(401).text()).contains("<h1>Sign in</h1>");
  }
}
