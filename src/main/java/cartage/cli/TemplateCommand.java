package cartage.cli;

import cartage.format.convert.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "template",
    description = "Write a workbook to fill in.",
    footer = {"  cartage template", "  cartage template network -o depots.xlsx"})
final class TemplateCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(arity = "0..1", paramLabel = "KIND", description = "table (the default) or network.")
  private Template kind = Template.TABLE;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The .xlsx file to make. Default: table.xlsx or network.xlsx.")
  private @Nullable Path file;

  TemplateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Path path = file == null ? Path.of(kind.name().toLowerCase(Locale.ROOT) + ".xlsx") : file;
    if (!InputFile.extension(path).equals("xlsx")) {
      throw CommandFailure.usage("A template is a workbook. End " + path + " in .xlsx.");
    }
    // It may be one that has been filled in.
    if (Files.exists(path)) {
      throw new CommandFailure(
          ExitStatus.BAD_INPUT, "There is a " + path + " already. Name another with -o.");
    }
    OutputFile.checked(path, List.of()).write(kind::write);
    terminal.tell("Wrote " + path + ". Fill it in, and run: cartage solve " + path);
    return ExitStatus.OK.code();
  }
}
