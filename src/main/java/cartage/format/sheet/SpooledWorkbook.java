package cartage.format.sheet;

import cartage.cache.RereadableBytes;
import cartage.cache.TemporaryFileException;
import cartage.format.input.InputException;
import cartage.format.input.Limits;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/**
 * A workbook that was parsed once, whatever its format, into rows in a temporary file. Each pass
 * over a sheet reads those, so it is cheap, holds one row at a time, and meets no empty row.
 */
final class SpooledWorkbook implements Workbook {
  private static final int ZIP_MARK = 'P';
  private static final int BUFFER = 1 << 16;

  private final WorkbookLimits limits;
  private final RereadableBytes spool = new RereadableBytes();
  private final OutputStream sink = new BufferedOutputStream(spool.sink(), BUFFER);
  private final List<SpooledSheet> sheets = new ArrayList<>();
  private final List<DefinedName> names = new ArrayList<>();
  private final RowCodec row = new RowCodec();
  private long size;
  private int lastRow;
  private boolean anyCalculated;
  private boolean neverCalculated;

  private SpooledWorkbook(WorkbookLimits limits) {
    this.limits = limits;
  }

  static Workbook read(RereadableBytes file, Limits limits) throws IOException {
    boolean zipped;
    try (InputStream bytes = file.open()) {
      zipped = bytes.read() == ZIP_MARK;
    }
    SpooledWorkbook book = new SpooledWorkbook(new WorkbookLimits(file.size(), limits));
    try {
      if (zipped) {
        book.readArchive(file);
      } else {
        XlsReader.read(file, book);
      }
      book.sink.flush();
      return book;
    } catch (IOException | XMLStreamException | RuntimeException failure) {
      book.close();
      if (failure instanceof InputException refusal) {
        throw refusal;
      }
      TemporaryFileException folder =
          ExceptionUtils.throwableOfType(failure, TemporaryFileException.class);
      if (folder != null) {
        throw folder;
      }
      // The libraries report a damaged file with exceptions of every kind.
      throw zipped ? Unreadable.archive() : Unreadable.compoundFile();
    }
  }

  private void readArchive(RereadableBytes file) throws IOException, XMLStreamException {
    try (ZipParts parts = new ZipParts(file, limits)) {
      parts.check();
      if (parts.has(OdsReader.MANIFEST) || parts.has(OdsReader.CONTENT)) {
        new OdsReader(this).read(parts);
      } else {
        new XlsxReader(parts, this).read();
      }
    }
  }

  WorkbookLimits limits() {
    return limits;
  }

  void addName(DefinedName name) {
    limits.countDefinition(name.name(), name.text());
    names.add(name);
  }

  /** The cells that follow are this sheet's. */
  void startSheet(String name, boolean hidden) {
    limits.countDefinition(name);
    sheets.add(new SpooledSheet(name, hidden, size));
    lastRow = 0;
  }

  /**
   * Adds a cell to the row at hand.
   *
   * @param doubtful whether the value is what a writer that calculates nothing would leave. It is
   *     believed only if another formula shows that the workbook was calculated.
   */
  void addCell(int column, CellValue value, @Nullable Formula formula, boolean doubtful) {
    if (formula != null || value.kind() != CellKind.EMPTY) {
      WorkbookLimits.requireOrdinary(column >= 0 && column < WorkbookLimits.MAX_COLUMNS);
      anyCalculated |= formula != null && !doubtful && !value.text().isEmpty();
      row.add(column, value, formula, doubtful);
    }
  }

  /** No doubtful value is believed, whatever the other formulas show. */
  void markNeverCalculated() {
    neverCalculated = true;
  }

  /** Ends the row at hand, which stands so many times from the row of this number on. */
  void endRow(int number, int times) {
    if (row.isEmpty()) {
      return;
    }
    WorkbookLimits.requireOrdinary(number > 0 && (long) number + times < Integer.MAX_VALUE);
    limits.countRows(times, row.width(), row.size());
    SpooledSheet sheet = sheets.get(sheets.size() - 1);
    try {
      size += row.flush(number, times, sink);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    if (sheet.inOrder && number <= lastRow) {
      sheet.inOrder = false;
      limits.countHeld(sheet.end - sheet.start);
    }
    if (!sheet.inOrder) {
      limits.countHeld(size - sheet.end);
    }
    sheet.end = size;
    sheet.records++;
    lastRow = number + times - 1;
  }

  @Override
  public List<Sheet> sheets() {
    return List.copyOf(sheets);
  }

  @Override
  public List<DefinedName> names() {
    return List.copyOf(names);
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }

  private final class SpooledSheet implements Sheet {
    private final String name;
    private final boolean hidden;
    private final long start;
    private long end;
    private long records;

    /** XLS lets a writer save cells in any order. */
    private boolean inOrder = true;

    SpooledSheet(String name, boolean hidden, long start) {
      this.name = name;
      this.hidden = hidden;
      this.start = start;
      this.end = start;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public boolean hidden() {
      return hidden;
    }

    @Override
    public Rows open() throws IOException {
      return rows(false);
    }

    @Override
    public Rows openWithFormulas() throws IOException {
      return rows(true);
    }

    private Rows rows(boolean withFormulas) throws IOException {
      DataInputStream in = new DataInputStream(spool.open());
      in.skipNBytes(start);
      return new SpooledRows(
          in,
          records,
          inOrder,
          new RowCodec.Decoder(
              new RowBuilder(' '), withFormulas, anyCalculated && !neverCalculated));
    }
  }
}
