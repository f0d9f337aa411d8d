package cartage.format.delimiter;

import cartage.cache.RereadableBytes;
import cartage.format.cell.BracketedFuzzy;
import cartage.format.cell.CellType;
import cartage.format.cell.FileOptions.Delimiter;
import cartage.format.heading.Heading;
import cartage.format.input.InputException;
import cartage.format.input.Limits;
import cartage.format.sheet.CsvSheet;
import cartage.format.sheet.Encoding;
import cartage.format.sheet.Row;
import cartage.format.sheet.Sheet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Finds a text file's delimiter: the one that cuts its first rows into the most sensible cells. */
final class DelimiterDetector {
  private static final int MAX_ROWS = 200;
  private static final int MAX_CELLS = 5000;
  private static final int WIDE_ROWS = 4;
  private static final int HEADING = 3;
  private static final int CELLS_JUDGED = 200;
  private static final int TEXT_SEARCHED = 1 << 16;

  private DelimiterDetector() {}

  static char detect(RereadableBytes file, Encoding encoding, Limits limits) throws IOException {
    String start = CsvSheet.start(file, encoding, TEXT_SEARCHED);
    char best = Delimiter.COMMA.character();
    long bestScore = Long.MIN_VALUE;
    InputException refusal = null;
    for (Delimiter candidate : Delimiter.values()) {
      // Spaces are inside names and numbers too, so they are tried only when no other delimiter
      // fits.
      if (start.indexOf(candidate.character()) < 0
          || (candidate == Delimiter.SPACE && (bestScore > 0 || isOneColumn(start)))) {
        continue;
      }
      try {
        long score =
            top(new CsvSheet(file, encoding, candidate.character(), limits)).stream()
                .mapToLong(DelimiterDetector::score)
                .sum();
        if (score > bestScore) {
          best = candidate.character();
          bestScore = score;
        }
      } catch (InputException refused) {
        refusal = refusal == null ? refused : refusal;
      }
    }
    if (refusal != null && bestScore <= 0) {
      throw refusal;
    }
    return best;
  }

  /** Only its heading has a space, as in "Fixed cost" over a number to a line. */
  private static boolean isOneColumn(String start) {
    List<String> lines = start.strip().lines().toList();
    return lines.size() > 1
        && lines.stream().skip(1).noneMatch(line -> line.strip().contains(" "))
        && !Heading.of(lines.get(0)).role().isEmpty();
  }

  /** The first rows, of which there are fewer if they are wide. */
  static List<Row> top(Sheet sheet) throws IOException {
    List<Row> rows = new ArrayList<>();
    try (Sheet.Rows all = sheet.open()) {
      int wide = 0;
      long cells = 0;
      for (Row row = all.next(); row != null; row = all.next()) {
        rows.add(row);
        cells += row.end();
        wide += row.end() - row.start() > 2 ? 1 : 0;
        if (rows.size() == MAX_ROWS || (cells > MAX_CELLS && wide >= WIDE_ROWS)) {
          break;
        }
      }
    }
    return rows;
  }

  /** Values and headings count for a delimiter, and cells that hold another count against it. */
  private static long score(Row row) {
    long score = 0;
    for (int column = 0; column < Math.min(row.end(), CELLS_JUDGED); column++) {
      String text = row.text(column);
      if (text.indexOf('\t') >= 0
          || (!BracketedFuzzy.opens(text) && (text.indexOf(';') >= 0 || text.indexOf('|') >= 0))) {
        score -= 2;
      } else if (CellType.of(text) == CellType.VALUE) {
        score++;
      } else if (BracketedFuzzy.opens(text) || text.endsWith(")") != text.contains("(")) {
        score -= 2;
      } else if (row.end() > 1 && !Heading.of(text).role().isEmpty()) {
        score += HEADING;
      }
    }
    return score;
  }
}
