package cartage.format.table;

import cartage.format.input.Faults;
import cartage.format.input.Wording;
import cartage.format.sheet.Row;
import cartage.problem.result.Warning;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** What one reading of a file has to say: faults, which refuse it, and warnings, which do not. */
final class Notes {
  /** What a warning is about. A file gets one of each, however often it applies. */
  enum Topic {
    EMPTY_COST("empty-cost"),
    IGNORED_COLUMN("ignored"),
    IGNORED_ROW("ignored"),
    IGNORED_SHEET("ignored"),
    ASSUMED_SUPPLY("assumed"),
    ASSUMED_DEMAND("assumed"),
    ASSUMED_THOUSANDS("assumed"),
    ASSUMED_INTERVAL("assumed"),
    LONG_ROW("assumed"),
    LOOK_ALIKE("assumed"),
    ASSUMED_DESTINATION("assumed"),
    TOTAL("total");

    private final String code;

    Topic(String code) {
      this.code = code;
    }
  }

  private final Faults faults = new Faults();
  private final Map<Topic, String> messages = new LinkedHashMap<>();
  private final long[] counts = new long[Topic.values().length];

  /** A fault's detail, with the cell that it is about. */
  static String at(String address, String detail) {
    return "Cell " + address + ": " + detail;
  }

  Faults faults() {
    return faults;
  }

  void fault(String pointer, Row row, int column, String pattern, Object... values) {
    faults.add(pointer, at(row.address(column), Wording.format(pattern, values)));
  }

  void warn(Topic topic, Supplier<String> message) {
    if (counts[topic.ordinal()]++ == 0) {
      messages.put(topic, message.get());
    }
  }

  void ignoredColumn(Row header, int column) {
    warn(
        Topic.IGNORED_COLUMN,
        () ->
            at(
                header.address(column),
                "The column " + Wording.quote(header.text(column)) + " is not read."));
  }

  void ignoredRow(Row row) {
    warn(
        Topic.IGNORED_ROW,
        () ->
            at(
                row.address(row.start()),
                "The row of " + Wording.quote(row.text(row.start())) + " is not read."));
  }

  void emptyCost(Row row, int column) {
    warn(
        Topic.EMPTY_COST,
        () ->
            at(
                row.address(column),
                "There is no cost, so the lane is closed. Write - to close a lane on purpose, or 0 if it is free."));
  }

  List<Warning> warnings() {
    return messages.entrySet().stream()
        .map(
            entry -> {
              long others = counts[entry.getKey().ordinal()] - 1;
              return new Warning(
                  entry.getKey().code,
                  entry.getValue()
                      + (others == 0
                          ? ""
                          : Wording.format(" The same goes for %,d more.", others)));
            })
        .toList();
  }
}
