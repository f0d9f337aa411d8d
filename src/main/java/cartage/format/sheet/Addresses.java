package cartage.format.sheet;

import cartage.format.input.MessageText;

/** Cells as a spreadsheet names them. Rows count from 1, and columns from 0. */
public final class Addresses {
  private static final int LETTERS = 26;

  private Addresses() {}

  /** Such as {@code C4}, or {@code Lanes!C4} in a workbook. */
  public static String of(String sheet, int row, int column) {
    return (sheet.isEmpty() ? "" : MessageText.excerpt(sheet) + "!") + letters(column) + row;
  }

  /** Such as C for column 2. */
  public static String letters(int column) {
    StringBuilder letters = new StringBuilder();
    for (int rest = Math.max(column, 0) + 1; rest > 0; rest = (rest - 1) / LETTERS) {
      letters.insert(0, (char) ('A' + (rest - 1) % LETTERS));
    }
    return letters.toString();
  }

  /** The column of an address such as C4, in either letter case; -1 if it names none. */
  public static int column(String address) {
    int named = 0;
    for (int at = 0; at < address.length() && named <= WorkbookLimits.MAX_COLUMNS; at++) {
      char letter = (char) (address.charAt(at) & ~('a' - 'A'));
      named = letter >= 'A' && letter <= 'Z' ? named * LETTERS + letter - 'A' + 1 : named;
    }
    return named - 1;
  }
}
