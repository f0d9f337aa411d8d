package cartage.format.sheet;

import cartage.cache.RereadableBytes;
import cartage.format.input.InputException;
import cartage.format.input.Limits;
import cartage.format.input.MessageText;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** Delimited text. With a space as the delimiter, any run of spaces separates two cells. */
public record CsvSheet(RereadableBytes file, Encoding encoding, char delimiter, Limits limits)
    implements Sheet {
  private static final Pattern SEP_LINE =
      Pattern.compile("(?i)\"?sep=([\\p{Punct}\t &&[^\"]])\"?[,;\t]*[\r\n]");
  private static final int SEP_LINE_LENGTH = 256;

  /**
   * Markdown's code fences, the rule under the header of its tables, and those of a drawn table.
   */
  private static final Pattern DECORATION = Pattern.compile("```\\w*|:?-{3,}:?|\\+[-=+:]{3,}+");

  /** Markdown's rule may be as short as a dash and a colon. One dash alone is a closed lane. */
  private static final Pattern SHORT_RULE = Pattern.compile(":-+:?|-+:|--");

  /** The delimiter that a first line such as {@code sep=;} names. */
  public static Optional<Character> declaredDelimiter(RereadableBytes file, Encoding encoding)
      throws IOException {
    Matcher line = SEP_LINE.matcher(start(file, encoding, SEP_LINE_LENGTH));
    return line.lookingAt() ? Optional.of(line.group(1).charAt(0)) : Optional.empty();
  }

  /** Up to so many characters from the top of the file. */
  public static String start(RereadableBytes file, Encoding encoding, int length)
      throws IOException {
    try (Reader text = encoding.open(file)) {
      char[] start = new char[(int) Math.min(length, file.size())];
      return new String(start, 0, IOUtils.read(text, start));
    } catch (CharacterCodingException failure) {
      throw wrongEncoding(encoding);
    }
  }

  @Override
  public String name() {
    return "";
  }

  @Override
  public Rows open() throws IOException {
    // A spreadsheet shows no row for the line that names the delimiter.
    int hidden = declaredDelimiter(file, encoding).isPresent() ? 1 : 0;
    Reader text = encoding.open(file);
    return new Records(
        new CsvScanner(text, delimiter, new CsvFields(delimiter, hidden, limits)), text);
  }

  private static InputException wrongEncoding(Encoding encoding) {
    return InputException.malformed(
        "",
        MessageText.format(
            "The file is not text in %s. Save it as UTF-8, or name its encoding with the option \"encoding\".",
            encoding.charset().name()));
  }

  private final class Records implements Rows {
    private final CsvScanner records;
    private final Reader text;

    Records(CsvScanner records, Reader text) {
      this.records = records;
      this.text = text;
    }

    @Override
    public @Nullable Row next() throws IOException {
      try {
        Row row = records.next();
        while (row != null && (row.number() <= 0 || isBlank(row))) {
          row = records.next();
        }
        return row;
      } catch (CharacterCodingException failure) {
        throw wrongEncoding(encoding);
      }
    }

    private boolean isBlank(Row row) {
      for (int column = row.start(); column < row.end(); column++) {
        String cell = row.text(column);
        if (cell.isEmpty()
            || "`:-+".indexOf(cell.charAt(0)) < 0
            || !(DECORATION.matcher(cell).matches()
                || (delimiter == '|' && SHORT_RULE.matcher(cell).matches()))) {
          return false;
        }
      }
      return true;
    }

    @Override
    public void close() throws IOException {
      text.close();
    }
  }
}
