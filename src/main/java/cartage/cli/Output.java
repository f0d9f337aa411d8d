package cartage.cli;

import cartage.cache.RereadableBytes;
import cartage.cli.text.BatchText;
import cartage.cli.text.ResultText;
import cartage.cli.text.StepText;
import cartage.cli.text.SummaryText;
import cartage.format.report.BatchReport;
import cartage.format.report.ReportFormat;
import cartage.format.report.ReportPart;
import cartage.format.report.Reports;
import cartage.format.report.SummaryPart;
import cartage.format.report.SummaryReport;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Writes results, wherever they were solved, to standard output or a file. */
record Output(Terminal terminal, Form form, ReportPart part, @Nullable OutputFile file) {
  enum Form {
    TEXT,
    JSON,
    CSV,
    XLSX
  }

  /** Takes JSON documents one at a time. */
  interface Sink {
    void add(JsonNode document) throws IOException;
  }

  /** Gives JSON documents one at a time: the steps of a history, or the lines of a batch. */
  interface Source {
    void feed(Sink sink) throws IOException;
  }

  /** Steps go to standard output, so they cannot share it with a spreadsheet. */
  void checkCompatible(DetailFlags details) {
    if (details.steps() && form == Form.CSV && file == null) {
      throw CommandFailure.usage("--steps would spoil the CSV. Write that with -o.");
    }
    if (details.prices() && form == Form.CSV && part != ReportPart.PRICES) {
      throw CommandFailure.usage("A CSV holds one table. Use --part prices.");
    }
  }

  /** Only lines on standard output can be read while more are to come. */
  void checkFollowable() {
    if (file != null || form == Form.CSV) {
      throw CommandFailure.usage(
          "--follow prints text or JSON as it comes. For a file or a CSV, use --wait.");
    }
  }

  void steps(Source steps) throws IOException {
    PrintStream out = terminal.out();
    boolean json = form == Form.JSON && file == null;
    steps.feed(json ? step -> line(step, out) : step -> StepText.print(step, out));
  }

  ExitStatus job(@Nullable String name, byte[] document, boolean prices) throws IOException {
    JsonNode result = JsonTree.of(document);
    write(
        out -> {
          switch (form) {
            case TEXT -> ResultText.print(name, result, prices, out);
            case JSON -> {
              out.write(document);
              out.write('\n');
            }
            case CSV, XLSX ->
                Reports.job(spreadsheet(), part, new ByteArrayInputStream(document), out);
          }
        });
    result.path("warnings").forEach(warning -> terminal.warn(warning.path("message").asText()));
    return ExitStatus.ofOutcome(result.path("outcome").asText());
  }

  /** Takes lines in the form of the API's batch results. */
  ExitStatus batch(Source lines) throws IOException {
    var exits = EnumSet.of(ExitStatus.OK);
    Source judged =
        sink ->
            lines.feed(
                line -> {
                  sink.add(line);
                  exits.add(exitOf(line));
                });
    write(
        out -> {
          switch (form) {
            case TEXT -> {
              var text = new BatchText();
              judged.feed(text::add);
              text.print(out);
            }
            case JSON -> judged.feed(line -> line(line, out));
            case CSV, XLSX -> report(judged, out);
          }
        });
    return ExitStatus.worstOf(exits);
  }

  /**
   * Takes a batch's endings as they come, and passes each on at once. A job that was retried is
   * judged by its last.
   */
  ExitStatus endings(Source lines) throws IOException {
    Map<Integer, ExitStatus> exits = new HashMap<>();
    write(
        out ->
            lines.feed(
                line -> {
                  exits.put(line.path("index").asInt(), exitOf(line));
                  if (form == Form.JSON) {
                    line(line, out);
                  } else {
                    out.println(BatchText.ending(line));
                  }
                  out.flush();
                }));
    return ExitStatus.worstOf(Set.copyOf(exits.values()));
  }

  /**
   * Takes a batch's summary. That some jobs have no plan is a part of its answer, and no failure.
   */
  ExitStatus summary(byte[] document, SummaryPart table) throws IOException {
    JsonNode summary = JsonTree.of(document);
    write(
        out -> {
          switch (form) {
            case TEXT -> SummaryText.print(summary, out);
            case JSON -> line(summary, out);
            case CSV, XLSX -> SummaryReport.write(spreadsheet(), table, document, out);
          }
        });
    return summary.at("/counts/failed").asInt() + summary.at("/counts/cancelled").asInt() > 0
        ? ExitStatus.FAILED
        : ExitStatus.OK;
  }

  /** The header depends on whether any line is a network's, so the lines wait until all are in. */
  private void report(Source lines, PrintStream out) throws IOException {
    try (var held = new RereadableBytes()) {
      var networks = new AtomicBoolean();
      lines.feed(
          line -> {
            networks.compareAndSet(false, line.path("result").has("costs"));
            held.sink().write(Json.MAPPER.writeValueAsBytes(line));
          });
      try (InputStream in = held.open();
          MappingIterator<JsonNode> again = Json.documents(in);
          BatchReport report = Reports.batch(spreadsheet(), part, networks.get(), out)) {
        while (again.hasNextValue()) {
          add(again.nextValue(), report);
        }
      }
    }
  }

  private static ExitStatus exitOf(JsonNode line) {
    return line.has("result")
        ? ExitStatus.ofOutcome(line.at("/result/outcome").asText())
        : ExitStatus.FAILED;
  }

  private static void add(JsonNode line, BatchReport report) throws IOException {
    report.add(
        line.path("index").asInt(),
        line.path("jobId").asText(),
        line.path("name").textValue(),
        line.path("status").asText(),
        line.at("/error/message").textValue(),
        line.has("result")
            ? new ByteArrayInputStream(Json.MAPPER.writeValueAsBytes(line.get("result")))
            : null);
  }

  private static void line(JsonNode document, PrintStream out) throws IOException {
    out.write(Json.MAPPER.writeValueAsBytes(document));
    out.write('\n');
  }

  private ReportFormat spreadsheet() {
    return form == Form.CSV ? ReportFormat.CSV : ReportFormat.XLSX;
  }

  private void write(OutputFile.Writing writing) throws IOException {
    if (file == null) {
      writing.to(terminal.out());
    } else {
      file.write(writing);
      terminal.tell("Wrote " + file.path() + ".");
    }
  }
}
