package cartage.format.sheet;

import cartage.format.input.InputException;
import cartage.format.input.Limits;
import cartage.format.input.MessageText;

/**
 * Turns the fields of each CSV record into the cells that its writer meant, and refuses a row that
 * is too long to hold.
 */
final class CsvFields {
  /** More than any cell of a spreadsheet holds. */
  static final int MAX_CELL_LENGTH = 1 << 16;

  /** Rows and columns that hold no place, such as titles and padding. */
  private static final int SLACK = 1 << 16;

  private static final int CHARACTERS_PER_PLACE = 64;

  /** Enough for a value with too many points to be named as such. */
  private static final int MAX_PARTS = 9;

  private static final int NONE = -1;

  private final char delimiter;
  private final Limits limits;
  private final RowBuilder row;
  private int number;

  /** The column of a bracket that is not yet closed. */
  private int opening;

  /** So many records at the top have no row number. */
  CsvFields(char delimiter, int hidden, Limits limits) {
    this.delimiter = delimiter;
    this.limits = limits;
    this.row = new RowBuilder(delimiter);
    this.number = -hidden;
  }

  InputException unclosedQuote() {
    return InputException.malformed(
        "",
        MessageText.format(
            "A quotation mark in row %d is never closed. Close it, or remove it.", number));
  }

  InputException tooLong() {
    return InputException.tooLarge(
        "",
        MessageText.format(
            "Row %d, or a cell in it, is too long to be part of a table. Check that this is the right file.",
            number));
  }

  void beginRecord() {
    number++;
    opening = NONE;
    limits.requireLanes((long) number - limits.places() - SLACK, "");
  }

  /**
   * Adds the fields from this position on to which none of the rules of {@link #addField} applies,
   * and returns where the next starts.
   */
  int addPlainFields(char[] text, int from, int to) {
    if (opening != NONE || delimiter == ' ') {
      return from;
    }
    int next = row.addPlain(text, from, to);
    requireRoom();
    return next;
  }

  void addField(char[] text, int end) {
    int first = RowBuilder.firstVisible(text, 0, end);
    if (first == end && delimiter == ' ') {
      return;
    }
    char lead = first < end ? text[first] : ' ';
    row.add(text, first, end);
    if (lead == '=') {
      // Exports write ="00731" to make a spreadsheet keep the zeros.
      row.unwrapLast("=\"", "\"");
    } else if (lead == '*' && delimiter == '|') {
      // A bold cell of a Markdown table.
      row.unwrapLast("**", "**");
    }
    boolean opens = lead == '(' || lead == '[';
    if (opens || opening != NONE) {
      rejoin(opens, closes(text, end));
    }
    requireRoom();
  }

  private void requireRoom() {
    limits.requirePlaces(row.size() - SLACK, "");
    if (row.length() > SLACK + (long) CHARACTERS_PER_PLACE * limits.places()) {
      throw tooLong();
    }
  }

  /** Makes one cell of a fuzzy number that stood without quotes. */
  private void rejoin(boolean opens, boolean closes) {
    if (opens) {
      opening = row.size() - 1;
    }
    if (closes) {
      row.joinFrom(opening);
    }
    if (closes || row.size() - opening == MAX_PARTS) {
      opening = NONE;
    }
  }

  private static boolean closes(char[] text, int end) {
    for (int at = end - 1; at >= 0; at--) {
      if (text[at] == ')' || text[at] == ']') {
        return true;
      }
    }
    return false;
  }

  Row buildRecord() {
    return row.build(number);
  }
}
