package cartage.cli;

import cartage.format.report.ReportPart;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where output goes, and in what form. */
class FormFlags {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to a .json, .ndjson, .csv, .xlsx or .txt file.")
  private @Nullable Path file;

  @Option(names = "--json", description = "Print JSON: a result, or a line for each of several.")
  private boolean json;

  @Option(names = "--csv", description = "Print CSV.")
  private boolean csv;

  boolean anyGiven() {
    return file != null || json || csv;
  }

  /** Checks the flags before any work is done, so that none is lost to a mistyped folder. */
  final Output output(
      Terminal terminal, List<InputFile> inputs, boolean choosesPart, ReportPart part)
      throws IOException {
    Output.Form form = form();
    if (choosesPart && form != Output.Form.CSV) {
      throw CommandFailure.usage(
          "--part chooses the table of a CSV. Add --csv, or write to a .csv file.");
    }
    return new Output(terminal, form, part, file == null ? null : OutputFile.checked(file, inputs));
  }

  private Output.Form form() {
    if (json && csv) {
      throw CommandFailure.usage("--json and --csv do not go together. Choose one.");
    }
    Output.Form asked = json ? Output.Form.JSON : csv ? Output.Form.CSV : null;
    if (file == null) {
      return asked == null ? Output.Form.TEXT : asked;
    }
    Output.Form named =
        switch (InputFile.extension(file)) {
          case "json", "ndjson", "jsonl" -> Output.Form.JSON;
          case "csv" -> Output.Form.CSV;
          case "xlsx" -> Output.Form.XLSX;
          case "txt" -> Output.Form.TEXT;
          default -> asked;
        };
    if (named == null) {
      throw CommandFailure.usage(
          "Cannot tell what to write to " + file + ". End it in .json, .csv or .xlsx.");
    }
    if (asked != null && asked != named) {
      throw CommandFailure.usage(
          "The name " + file + " disagrees with " + (json ? "--json." : "--csv."));
    }
    return named;
  }
}
