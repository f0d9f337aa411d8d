package cartage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveWhatIfTest {
  private static final String RANI = "examples/rani.json";
  private static final String MORE =
      """
      {"changes": [{"from": "S1", "to": "D1", "cost": 9}, {"source": "S2", "supply": 8}]}
      """;
  private static final String TOO_LITTLE =
      """
      {"name": "Strike", "changes": [{"source": "S1", "supply": 0}], "options": {"shortage": "fail"}}
      """;

  @Test
  void oneWhatIfShowsItsPlanAndWhatMoved() {
    Run run = Run.piping(MORE, "solve", RANI, "--what-if", "-", "--steps");

    assertThat(run.code()).isZero();
    assertThat(run.out())
        .containsSubsequence("Step 1", "Optimal plan", "Change in cost  -4", "Before  After");
  }

  @Test
  void severalHaveALineEachAndTheWorstExitCode() {
    Run run = Run.piping(MORE + TOO_LITTLE, "solve", RANI, "--what-if", "-");

    assertThat(run.code()).isEqualTo(4);
    assertThat(run.out())
        .containsPattern("Cost +Change")
        .containsPattern("optimal +77 +-4 ")
        .containsPattern("Strike .* infeasible");
    assertThat(Run.piping(TOO_LITTLE, "solve", RANI, "--what-if", "-").code()).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          examples/rani.json | {"changes": [{"source": "S9", "supply": 1}]} | 3 | /0/changes/0/source
          examples/rani.json | {"samples": 5}                               | 3 | cartage scenarios
          examples/rani.json | []                                           | 3 | standard input
          examples           | {"changes": []}                              | 2 | this is a batch
          -                  | {"changes": []}                              | 2 | not both
          """)
  void whatCannotBeSolvedIsRefusedWithNothingPrinted(
      String problem, String whatIfs, int code, String words) {
    Run run = Run.piping(whatIfs, "solve", problem, "--what-if", "-");

    assertThat(run.code()).isEqualTo(code);
    assertThat(run.err()).contains(words);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void theResultNeverReplacesTheWhatIfs(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("more.json"), MORE);

    assertThat(Run.of("solve", RANI, "--what-if", file, "-o", file).code()).isNotZero();
    assertThat(file).hasContent(MORE);
  }
}
