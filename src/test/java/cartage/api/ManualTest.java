package cartage.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cartage.engine.Results;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Runs the requests that the README and the manual show, and compares the replies shown under them.
 */
@QuarkusTest
class ManualTest {
  private static final String SHOWN_ADDRESS = "localhost:8080";
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)");

  /** A fenced block, and without consuming it, the JSON block that follows with no text between. */
  private static final Pattern BLOCK =
      Pattern.compile("^```(\\w*)\n([^`]*)^```\n(?=(?:\n```json\n([^`]*)```)?)", Pattern.MULTILINE);

  private record Example(Path page, String language, String text, String reply) {
    void assertAnswered(String actual) {
      if (reply != null) {
        JsonNode shown = Client.parse(reply);
        ((ObjectNode) shown).removeIf(value -> value.asText().equals("…"));
        Results.assertMatches(shown, Client.parse(actual), page.toString());
      }
    }
  }

  private final Client client = Client.ofTestService();

  @Test
  void everyRequestGivesTheResultShown() throws IOException {
    assertThat(examples("json", "\"demand\""))
        .isNotEmpty()
        .allSatisfy(
            example ->
                example.assertAnswered(
                    client.get(client.solve(example.text()) + "/result").expect(200).text()));
  }

  @Test
  void everyTableIsSolved() throws IOException {
    assertThat(examples("csv", ""))
        .isNotEmpty()
        .allSatisfy(
            example ->
                assertThat(
                        client
                            .post("/v1/jobs?wait=60", example.text(), "Content-Type", "text/csv")
                            .expect(202)
                            .json()
                            .path("outcome")
                            .asText())
                    .isEqualTo("optimal"));
  }

  @Test
  void everyCurlGivesTheReplyShown() throws Exception {
    boolean hasTools =
        new ProcessBuilder("sh", "-c", "command -v bash && command -v curl && command -v jq")
                .start()
                .waitFor()
            == 0;
    assumeTrue(
        hasTools || System.getenv("CI") != null,
        "Install curl and jq to run the manual's commands.");

    assertThat(examples("sh", "curl -s"))
        .isNotEmpty()
        .allSatisfy(example -> example.assertAnswered(run(example.text())));
  }

  @Test
  void everyLinkLeadsToAFileAndItsHeading() throws IOException {
    for (Path page : pages()) {
      assertThat(LINK.matcher(Files.readString(page)).results())
          .allSatisfy(
              link -> {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as("a link in %s", page).exists();
                if (link.group(2) != null) {
                  assertThat(anchors(target))
                      .as("a link from %s to %s", page, target)
                      .contains(link.group(2));
                }
              });
    }
  }

  /** The headings of a page, as GitHub makes them into anchors. */
  private static List<String> anchors(Path page) throws IOException {
    return HEADING
        .matcher(Files.readString(page))
        .results()
        .map(
            heading ->
                heading
                    .group(1)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\d -]", "")
                    .replace(' ', '-'))
        .toList();
  }

  private String run(String script) throws Exception {
    assertThat(script).contains(SHOWN_ADDRESS);
    String strict =
        "curl() { command curl --fail --show-error --noproxy '*' --max-time 120 \"$@\"; }\n";
    Process shell =
        new ProcessBuilder(
                "bash",
                "-euo",
                "pipefail",
                "-c",
                strict + script.replace(SHOWN_ADDRESS, client.base().getAuthority()))
            .redirectErrorStream(true)
            .start();
    String output = new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(shell.waitFor()).as(script + output).isZero();
    return output;
  }

  private static List<Example> examples(String language, String mark) throws IOException {
    List<Example> examples = new ArrayList<>();
    for (Path page : pages()) {
      BLOCK
          .matcher(Files.readString(page))
          .results()
          .map(block -> new Example(page, block.group(1), block.group(2), block.group(3)))
          .filter(example -> example.language().equals(language) && example.text().contains(mark))
          .forEach(examples::add);
    }
    return examples;
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }
}
