package cartage.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Runs the usual local commands once, in an empty folder. The launch script keeps the classes that
 * this loads in an archive, from which later runs map them.
 */
public final class Rehearsal {
  private static final String TABLE =
      """
      ,York,Hull,Bath,Supply
      Leeds,4,6.5,"(7, 9, 12)",70
      Derby,5,-,8,50
      Demand,40,30,45,
      """;

  private Rehearsal() {}

  public static void main(String... arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    String table = Files.writeString(folder.resolve("table.csv"), TABLE).toString();
    // Large tables are read and priced by other classes.
    String large = Files.writeString(folder.resolve("large.csv"), large()).toString();
    String json = folder.resolve("table.json").toString();
    String workbook = folder.resolve("network.xlsx").toString();

    var nowhere = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
    var terminal = new Terminal(InputStream.nullInputStream(), nowhere, System.err, Map.of());
    for (List<String> command :
        List.of(
            List.of("solve", table),
            List.of("solve", large),
            List.of("solve", table, "--method", "vogel", "--steps"),
            List.of("convert", table, "-o", json),
            List.of("solve", json, "--csv"),
            List.of("template", "network", "-o", workbook),
            List.of("solve", workbook, "-o", folder.resolve("plan.xlsx").toString()))) {
      if (Main.run(terminal, command.toArray(String[]::new)) != ExitStatus.OK.code()) {
        throw new IllegalStateException(command + " failed.");
      }
    }
  }

  private static String large() {
    int side = 150;
    var text = new StringBuilder();
    for (int column = 0; column < side; column++) {
      text.append(",D").append(column);
    }
    text.append(",Supply\n");
    for (int row = 0; row < side; row++) {
      text.append('S').append(row);
      for (int column = 0; column < side; column++) {
        text.append(',').append(1 + (row + 7) * (column + 3) % 997);
      }
      text.append(",10\n");
    }
    return text.append("Demand").append(",10".repeat(side)).append(",\n").toString();
  }
}
