package cartage.format.cell;

import cartage.format.cell.FileOptions.Decimal;
import cartage.format.input.InvalidValueException;
import cartage.format.input.MessageText;
import cartage.format.input.ValueBuffer;
import cartage.number.Rational;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file's numbers under one decimal mark, and keeps the evidence for it. Unless told which,
 * it starts with the point, and has the file read again if the first number to show one has a
 * comma.
 */
public final class NumberNotation {
  /** Ends a reading that began with the wrong mark. */
  public static final class CommaFound extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String cell;

    private CommaFound(String cell) {
      super(null, null, false, false);
      this.cell = cell;
    }

    /** The notation to read the file again with. */
    public NumberNotation restart() {
      NumberNotation comma = new NumberNotation(Decimal.COMMA, false, false);
      comma.firstEvidence = cell;
      return comma;
    }
  }

  static final String EXAMPLES = "Write one such as 12.5, or a fuzzy one such as (4, 5, 8).";

  /** So many numbers that fit only one mark settle it. One alone might be a typo. */
  private static final int DECISIVE_COUNT = 2;

  private record NumberCell(CellRef cell, String text, NumberText figures) {}

  private final Decimal mark;
  private final boolean chosen;
  private final boolean commaSeparated;
  private int evidence;
  private @Nullable String firstEvidence;
  private @Nullable NumberCell doubtful;
  private boolean suspect;
  private boolean inWorkbook;
  private @Nullable NumberCell priced;
  private @Nullable NumberCell measured;
  private boolean groupsWithCommas;
  private char[] buffer = new char[32];

  private NumberNotation(Decimal mark, boolean chosen, boolean commaSeparated) {
    this.mark = mark;
    this.chosen = chosen;
    this.commaSeparated = commaSeparated;
    this.evidence = chosen ? DECISIVE_COUNT : 0;
    this.firstEvidence = chosen ? "the option \"decimal\"" : null;
  }

  /** Commas between the cells are weak evidence of a decimal point. */
  public static NumberNotation start(@Nullable Decimal chosen, boolean commaSeparated) {
    return new NumberNotation(
        chosen == null ? Decimal.POINT : chosen, chosen != null, commaSeparated);
  }

  boolean hasDecimalComma() {
    return mark == Decimal.COMMA;
  }

  boolean groupsWithCommas() {
    return groupsWithCommas;
  }

  /**
   * The number in plain form, or null if the text is none under this mark. It does not count as
   * evidence.
   */
  @Nullable String plain(String text) {
    NumberText figures = NumberText.of(text);
    return figures == null ? null : plain(figures);
  }

  private @Nullable String plain(NumberText figures) {
    return hasDecimalComma() ? figures.withComma() : figures.withPoint();
  }

  /**
   * Adds a number in this cell to the value. The text has been through {@link NumberText#ascii}.
   */
  void addPoint(String text, CellRef cell, ValueBuffer value) throws InvalidValueException {
    Grid grid = cell.grid();
    boolean isPlain =
        CellStore.isTyped(grid.code(cell.row(), cell.column())) || isPlain(text, grid);
    String plain =
        isPlain ? (hasDecimalComma() ? text.replace(',', '.') : text) : weigh(text, cell);
    if (buffer.length < plain.length()) {
      buffer = new char[plain.length()];
    }
    plain.getChars(0, plain.length(), buffer, 0);
    value.addPoint(buffer, 0, plain.length());
  }

  /** Whether digits with this notation's mark among them can be taken as they are. */
  boolean isMarkSettled(Grid grid) {
    return grid.isText() && evidence >= DECISIVE_COUNT;
  }

  /** Digits, with one mark among them if that is settled: most cells of most files. */
  private boolean isPlain(String text, Grid grid) {
    boolean markAllowed = isMarkSettled(grid);
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == (hasDecimalComma() ? ',' : '.') && markAllowed) {
        markAllowed = false;
      } else if (c < '0' || c > '9') {
        return false;
      }
    }
    return true;
  }

  private String weigh(String text, CellRef cell) throws InvalidValueException {
    NumberText figures = NumberText.of(text);
    if (figures == null) {
      throw new InvalidValueException(
          "%s is not a number. %s", MessageText.quote(text), remedy(text));
    }
    String plain = plain(figures);
    if (plain == null) {
      if (firstEvidence == null) {
        throw new CommaFound(cite(text, cell));
      }
      throw new InvalidValueException(
          "%s does not fit a decimal %s, which %s shows this file to have. Write every number the same way.",
          MessageText.quote(text), mark.id(), firstEvidence);
    }
    if (!figures.fitsPoint() || !figures.fitsComma()) {
      firstEvidence = firstEvidence == null ? cite(text, cell) : firstEvidence;
      evidence = Math.min(DECISIVE_COUNT, evidence + 1);
    } else if (!suspect && !Objects.equals(figures.withPoint(), figures.withComma())) {
      // 3.125 is an everyday decimal, but 1.200 looks like thousands.
      suspect = isGrouped(text) || plain.endsWith("0");
      inWorkbook = !cell.grid().isText();
      doubtful = doubtful == null || suspect ? new NumberCell(cell, text, figures) : doubtful;
    }
    groupsWithCommas |= !hasDecimalComma() && isGrouped(text);
    checkCurrency(text, figures, cell);
    checkUnit(text, figures, cell);
    return plain;
  }

  private boolean isGrouped(String text) {
    return text.indexOf(hasDecimalComma() ? '.' : ',') >= 0;
  }

  /** A sign and a code may mean the same money, but two signs or two codes do not. */
  private void checkCurrency(String text, NumberText figures, CellRef cell)
      throws InvalidValueException {
    String currency = figures.currency();
    if (currency.isEmpty()) {
      return;
    }
    priced = priced == null ? new NumberCell(cell, text, figures) : priced;
    String first = priced.figures().currency();
    if (first.length() == currency.length() && !first.equalsIgnoreCase(currency)) {
      throw new InvalidValueException(
          "%s is in another currency than %s in cell %s. Convert them to one.",
          MessageText.quote(text), MessageText.quote(priced.text()), priced.cell().address());
    }
  }

  /** Tonnes and kilograms cannot be added up, and nor can costs for one and for the other. */
  private void checkUnit(String text, NumberText figures, CellRef cell)
      throws InvalidValueException {
    if (figures.unit().isEmpty()) {
      return;
    }
    measured = measured == null ? new NumberCell(cell, text, figures) : measured;
    if (!measured.figures().unit().equals(figures.unit())) {
      throw new InvalidValueException(
          "%s is in another unit than %s in cell %s. Convert them to one.",
          MessageText.quote(text), MessageText.quote(measured.text()), measured.cell().address());
    }
  }

  /** Once all is read, says so if the numbers that could be taken two ways were never settled. */
  void finish(Diagnostics diagnostics) {
    NumberCell seen = doubtful;
    // A workbook keeps as text just what its spreadsheet could not read, so no mark is sure there.
    if (seen == null || chosen || (evidence >= DECISIVE_COUNT && !inWorkbook)) {
      return;
    }
    String both =
        MessageText.format(
            "%s is %s with a decimal point and %s with a decimal comma",
            MessageText.quote(seen.text()),
            shown(seen.figures().withPoint()),
            shown(seen.figures().withComma()));
    if (evidence == 0 && !commaSeparated) {
      diagnostics.fault(
          "/options/decimal",
          seen.cell(),
          "%s, and no other cell shows which is meant. Set the option \"decimal\" to point or comma.",
          both);
    } else if (suspect) {
      diagnostics.assume(
          seen.cell(),
          "%s. It was read with a decimal %s; the option \"decimal\" settles it.",
          both,
          mark.id());
    }
  }

  private static String shown(@Nullable String plain) {
    return plain == null ? "" : Rational.parse(plain).toString();
  }

  private static String cite(String text, CellRef cell) {
    return MessageText.quote(text) + " in cell " + cell.address();
  }

  private static String remedy(String text) {
    if (text.startsWith("=")) {
      return "The formula has no saved value: open the file in a spreadsheet and save it again.";
    }
    if (text.matches("\\d{4}-\\d\\d-\\d\\d.*")) {
      return "The spreadsheet has made a date of it: format the cell as a number and type it again.";
    }
    return EXAMPLES;
  }
}
