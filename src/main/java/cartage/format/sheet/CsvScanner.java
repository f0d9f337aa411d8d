package cartage.format.sheet;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Cuts delimited text into records and fields as a spreadsheet does, which bears more than RFC 4180
 * allows. Blanks may stand before an opening quote, as in {@code Leeds, "York, North"}. Text may
 * follow a closing one, and a stray quote in it, as in {@code "Acme" 12" pipe}, is dropped and does
 * not swallow the next rows.
 */
final class CsvScanner {
  private static final int END = -1;
  private static final int BUFFER = 1 << 13;
  private static final int MAX_FIELD = 2 * CsvFields.MAX_CELL_LENGTH;

  private final Reader source;
  private final char delimiter;
  private final CsvFields fields;
  private final char[] text = new char[BUFFER];
  private int at;
  private int end;
  private char[] field = new char[64];
  private int length;

  CsvScanner(Reader source, char delimiter, CsvFields fields) {
    this.source = source;
    this.delimiter = delimiter;
    this.fields = fields;
  }

  /** The next record, which may be blank, or null after the last. */
  @Nullable Row next() throws IOException {
    if (peek() == END) {
      return null;
    }
    fields.beginRecord();
    int ending;
    do {
      at = fields.addPlainFields(text, at, end);
      ending = readField();
      fields.addField(field, length);
    } while (ending == delimiter);
    if (ending == '\r' && peek() == '\n') {
      at++;
    }
    return fields.buildRecord();
  }

  /** Returns what ends it. */
  private int readField() throws IOException {
    length = 0;
    int c = read();
    while (!endsField(c) && Character.isWhitespace(c)) {
      c = read();
    }
    boolean isQuoted = c == '"';
    for (c = isQuoted ? readQuoted() : c; !endsField(c); c = read()) {
      if (!isQuoted || c != '"') {
        if (length == MAX_FIELD) {
          throw fields.tooLong();
        }
        append(c);
      }
    }
    return c;
  }

  /** Returns what follows the closing quote. Two quotes stand for one. */
  private int readQuoted() throws IOException {
    while (true) {
      int c = read();
      if (c == END || length == MAX_FIELD) {
        throw fields.unclosedQuote();
      }
      if (c == '"') {
        c = read();
        if (c != '"') {
          return c;
        }
      }
      append(c);
    }
  }

  private boolean endsField(int c) {
    return c == delimiter || c == '\n' || c == '\r' || c == END;
  }

  private void append(int c) {
    if (length == field.length) {
      field = Arrays.copyOf(field, 2 * length);
    }
    field[length++] = (char) c;
  }

  private int read() throws IOException {
    return at < end || peek() != END ? text[at++] : END;
  }

  private int peek() throws IOException {
    if (at == end) {
      at = 0;
      end = Math.max(0, source.read(text));
    }
    return at < end ? text[at] : END;
  }
}
