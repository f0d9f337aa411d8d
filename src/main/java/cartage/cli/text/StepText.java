package cartage.cli.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * One step of a history: its sentence, what the method looked at, and the table once it is done.
 * Workings are told apart by their shape, so a method may add one without a change here.
 */
public final class StepText {
  static final String INDENT = "    ";

  /** These steps show a table of their own, and leave the tableau as it was. */
  private static final List<String> COSTS_ONLY = List.of("reduce", "cover", "revise", "test");

  private StepText() {}

  public static void print(JsonNode step, PrintStream out) {
    out.println(
        Text.sanitize(
            "Step %s%s: %s"
                .formatted(step.path("index"), scope(step), step.path("description").asText())));
    if (step.has("sources")) {
      workings(step, out);
    }
    loops(step, out);
    if (step.has("tableau") && !COSTS_ONLY.contains(step.path("kind").asText())) {
      tableau(step, out);
    }
    out.println();
  }

  private static String scope(JsonNode step) {
    var parts = new ArrayList<String>();
    for (String field : List.of("objective", "stage", "alpha")) {
      if (step.hasNonNull(field)) {
        parts.add(field + " " + Text.of(step.get(field)));
      }
    }
    return parts.isEmpty() ? "" : " (" + String.join(", ", parts) + ")";
  }

  /** Figures for whole lines stand in the margins of a table, if the step has one. */
  private static void workings(JsonNode step, PrintStream out) {
    var grids = new ArrayList<StepGrid>();
    var margins = new ArrayList<String>();
    for (var field : step.properties()) {
      JsonNode value = field.getValue();
      if (value.path(0).isArray()) {
        grids.add(
            new StepGrid(
                step,
                title(field.getKey()),
                (row, column) -> Text.of(value.path(row).path(column))));
      } else if (value.has("sources") && !StepGrid.MARKS.contains(field.getKey())) {
        margins.add(field.getKey());
      }
    }
    for (String margin : margins) {
      if (grids.isEmpty()) {
        printLine(step, margin, out);
      } else {
        StepGrid beside = grids.get(margin.startsWith("fuzzy") ? grids.size() - 1 : 0);
        beside.addMargin(
            title(margin),
            step.path(margin).path("sources"),
            step.path(margin).path("destinations"));
      }
    }
    grids.forEach(grid -> grid.print(out));
  }

  private static void printLine(JsonNode step, String field, PrintStream out) {
    var sides = new ArrayList<String>();
    for (String side : List.of("sources", "destinations")) {
      var figures = new ArrayList<String>();
      for (int index = 0; index < step.path(side).size(); index++) {
        String figure = Text.of(step.path(field).path(side).path(index));
        if (!figure.isEmpty()) {
          figures.add(Text.of(step.path(side).path(index)) + " " + figure);
        }
      }
      if (!figures.isEmpty()) {
        sides.add(String.join(", ", figures));
      }
    }
    out.println(Text.sanitize(INDENT + title(field) + ": " + String.join("; ", sides)));
  }

  private static void loops(JsonNode step, PrintStream out) {
    var priced = new TextTable(0, "Change", "Loop");
    for (JsonNode loop : step.path("loops")) {
      priced.add(Text.of(loop.path("change")), corners(loop.path("loop")));
    }
    priced.printBelow(out, INDENT);
    // In a network, a loop may pass through supplies and stock alone, and have no lane.
    if (!step.path("loop").isEmpty()) {
      out.println();
      out.println(Text.sanitize(INDENT + "Loop: " + corners(step.path("loop"))));
    }
  }

  private static String corners(JsonNode loop) {
    var corners = new ArrayList<String>();
    for (JsonNode corner : loop) {
      corners.add(
          "%s %s to %s"
              .formatted(
                  Text.of(corner.path("sign")),
                  Text.of(corner.path("from")),
                  Text.of(corner.path("to"))));
    }
    return String.join(", ", corners);
  }

  private static void tableau(JsonNode step, PrintStream out) {
    JsonNode tableau = step.path("tableau");
    var grid =
        new StepGrid(
            step,
            "Cost [shipped]",
            (row, column) -> {
              String cost = Text.of(tableau.path("cost").path(row).path(column));
              String shipped = Text.of(tableau.path("quantity").path(row).path(column));
              return (cost.isEmpty() ? "-" : cost)
                  + (shipped.isEmpty() ? "" : " [" + shipped + "]");
            });
    grid.addMargin("Left", tableau.path("supplyLeft"), tableau.path("demandLeft"));
    grid.print(out);
    if (step.hasNonNull("cost")) {
      out.println(INDENT + "Total so far: " + Text.of(step.path("cost")));
    }
  }

  /** {@code reducedCosts} is "Reduced costs". */
  private static String title(String field) {
    String words = field.replaceAll("[A-Z]", " $0").toLowerCase(Locale.ROOT);
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }
}
