package cartage.format.cell;

import cartage.format.input.BlockRole;
import cartage.format.input.InputException;
import cartage.format.input.InputFaults;
import cartage.format.input.MessageText;
import cartage.problem.result.Warning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one reading of a file has to say: its faults, which refuse the file, its warnings, which do
 * not, and the role that each block was given.
 */
public final class Diagnostics {
  /** What a warning is about. A file gets one of each. */
  public enum Topic {
    /** Figures beside the lanes or places that have no known role. */
    UNREAD_NUMBERS("unread-numbers"),
    EMPTY_COST("empty-cost"),
    IGNORED_COLUMN("ignored"),
    IGNORED_ROW("ignored"),
    IGNORED_BLOCK("ignored"),
    IGNORED_SHEET("ignored"),
    OLD_PLAN("ignored"),
    SENSE("sense"),
    TOTAL("total");

    private final String code;

    Topic(String code) {
      this.code = code;
    }
  }

  private static final int MAX_NAMED = 20;
  private static final int MAX_BLOCKS = 200;

  /** A warning, with the other things that it goes for. */
  private static final class Repeated {
    private final String code;
    private final String message;
    private final List<String> others = new ArrayList<>();
    private long unnamed;

    Repeated(String code, String message) {
      this.code = code;
      this.message = message;
    }

    Warning toWarning() {
      List<String> all = new ArrayList<>(others);
      if (unnamed > 0) {
        all.add(MessageText.format("%,d more", unnamed));
      }
      return new Warning(
          code,
          message + (all.isEmpty() ? "" : " The same goes for " + String.join(", ", all) + "."));
    }
  }

  private final InputFaults faults = new InputFaults();
  private final Map<Object, Repeated> warnings = new LinkedHashMap<>();
  private final List<BlockRole> blocks = new ArrayList<>();

  public InputFaults faults() {
    return faults;
  }

  public void fault(String pointer, CellRef cell, String pattern, Object... values) {
    faults.add(pointer, cell.says(pattern, values));
  }

  /** For a number beyond the last heading, which a stray comma may have pushed there. */
  public void strayNumber(CellRef cell) {
    fault(
        "",
        cell,
        "%s lies beyond the last heading. Give its column a heading, or put quotes round a name or number in this row that has a comma in it.",
        cell.quoted());
  }

  /** For words beyond the last heading. */
  public void strayNote(CellRef cell) {
    warn(
        Topic.IGNORED_COLUMN,
        () -> cell.says("%s lies beyond the last heading, and is not read.", cell.quoted()));
  }

  /** Adds a fault that ends the reading. */
  public InputException refusal(CellRef cell, String pattern, Object... values) {
    fault("", cell, pattern, values);
    return faults.refusal();
  }

  public void warn(Topic topic, Supplier<String> message) {
    add(topic, topic.code, null, message);
  }

  /** The one that matters need not be the first, so the others are named too. */
  public void warn(Topic topic, String name, Supplier<String> message) {
    add(topic, topic.code, name, message);
  }

  /** Warns, once for each pattern, that something could be read in two ways. */
  public void assume(CellRef cell, String pattern, Object... values) {
    add(pattern, "assumed", null, () -> cell.says(pattern, values));
  }

  public void ignoredColumn(CellRef heading) {
    warn(
        Topic.IGNORED_COLUMN,
        heading.text(),
        () -> heading.says("The column %s is not read.", heading.quoted()));
  }

  public void ignoredRow(CellRef label) {
    warn(
        Topic.IGNORED_ROW,
        label.text(),
        () -> label.says("The row of %s is not read.", label.quoted()));
  }

  public void oldPlan(CellRef first) {
    warn(
        Topic.OLD_PLAN,
        () ->
            first.says(
                "An old plan starts here, and is not read. To check it, set the option \"method\" to given."));
  }

  /** Figures that could change the answer if they had a role. The example is such a role. */
  public void unreadNumbers(CellRef heading, String example) {
    String where =
        heading.text().isEmpty() ? heading.address() : MessageText.excerpt(heading.text());
    warn(
        Topic.UNREAD_NUMBERS,
        where,
        () ->
            heading.says(
                "The column %s is not read, though it has numbers. If they matter, set the option \"mapping\" to their role, as in \"%s=%s\". If not, name them in the option \"ignore\".",
                heading.quoted(), example, where));
  }

  private void add(Object key, String code, @Nullable String name, Supplier<String> message) {
    Repeated earlier = warnings.get(key);
    if (earlier == null) {
      warnings.put(key, new Repeated(code, message.get()));
    } else if (name != null && earlier.others.size() < MAX_NAMED) {
      earlier.others.add(MessageText.quote(name));
    } else {
      earlier.unnamed++;
    }
  }

  /** In the order in which they came, but with unread numbers first. */
  public List<Warning> warnings() {
    return warnings.entrySet().stream()
        .sorted(Comparator.comparing(entry -> entry.getKey() != Topic.UNREAD_NUMBERS))
        .map(entry -> entry.getValue().toWarning())
        .toList();
  }

  /** Records what a range was taken for. An empty role leaves it out. */
  public void explain(String range, String heading, String role, String reason) {
    if (blocks.size() < (role.isEmpty() ? MAX_BLOCKS : 2 * MAX_BLOCKS)) {
      blocks.add(
          new BlockRole(range, MessageText.excerpt(heading), role.isEmpty() ? null : role, reason));
    }
  }

  /** Those that were read come first. */
  public List<BlockRole> blocks() {
    return blocks.stream().sorted(Comparator.comparing(block -> block.role() == null)).toList();
  }
}
