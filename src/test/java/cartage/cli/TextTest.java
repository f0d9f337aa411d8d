package cartage.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartage.cli.text.ProgressLine;
import cartage.problem.Method;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** How steps, and the parts that only some results have, are shown. */
class TextTest {
  private static final String SAMUEL = "examples/samuel.json";

  @Test
  void theProgressLineOfASearchHasItsBestPlanAndItsBound() {
    String job =
        """
        {"status": "running", "progress": {"steps": 3, "best": 1200.5, "bound": 1100}}""";
    var terminal = new ByteArrayOutputStream();

    ProgressLine.draw(JsonTree.of(job.getBytes(UTF_8)), new PrintStream(terminal, true, UTF_8));

    assertThat(terminal.toString(UTF_8)).startsWith("running, best 1200.5, bound 1100, 3 steps");
  }

  @Test
  void aStepShowsWhatTheMethodLookedAtAndThenTheTableau() {
    assertThat(Run.of("solve", SAMUEL, "--method=vogel", "--steps").out())
        .contains(
            """
                Working costs  D1  D2  D3  dummy  Penalties
                S1             2   7   14  0      2
                S2             3   3   1   0      1
                S3             5   4   7   0*     4
                S4             1   6   2   0      1
                Penalties      1   1   1   0

                Cost [shipped]  D1  D2  D3  dummy   Left
                S1              2   7   14  0       5
                S2              3   3   1   0       8
                S3              5   4   7   0 [1]*  6
                S4              1   6   2   0       15
                Left            7   9   18  0
                Total so far: 0

            Step 3: Ship 5 from S1 to D1""");
  }

  @Test
  void theTotalOfTheStartAndOfEachPivotIsShown() {
    assertThat(Run.of("solve", SAMUEL, "--method=modi", "--start=north-west", "--steps").out())
        .containsSubsequence("Total so far: 102\n", "Loop: ", "Total so far: 75\n");
  }

  @Test
  void aPivotShowsItsPricesAndItsLoop() {
    assertThat(Run.of("solve", "examples/sadda.json", "--steps").out())
        .containsPattern("S1 +5.75 +-3\\* +-0.5 +\\. +0\n")
        .containsPattern("Prices +-2.25 +7 +4 +3\n")
        .contains("Loop: + S1 to D2, - S2 to D2, + S2 to D4, - S1 to D4");
  }

  @Test
  void coveringLinesAreMarkedOnTheirPlaces() {
    assertThat(Run.of("solve", SAMUEL, "--steps").out())
        .contains("D1 (covered)  D2 (failing)", "S2 (covered)");
  }

  @ParameterizedTest
  @EnumSource(value = Method.class, mode = EnumSource.Mode.EXCLUDE, names = "GIVEN")
  void everyMethodCanBeWalkedThrough(Method method) {
    Run run = Run.of("solve", SAMUEL, "--method", method.id(), "--steps");

    long steps = run.out().lines().filter(line -> line.startsWith("Step ")).count();
    assertThat(run.out()).contains(" ranking, " + steps + " steps, verified)");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void pricesStandBesideTheirPlaces() {
    assertThat(Run.of("solve", "examples/rani.json", "--prices").out())
        .containsPattern("Source +Price\nS1 +0\nS2 +-6\nS3 +-7\n\nDestination +Price\nD1 +8\n");
  }

  @Test
  void anInvalidPlanListsWhatItBreaks() {
    String request =
        """
        {"supply": [3], "demand": [5], "cost": [[2]], "options": {"method": "given"},
         "plan": [{"from": "S1", "to": "D1", "quantity": 5}]}""";

    Run run = Run.piping(request, "solve", "-");

    String broken =
        Run.piping(request, "solve", "-", "--json").json().at("/violations/0/message").textValue();
    assertThat(run.out()).startsWith("Invalid plan").contains(broken);
    assertThat(run.code()).isEqualTo(4);
  }

  @Test
  void stagesAndSeparateObjectivesEachGetTheirPart() {
    assertThat(Run.of("solve", "examples/sudhakar.json", "--steps").out())
        .contains("(objective time, stage 2", "The plan for time")
        .containsPattern("Stage +From +To")
        .containsPattern("Stage costs +[\\d.]+ \\+ [\\d.]+\n");
  }

  @Test
  void aCompromiseShowsItsFront() {
    String request =
        """
        {"supply": [1, 1], "demand": [1],
         "objectives": [{"name": "cost", "cost": [[1], [3]]}, {"name": "time", "cost": [[8], [4]]}]}""";

    assertThat(Run.piping(request, "solve", "-").out())
        .containsPattern("cost +2 +1 +3 +0.5\ntime +6 +4 +8 +0.5\n")
        .containsPattern("Pareto corner +cost +time\n1 +1 +8\n2 +3 +4\n");
  }

  @Test
  void theCostRangeHasARowForEachLevel() {
    String request = "{\"supply\": [9], \"demand\": [2], \"cost\": [[[1, 2, 4]]]}";

    assertThat(Run.piping(request, "solve", "-", "--cost-range=0,1").out())
        .containsPattern("Level +Best optimum +Worst optimum\n +0 +2 +8\n +1 +4 +4\n");
  }
}
