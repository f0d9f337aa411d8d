package cartage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the tutorial's commands, and compares what they print with what it shows. */
class TutorialTest {
  private static final Pattern COMMAND =
      Pattern.compile("```console\n\\$ \\./cartage (.*)\n([^`]*)```");
  private static final Pattern FILE =
      Pattern.compile("]\\(\\.\\./(examples/tutorial/[^)]+)\\)[^`]*```text\n([^`]*)```");

  private final String page = Files.readString(Path.of("docs/tutorial.md"));

  TutorialTest() throws IOException {}

  @Test
  void everyCommandPrintsWhatIsShown(@TempDir Path folder) {
    List<MatchResult> commands = COMMAND.matcher(page).results().toList();

    assertThat(commands).hasSize(page.split("\\$ \\./cartage").length - 1).isNotEmpty();
    for (MatchResult command : commands) {
      Run run =
          Run.of(
              Stream.of(command.group(1).split(" "))
                  .map(word -> word.endsWith(".xlsx") ? folder.resolve(word) : word)
                  .toArray());

      assertThat(run.code()).as(run.err()).isZero();
      assertShown(command.group(2), run.out() + run.err().replace(folder + "/", ""));
    }
  }

  @Test
  void everyFileHoldsWhatIsShown() throws IOException {
    List<MatchResult> files = FILE.matcher(page).results().toList();

    assertThat(files).isNotEmpty();
    for (MatchResult file : files) {
      assertShown(file.group(2), Files.readString(Path.of(file.group(1))));
    }
  }

  /** Three dots stand for what the page leaves out. */
  private static void assertShown(String shown, String actual) {
    assertThat(actual)
        .containsSubsequence(
            Stream.of(shown.split("\\.\\.\\."))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList());
  }
}
