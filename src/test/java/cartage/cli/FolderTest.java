package cartage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderTest {
  private static final String TABLE = ",York,Supply\nLeeds,4,10\nDemand,10,\n";
  private static final String DATA =
      "param supply := A 5 B 5; param demand := Y 5; param cost := A Y 1 B Y 2;";

  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private List<String> problems() {
    PrintStream nowhere =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    Terminal terminal = new Terminal(InputStream.nullInputStream(), nowhere, nowhere, Map.of());
    return new InputFlags()
        .resolve(List.of(folder), terminal, Map.of()).files().stream()
            .map(
                file -> file.toString().replace(folder + folder.getFileSystem().getSeparator(), ""))
            .toList();
  }

  @Test
  void strayFilesBesideProblemsArePassedOver() throws IOException {
    write("a.csv", TABLE);
    write("b.csv", TABLE);
    write("index.dat", "nothing");
    write("old.xls", "nothing");
    write("go.mod", "nothing");
    assertThat(problems()).containsExactly("a.csv", "b.csv");
  }

  @Test
  void aWorkbookWithMacrosIsAProblem() throws IOException {
    Run.of("template", "-o", folder.resolve("week.xlsx"));
    Files.move(folder.resolve("week.xlsx"), folder.resolve("week.xlsm"));
    assertThat(problems()).containsExactly("week.xlsm");
  }

  @Test
  void aModelGoesWithEachDataFile() throws IOException {
    write("a.dat", DATA);
    write("b.dat", DATA);
    write("trade.mod", "set I;");
    assertThat(problems()).containsExactly("a.dat, trade.mod", "b.dat, trade.mod");
  }
}
