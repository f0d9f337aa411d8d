package cartage.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import cartage.format.input.InputException;
import cartage.format.json.ResultWriter;
import cartage.problem.Request;
import cartage.problem.result.Result;
import cartage.problem.result.Warning;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each line of a case file is a request, with a part of its result or the place of its fault. */
class WorkedCasesTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TestFactory
  List<DynamicTest> eachCaseGivesItsKnownAnswer() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases"))) {
      for (Path file : files.sorted().toList()) {
        for (String line : Files.readAllLines(file)) {
          JsonNode worked = JSON.readTree(line);
          tests.add(dynamicTest(worked.get("id").asText(), () -> check(worked)));
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  /**
   * The page gives a problem, and then pairs of blocks: fields to set, and a part of the result.
   */
  @TestFactory
  List<DynamicTest> eachRequestOnTheModelsPageGivesWhatThePageSays() throws IOException {
    List<JsonNode> blocks = new ArrayList<>();
    Matcher block =
        Pattern.compile("(?s)```json\\n(.*?)```")
            .matcher(Files.readString(Path.of("docs/models.md")).split("## What if")[0]);
    while (block.find()) {
      blocks.add(JSON.readTree(block.group(1)));
    }
    List<DynamicTest> tests = new ArrayList<>();
    for (int k = 1; k < blocks.size(); k += 2) {
      ObjectNode request = blocks.get(0).<ObjectNode>deepCopy().setAll((ObjectNode) blocks.get(k));
      if (request.has("objectives")) {
        request.remove("cost");
      }
      JsonNode worked =
          JSON.valueToTree(
              Map.of("id", "block " + k, "request", request, "expect", blocks.get(k + 1)));
      tests.add(dynamicTest(blocks.get(k).toString(), () -> check(worked)));
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static void check(JsonNode worked) throws IOException {
    String json = worked.get("request").toString();
    if (worked.has("refused")) {
      assertThatThrownBy(() -> Requests.parse(json))
          .isInstanceOfSatisfying(
              InputException.class,
              refusal ->
                  assertThat(refusal.faults())
                      .anyMatch(
                          fault -> fault.pointer().startsWith(worked.get("refused").asText())));
      return;
    }
    Request request = Requests.parse(json);
    Result result = Engine.solve(request.problem(), request.options());
    Results.assertMatches(
        worked.get("expect"),
        JSON.readTree(ResultWriter.toBytes(request.problem(), result, List.of())),
        worked.get("id").asText());
    if (worked.has("warning")) {
      assertThat(result.answer().warnings())
          .extracting(Warning::code)
          .contains(worked.get("warning").asText());
    }
  }
}
