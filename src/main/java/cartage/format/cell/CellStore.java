package cartage.format.cell;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartage.format.input.Limits;
import cartage.format.sheet.CellKind;
import cartage.format.sheet.Row;
import cartage.format.sheet.Sheet;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Holds the cells of every sheet of one problem, so that each sheet is parsed once. A cell is one
 * long: its {@link CellType}, and either a plain decimal or where its text is.
 *
 * <pre>payload (52 bits) | comma | scale (5) | typed | form (2) | type (3)</pre>
 *
 * <p>By its form, the payload is a decimal's digits, the position of digits too many for it, the
 * number of a text that cells share, or the position of any other text.
 */
public final class CellStore implements Closeable {
  /** Room for a double as programs print it. */
  static final int MAX_DECIMAL_LENGTH = 24;

  private static final CellType[] TYPES = CellType.values();
  private static final long TYPE = 0b111;
  private static final long VALUE = code(CellType.VALUE);
  private static final long FORM = 0b11000;
  private static final long DECIMAL = 0b01000;
  private static final long WIDE_DECIMAL = 0b11000;
  private static final long SHARED = 0b10000;
  private static final long TYPED = 0b100000;
  private static final int SCALE_SHIFT = 6;
  private static final int SCALE = 0b11111;
  private static final long COMMA = 1 << 11;
  private static final int PAYLOAD_SHIFT = 12;
  private static final long LEAST_OF_18_DIGITS = 100_000_000_000_000_000L;

  private static final int MAX_SHARED = 20_000;
  private static final int MAX_SHARED_LENGTH = 60;

  /** A list of lanes has several columns, and a workbook has other sheets. */
  private static final int CELLS_PER_LANE = 12;

  final LongStore cells = new LongStore();

  /** Three for each row: where its cells start, its number and width as written, its extent. */
  final LongStore rows = new LongStore();

  private final LongStore texts = new LongStore();
  private final List<String> shared = new ArrayList<>();
  private final Map<String, Long> codes = new HashMap<>();
  private final Row.CellScanner decimals = this::decimal;
  private final Limits limits;
  private boolean hasPadding;

  public CellStore(Limits limits) {
    this.limits = limits;
  }

  /** Reads a sheet through. */
  public Grid add(Sheet sheet, Grid.Origin origin) throws IOException {
    long first = rows.size();
    int width = 0;
    try (Sheet.Rows all = sheet.open()) {
      for (Row row = all.next(); row != null; row = all.next()) {
        int start = row.start();
        rows.add(cells.size());
        rows.add((long) row.number() << Integer.SIZE | row.written());
        rows.add((long) start << Integer.SIZE | row.end());
        for (int column = start; column < row.end(); column++) {
          cells.add(encode(row, column));
        }
        width = Math.max(width, row.end());
        limits.requireLanes(cells.size() / CELLS_PER_LANE - limits.places(), "");
      }
    }
    return new Grid(this, origin, first, (int) ((rows.size() - first) / Grid.ROW_LONGS), width);
  }

  private long encode(Row row, int column) {
    CellKind kind = row.kind(column);
    if (kind == CellKind.EMPTY) {
      return 0;
    }
    long typed = kind == CellKind.NUMBER ? TYPED : 0;
    long decimal = kind == CellKind.DATE ? 0 : row.scan(column, decimals);
    if (decimal != 0) {
      return decimal | typed;
    }
    String text = row.text(column);
    Long known = kind == CellKind.TEXT && !BracketedFuzzy.opens(text) ? codes.get(text) : null;
    if (known != null) {
      return known;
    }
    CellType type = CellType.of(kind, text);
    hasPadding |=
        type == CellType.VALUE
            && text.length() > 2
            && text.charAt(0) == '0'
            && Character.isDigit(text.charAt(1));
    if (type != CellType.VALUE
        && shared.size() < MAX_SHARED
        && text.length() <= MAX_SHARED_LENGTH) {
      long code = (long) shared.size() << PAYLOAD_SHIFT | SHARED | code(type);
      shared.add(text);
      codes.put(text, code);
      return code;
    }
    return store(text) << PAYLOAD_SHIFT | typed | code(type);
  }

