package cartage.console;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.problem.Method;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** A student at a job's steps. */
@QuarkusTest
class LearningTest extends BrowserTestBase {
  /** Every penalty is 3, so Vogel allows both cells at 1. S1 to D2 ships more. */
  private static final String TIED =
      "{\"supply\": [6, 4], \"demand\": [5, 5], \"cost\": [[4, 1], [1, 4]]}";

  @Test
  void aStudentIsToldWhyACellIsWrongTiedOrRight() {
    browser.visit(solve(TIED, "method=vogel") + "/steps");
    browser.press("Let me choose each cell");
    browser.sees("#description", "Which cell is shipped through next?");
    browser.counts(".tableau :is(.chosen, .quantity, .working)", 0);

    choose("S1 to D1");
    browser.sees("#reply", "does not agree", "this cell is at 4, and the cheapest there is at 1");
    browser.press("Work out the figures");
    browser.seesExactly(".tableau .working", "3", "3", "3", "3");
    browser.isAccessible();

    // The focus is back on the first cell, and S2 to D1 is below it.
    browser.type(Keys.ARROW_DOWN, Keys.ENTER);
    browser.sees("#reply", "allows it: a tie", "the larger shipment, 5 against 4");
    browser.sees("#description", "Ship 5 from S1 to D2");

    browser.type(Keys.ENTER);
    browser.sees("#position", "Step 2");
    choose("S2 to D2");
    browser.sees("#reply", "cannot be chosen", "column D2");
    browser.press("Show the answer");
    browser.press("Go on");
    browser.sees("#position", "Step 3");
    choose("S2 to D1");
    browser.sees("#reply", "The rule agrees");
    browser.sees("#help", "1 of 3 right at the first try");
  }

  @Test
  void aPivotAsksForTheCellThatEntersAndThenForTheOneThatLeaves() {
    String request =
        """
        {"supply": [6, 4], "demand": [5, 5], "cost": [[4, 2], [1, 4]], "plan": [
          {"from": "S1", "to": "D1", "quantity": 5}, {"from": "S1", "to": "D2", "quantity": 1},
          {"from": "S2", "to": "D2", "quantity": 4}]}""";
    browser.visit(solve(request, "method=modi&start=given") + "/steps");
    browser.press("Let me choose each cell");
    browser.type(Keys.END, Keys.ARROW_LEFT);
    browser.sees("#description", "Which cell enters the basis?");
    browser.press("Work out the figures");
    browser.seesExactly(".tableau .figure", "figure −5");
    browser.counts(".tableau :is(.chosen, .leaving, .sign)", 0);
    choose("S2 to D1");

    browser.sees("#description", "S2 to D1 enters. Which cell leaves the basis?");
    browser.sees("#reply", "The rule agrees");
    browser.counts(".tableau :is(.leaving, .sign)", 0);
    choose("S1 to D1");
    browser.sees("#reply", "does not agree", "empty once 5 has moved", "allows only 4");
    browser.press("Show the loop");
    browser.counts(".tableau .sign", 4);
    browser.counts(".tableau .leaving", 0);
    browser.isAccessible();
    choose("S2 to D2");
    browser.counts(".tableau .leaving", 1);
    browser.sees("#help", "1 of 2 right at the first try");
  }

  @Test
  void everyChoiceOfEveryTextbookMethodHasItsQuestion() {
    for (Method method : Stream.of(Method.values()).filter(Method::usesTable).toList()) {
      hasItsQuestions(solve(example("samuel"), "method=" + method.id()));
    }
    hasItsQuestions(solve(example("sudhakar"), "history=full"));
  }

  private void hasItsQuestions(String job) {
    List<String> choosing = List.of("allocate", "complete-basis", "pivot", "revise");
    for (JsonNode step : api.read(job + "/iterations?limit=1000").path("items")) {
      if (choosing.contains(step.path("kind").asText())) {
        JsonNode question = api.read(questions(job) + step.path("index")).path(0);
        JsonNode verdict =
            question
                .path("verdicts")
                .path(position(step, "sources", "from"))
                .path(position(step, "destinations", "to"));
        assertThat(verdict.path("standing").asText()).as(step.toString()).isEqualTo("chosen");
      }
    }
  }

  @Test
  void theFastSolverHasNoQuestionsAndOffersAMethodThatHas() {
    String job = solve(TIED, "");
    assertThat(api.get(questions(job) + 1).text()).isEqualTo("[]");
    assertThat(api.get(questions(solve(TIED, "method=vogel")) + 99).text()).isEqualTo("[]");
    browser.visit(job + "/steps");
    browser.press("Solve by a textbook method");
    browser.sees("#method", "MODI. Improves a starting plan", "Its start: Vogel.", "Let me choose");
  }

  @Test
  void theMethodLinksToItsRowOfTheManual() {
    browser.emulate(360, 740, "dark");
    browser.visit(solve(TIED, "method=column-minima") + "/steps");
    browser.sees("#method", "Column minima. Ships through the cheapest cell of the first column");
    browser.click("#method a");
    browser.sees("tr:has(:target)", "column-minima", "The cheapest cell of the first row, or");
    browser.isAccessible();
    assertThat(browser.run("return document.documentElement.scrollWidth")).isEqualTo(360L);
    assertThat(browser.texts("code[id^=method-]"))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Method.values())
                .filter(each -> each != Method.GIVEN)
                .map(Method::id)
                .toList());
    browser.counts("#a-plan-that-you-already-have", 1);
    browser.press("Models");
    browser.seesExactly("h1", "Models");
  }

  @Test
  void everyPageOfTheManualIsServed() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("docs"))) {
      for (Path file : files.toList()) {
        String name = file.getFileName().toString().replace(".md", "");
        assertThat(api.get("/console/manual/" + name).status()).as(name).isEqualTo(200);
      }
    }
    assertThat(api.get("/console/manual/nothing").status()).isEqualTo(404);
  }

  @Test
  void allTheStepsPrintWithTheirLoopsAndNoControls() {
    String job = solve(example("sadda"), "history=full");
    JsonNode steps = api.read(job + "/iterations").path("items");
    browser.visit(job + "/steps?step=3");
    browser.sees("#method", "Let me choose");
    assertThat(browser.printedPages(8.27, 11.69)).isBetween(2L, 4L);
    browser.counts(".printout", 0);

    browser.run("dispatchEvent(new Event('beforeprint'))");
    assertThat(browser.texts(".printout > li > p"))
        .isEqualTo(steps.findValuesAsText("description"));
    browser.counts(".printout .tableau", steps.size());
    browser.counts(".printout .loop", steps.findValues("leaving").size());
    browser.counts("button, input, nav", 0);
    assertThat(browser.run("return document.body.scrollWidth")).as("185 mm").isEqualTo(699L);
  }

  private static void choose(String lane) {
    browser.click("[aria-label='Choose " + lane + "']");
  }

  private static String questions(String job) {
    return job.replace("/v1/jobs/", "/console/questions/") + "/";
  }

  private static int position(JsonNode step, String side, String end) {
    return IntStream.range(0, step.path(side).size())
        .filter(k -> step.path(side).path(k).equals(step.path(end)))
        .findFirst()
        .orElseThrow();
  }
}
