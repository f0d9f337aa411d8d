package cartage.format.delimiter;

import cartage.cache.RereadableBytes;
import cartage.format.sheet.CsvSheet;
import cartage.format.sheet.Encoding;
import cartage.format.sheet.Row;
import cartage.format.sheet.Sheet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Text that has only numbers, and comments after # or //, as a program's input may. A comment is
 * one cell, so that its spaces and commas part nothing and have no say in the delimiter.
 */
record CommentedNumbers(List<Row> rows, char delimiter) implements Sheet {
  /** Comments are written by hand, in files that are small. */
  private static final int MAX_BYTES = 1 << 20;

  private static final int PREVIEW = 4096;
  private static final Pattern WORDS_FIRST = Pattern.compile("[-+.,;\\d\\s\\u00A0]*+[^#/]");
  private static final Pattern LINE = Pattern.compile("([-+.,;\\d\\s]*+)((?:#|//).*)?");
  private static final Pattern SPACED = Pattern.compile("\\d\\.?[ \\t]++[-+.\\d]");

  /** Null for any other text. */
  static @Nullable CommentedNumbers of(RereadableBytes file, Encoding encoding) throws IOException {
    // Most files show at once that they have words, and need not be held whole.
    if (file.size() > MAX_BYTES
        || WORDS_FIRST.matcher(CsvSheet.start(file, encoding, PREVIEW)).lookingAt()) {
      return null;
    }
    String text = CsvSheet.start(file, encoding, MAX_BYTES);
    if (!text.contains("#") && !text.contains("//")) {
      return null;
    }
    List<Matcher> lines = text.replace('\u00A0', ' ').lines().map(LINE::matcher).toList();
    // A first line such as "#,1,2" or "# from,to,cost" is a header.
    if (!lines.stream().allMatch(Matcher::matches)
        || lines.get(0).group().matches("#\\s*+\\S*[,;\\t]\\S.*")) {
      return null;
    }
    String numbers = lines.stream().map(line -> line.group(1)).collect(Collectors.joining("\n"));
    char delimiter = numbers.contains(";") ? ';' : SPACED.matcher(numbers).find() ? ' ' : ',';
    Pattern between = Pattern.compile(delimiter == ' ' ? "\\s+" : String.valueOf(delimiter));
    List<Row> rows = new ArrayList<>();
    for (int k = 0; k < lines.size(); k++) {
      String figures = lines.get(k).group(1).strip();
      Stream<String> cells = figures.isEmpty() ? Stream.empty() : between.splitAsStream(figures);
      Row row =
          Row.of(
              k + 1,
              Stream.concat(cells, Stream.ofNullable(lines.get(k).group(2)))
                  .toArray(String[]::new));
      if (row.end() > 0) {
        rows.add(row);
      }
    }
    return new CommentedNumbers(rows, delimiter);
  }

  @Override
  public String name() {
    return "";
  }

  @Override
  public Rows open() {
    Iterator<Row> rest = rows.iterator();
    return new Rows() {
      @Override
      public @Nullable Row next() {
        return rest.hasNext() ? rest.next() : null;
      }

      @Override
      public void close() {}
    };
  }
}
