package cartage.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A solve with no flags, which skips the parser of flags and reads a file where it lies. */
class PlainSolveTest {
  @ParameterizedTest
  @ValueSource(strings = {"examples/rani.json", "no such file.csv", "pom.xml", "@pom.xml", "help"})
  void doesWhatTheParsedCommandDoes(String file) {
    assertThat(Run.of("solve", file)).isEqualTo(Run.of("solve", "--", file));
  }

  @Test
  void aWordThatIsNoPathIsAMistakeOfUsage() {
    assertThat(Run.of("solve", "a\0b").code()).isEqualTo(ExitStatus.USAGE.code());
  }

  /**
   * Each sends one unit, and only the cheap cell of its row, which is never plain, is worth using.
   */
  @ParameterizedTest
  @ValueSource(strings = {"\"(1, 2, 3)\"", "2e0", "€2", " 2 ", "002"})
  void aFileIsReadAsItsBytesAreFromAPipeAndIsLeftAsItWas(String two, @TempDir Path folder)
      throws IOException {
    int side = 70;
    var table = new StringBuilder();
    IntStream.range(0, side).forEach(column -> table.append(";D").append(column));
    table.append(";Supply\n");
    for (int row = 0; row < side; row++) {
      int cheap = row * 3 % side;
      table.append(
          IntStream.range(0, side)
              .mapToObj(column -> column == cheap ? two : column % 9 == 0 ? "-" : "1000" + column)
              .collect(Collectors.joining(";", "S" + row + ";", ";1\n")));
    }
    table.append("Demand").append(";1".repeat(side)).append(";\n");
    Path file = Files.writeString(folder.resolve("table.csv"), table);

    String out = Run.of("solve", file).out();
    assertThat(out).containsPattern("Total cost +140\n").containsPattern("S69 +D67 +1 +2 +2\n");
    assertThat(out).isEqualTo("table.csv\n" + Run.piping(table.toString(), "solve", "-").out());
    assertThat(file).content(UTF_8).isEqualTo(table.toString());
  }
}
