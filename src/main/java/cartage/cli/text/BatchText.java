package cartage.cli.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A table of many results, one to a line. */
public final class BatchText {
  private final List<List<String>> rows = new ArrayList<>();
  private int withShortage;

  /** Takes a line of a batch's results. */
  public void add(JsonNode line) {
    JsonNode result = line.path("result");
    boolean profits = ResultText.isMaximised(result);
    JsonNode millis = result.path("solveMillis");
    BigDecimal unmet = ResultText.shortfall(result);
    withShortage += unmet.signum();
    rows.add(
        List.of(
            Text.of(line.path("name")),
            Text.of(result.path("method")),
            result.path("outcome").asText(line.path("status").asText()),
            profits ? "" : Text.of(result.path("totalCost")),
            Text.of(result.path(profits ? "totalCost" : "profit")),
            Text.of(result.at("/change/totalCost")),
            unmet.signum() == 0 ? "" : Text.number(unmet),
            Text.of(result.path("gap")),
            ResultText.gapPercent(result),
            Text.of(result.path("iterations")),
            millis.isNumber() ? oneDecimal(millis.decimalValue()) : "",
            notes(line)));
  }

  /** One line by itself, for a batch that is still running. Jobs are numbered as in the table. */
  public static String ending(JsonNode line) {
    JsonNode result = line.path("result");
    var parts =
        new StringJoiner(", ").add(result.path("outcome").asText(line.path("status").asText()));
    if (result.hasNonNull("totalCost")) {
      parts.add(
          (ResultText.isMaximised(result) ? "profit " : "cost ")
              + Text.of(result.path("totalCost")));
    }
    BigDecimal unmet = ResultText.shortfall(result);
    if (unmet.signum() > 0) {
      parts.add("unmet demand " + Text.number(unmet));
    }
    String name = line.hasNonNull("name") ? " " + Text.of(line.path("name")) : "";
    String error = line.has("error") ? ". " + notes(line) : "";
    return Text.sanitize("#" + (line.path("index").asInt() + 1) + name + ": " + parts + error);
  }

  /** The first line of whatever tells of a batch, if any of its plans leaves demand unmet. */
  static void printShortage(long withShortage, long jobs, PrintStream out) {
    if (withShortage > 0) {
      out.println("Demand is unmet in " + withShortage + " of " + Text.count(jobs, "job") + ".");
    }
  }

  public void print(PrintStream out) {
    printShortage(withShortage, rows.size(), out);
    var table =
        new TextTable(
            4, "#", "Name", "Method", "Outcome", "Cost", "Profit", "Change", "Unmet", "Gap",
            "Gap %", "Steps", "ms", "Notes");
    // A name that every row has, as in a comparison, tells them apart no better than none.
    boolean oneName =
        rows.size() > 1 && rows.stream().map(row -> row.get(0)).distinct().count() == 1;
    for (int index = 0; index < rows.size(); index++) {
      var row = new ArrayList<>(rows.get(index));
      if (oneName) {
        row.set(0, "");
      }
      row.add(0, Integer.toString(index + 1));
      table.add(row);
    }
    table.print(out, "");
  }

  private static String oneDecimal(BigDecimal value) {
    return value.setScale(1, RoundingMode.HALF_UP).toPlainString();
  }

  private static String notes(JsonNode line) {
    return line.has("error")
        ? Text.of(line.at("/error/message"))
        : line.at("/result/warnings").findValuesAsText("code").stream()
            .distinct()
            .collect(Collectors.joining(", "));
  }
}
