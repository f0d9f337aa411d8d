package cartage.jobs.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartage.api.Client;
import cartage.api.Samples;
import cartage.engine.Engine;
import cartage.format.json.RequestReader;
import cartage.format.json.ResultWriter;
import cartage.format.json.StepWriter;
import cartage.jobs.sql.Database;
import cartage.problem.Request;
import cartage.problem.result.Result;
import cartage.problem.step.History;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What is stored short is shown, by the API and by SQL, exactly as the writers gave it. */
@QuarkusTest
class ShortFormsTest {
  private final Client client = Client.ofTestService();

  @Inject Database database;

  static Stream<String> requests() {
    return Stream.of(
        table("S1", "D1", ""),
        table("Zürich %1$s", "{1} to 2.", ""),
        table("O\\\"Hare \\\\", "a\\tb\\nc", ""),
        table("\uD83D\uDE9A", "\u2028/", ""),
        table("S1", "D1", "\"history\": \"full\""),
        table("S1", "D1", "\"method\": \"modi\""),
        table("S1", "D1", "\"sense\": \"max\", \"ranking\": \"graded-mean\""),
        Samples.TWO_MONTHS);
  }

  @ParameterizedTest
  @MethodSource("requests")
  void aJobsDocumentsAreWhatTheWritersGave(String json) {
    Request request = RequestReader.readStored(json.getBytes(UTF_8));
    History history = new History(request.options().history());
    Result result = Engine.solve(request.instance(), request.options(), history);
    List<String> steps =
        history.steps().stream().map(step -> new String(StepWriter.toBytes(step), UTF_8)).toList();

    String job = client.solve(json);

    assertThat(client.get(job + "/request").text()).isEqualTo(json);
    assertThat(texts("select step from iteration where job_id = ? order by index", job))
        .isNotEmpty()
        .isEqualTo(steps);
    assertThat(client.get(job + "/iterations?limit=1000").text())
        .startsWith("{\"items\":[" + String.join(",", steps) + "],\"next\":null,");
    String served = client.get(job + "/result").text();
    assertThat(untimed(served))
        .isEqualTo(untimed(new String(ResultWriter.toBytes(request, result, List.of()), UTF_8)));
    assertThat(texts("select result from job_result where job_id = ?", job))
        .containsExactly(served);
  }

  /** This fails if the solver's steps are reworded, and so are no longer stored short. */
  @Test
  void eachUsualStepIsStoredAsItsFields() {
    String job = client.solve(table("S1", "D1", ""));

    assertThat(
            texts(
                "select string_to_table(convert_from(content, 'UTF8'), E'\\n') from job_step_page where job_id = ?",
                job))
        .map(line -> line.split("\t").length)
        .contains(5, 6, 8);
    assertThat(
            texts(
                "select encoding from job_document where job_id = ? and encoding is not null order by 1",
                job))
        .containsExactly("digits", "phrases");
  }

  @Test
  void sqlKnowsEveryPhrase() {
    String all = String.join("|", ResultPhrases.ALL);
    String shortened = new String(ResultPhrases.shorten(all.getBytes(UTF_8)), UTF_8);

    assertThat(shortened).hasSize(2 * ResultPhrases.ALL.size() - 1);
    assertThat(
            database.<Optional<String>>call(
                sql -> sql.first("select expand_phrases(?)", row -> row.getString(1), shortened)))
        .contains(all);
  }

  private List<String> texts(String query, String job) {
    return database.call(sql -> sql.list(query, row -> row.getString(1), Client.idOf(job)));
  }

  private static String untimed(String result) {
    return result.replaceFirst("\"solveMillis\":[0-9.]+", "");
  }

  /** A fuzzy 12×12 table with spare supply, which takes pivots of every form. */
  private static String table(String source, String destination, String options) {
    Random random = new Random(1);
    return """
        {"sources": %s, "destinations": %s, "supply": %s, "demand": %s, "cost": %s,  "options": {%s}}"""
        .formatted(
            list(k -> '"' + source + k + '"'),
            list(k -> '"' + destination + k + '"'),
            list(k -> "" + (45 + random.nextInt(20))),
            list(k -> 40 + random.nextInt(20) + ".5"),
            list(row -> list(k -> "[0, %d, 100]".formatted(random.nextInt(100)))),
            options);
  }

  private static String list(IntFunction<String> item) {
    return IntStream.range(0, 12).mapToObj(item).collect(Collectors.joining(",", "[", "]"));
  }
}