  @SuppressWarnings("EnumOrdinal") // The codes last no longer than the store.
  private static long code(CellType type) {
    return type.ordinal();
  }

  /** The code of digits with perhaps a minus and one decimal mark, and no needless 0; or else 0. */
  private long decimal(char[] text, int from, int to) {
    int first = text[from] == '-' ? from + 1 : from;
    long digits = 0;
    int mark = -1;
    for (int at = first; at < to; at++) {
      char c = text[at];
      if (c >= '0' && c <= '9' && digits < LEAST_OF_18_DIGITS) {
        digits = digits * 10 + c - '0';
      } else if ((c == '.' || c == ',') && mark < 0 && at > first && at < to - 1) {
        mark = at;
      } else {
        return 0;
      }
    }
    int whole = (mark < 0 ? to : mark) - first;
    if (to - first > MAX_DECIMAL_LENGTH
        || (whole > 1 && text[first] == '0')
        || (first > from && digits == 0)) {
      return 0;
    }
    long fraction =
        mark < 0 ? 0 : (to - 1L - mark) << SCALE_SHIFT | (text[mark] == ',' ? COMMA : 0);
    return digitsCode(first > from ? -digits : digits) | fraction | VALUE;
  }

  private long digitsCode(long digits) {
    if (digits << PAYLOAD_SHIFT >> PAYLOAD_SHIFT == digits) {
      return digits << PAYLOAD_SHIFT | DECIMAL;
    }
    texts.add(digits);
    return (texts.size() - 1) << PAYLOAD_SHIFT | WIDE_DECIMAL;
  }

  /** Its length in UTF-8, and then those bytes, eight to a long. */
  private long store(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    long position = texts.size();
    texts.add(bytes.length);
    ByteBuffer padded = ByteBuffer.wrap(Arrays.copyOf(bytes, wholeLongs(bytes.length)));
    while (padded.hasRemaining()) {
      texts.add(padded.getLong());
    }
    return position;
  }

  private static int wholeLongs(int bytes) {
    return (bytes + Long.BYTES - 1) / Long.BYTES * Long.BYTES;
  }

  String text(long code) {
    if (code == 0) {
      return "";
    }
    if (isDecimal(code)) {
      return BigDecimal.valueOf(digits(code), scale(code))
          .toPlainString()
          .replace('.', hasComma(code) ? ',' : '.');
    }
    long position = code >>> PAYLOAD_SHIFT;
    if ((code & FORM) == SHARED) {
      return shared.get((int) position);
    }
    int length = (int) texts.get(position);
    ByteBuffer padded = ByteBuffer.allocate(wholeLongs(length));
    while (padded.hasRemaining()) {
      padded.putLong(texts.get(++position));
    }
    return new String(padded.array(), 0, length, UTF_8);
  }

  boolean hasPadding() {
    return hasPadding;
  }

  static CellType type(long code) {
    return TYPES[(int) (code & TYPE)];
  }

  static boolean isValue(long code) {
    return (code & TYPE) == VALUE;
  }

  static boolean isDecimal(long code) {
    return (code & DECIMAL) != 0;
  }

  /** Whether a workbook holds the cell as a number, so that its text is in no locale. */
  static boolean isTyped(long code) {
    return (code & TYPED) != 0;
  }

  /** Whether a decimal's mark is a comma, which may yet turn out to group its digits. */
  static boolean hasComma(long code) {
    return (code & COMMA) != 0;
  }

  /** With their sign. */
  long digits(long code) {
    return (code & FORM) == DECIMAL ? code >> PAYLOAD_SHIFT : texts.get(code >>> PAYLOAD_SHIFT);
  }

  static int scale(long code) {
    return (int) (code >>> SCALE_SHIFT) & SCALE;
  }

  @Override
  public void close() throws IOException {
    try (cells;
        rows;
        texts) {
      codes.clear();
    }
  }
}
