package cartage.format;

import cartage.cache.RereadableBytes;
import cartage.cache.TemporaryFileException;
import cartage.format.cell.CellStore;
import cartage.format.cell.FileOptions;
import cartage.format.cell.Grid;
import cartage.format.delimiter.DelimitedText;
import cartage.format.heading.Heading;
import cartage.format.input.InputException;
import cartage.format.input.Limits;
import cartage.format.input.MessageText;
import cartage.format.sheet.Encoding;
import cartage.format.sheet.Sheet;
import cartage.format.sheet.Workbook;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** The files of one problem, opened as sheets: text files, workbooks, and ZIP archives of those. */
final class SheetFiles implements Closeable {
  private static final int MAX_SHEETS = 100;
  private static final int MAX_ENTRIES = 10_000;
  private static final long FREE_BYTES = 16 << 20;
  private static final int MAX_RATIO = 100;
  private static final int COPY_BUFFER = 1 << 16;
  private static final Pattern OF_WORKBOOK =
      Pattern.compile("(?i)\\[Content_Types]\\.xml|mimetype|content\\.xml|_rels/.*|xl/.*");
  private static final Pattern DATA =
      Pattern.compile("(?is).*\\.(csv|tsv|tab|txt|xlsx|xlsm|xls|ods)");

  /** A sheet, with its workbook unless it is a text file. */
  record Opened(Sheet sheet, String file, char delimiter, @Nullable Workbook book) {}

  private final Limits limits;
  private final FileOptions how;
  private final List<Opened> sheets = new ArrayList<>();
  private final Deque<Closeable> open = new ArrayDeque<>();
  private final Map<Sheet, Grid> grids = new IdentityHashMap<>();
  private final CellStore cells;
  private @Nullable Encoding guessed;
  private int files;

  SheetFiles(Limits limits, FileOptions how) {
    this.limits = limits;
    this.how = how;
    this.cells = new CellStore(limits);
    open.push(cells);
  }

  /** Keeps bytes, to be read again until this is closed. */
  RereadableBytes spool(InputStream bytes) throws IOException {
    RereadableBytes file = new RereadableBytes();
    open.push(file);
    IOUtils.copy(bytes, file.sink(), COPY_BUFFER);
    return file;
  }

  /** As {@link #spool}, but bytes that are in a file already are read from there. */
  RereadableBytes keep(InputStream bytes, @Nullable Path path) throws IOException {
    // Files under /proc say that they are empty.
    long size = path == null ? 0 : Files.size(path);
    if (path == null || size == 0) {
      return spool(bytes);
    }
    limits.requireBytes(size);
    return RereadableBytes.of(path, size);
  }

  void add(RereadableBytes file, FilePart part, FileKind kind) throws IOException {
    if (kind == FileKind.TEXT) {
      addText(file, part);
    } else if (!addArchive(file)) {
      addWorkbook(file, part);
    }
  }

  private void addText(RereadableBytes file, FilePart part) throws IOException {
    Encoding encoding = Encoding.detect(file, how.encoding(), part.charset());
    DelimitedText text = DelimitedText.of(file, encoding, how.delimiter(), limits);
    guessed = encoding.guessed() ? encoding : guessed;
    addFile(List.of(new Opened(text.sheet(), part.shortName(), text.delimiter(), null)));
  }

  private void addWorkbook(RereadableBytes file, FilePart part) throws IOException {
    Workbook book = Workbook.open(file, limits);
    open.push(book);
    addFile(
        book.sheets().stream()
            .map(sheet -> new Opened(sheet, part.shortName(), '\0', book))
            .toList());
  }

  private void addFile(List<Opened> own) {
    files++;
    sheets.addAll(own);
    if (files > MAX_SHEETS
        || sheets.stream().filter(each -> !each.sheet().hidden()).count() > MAX_SHEETS) {
      throw InputException.tooLarge(
          "",
          MessageText.format(
              "There are more than %d sheets and files. Copy the problem into fewer.", MAX_SHEETS));
    }
  }

  /** Adds the files of a ZIP archive, unless it is a workbook, or is damaged as one may be. */
  private boolean addArchive(RereadableBytes file) throws IOException {
    try (ZipArchiveInputStream zip = new ZipArchiveInputStream(file.open(), "UTF-8", true, true)) {
      return unpack(zip, Math.min(limits.bodyBytes(), FREE_BYTES + MAX_RATIO * file.size()));
    } catch (TemporaryFileException notTheArchive) {
      throw notTheArchive;
    } catch (IOException | IllegalArgumentException damage) {
      if (files == 0) {
        return false;
      }
      throw InputException.malformed(
          "",
          "The ZIP archive is damaged, cut short or locked. Make it again, without a password.");
    }
  }

  /** Stops, and returns false, at a workbook's part that comes before any file of data. */
  private boolean unpack(ZipArchiveInputStream zip, long most) throws IOException {
    long left = most;
    int before = files;
    int count = 0;
    for (ZipArchiveEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
      if (files == before && OF_WORKBOOK.matcher(entry.getName()).matches()) {
        return false;
      }
      FilePart part = new FilePart(zip, null, entry.getName());
      boolean isData =
          DATA.matcher(entry.getName()).matches() && !FilePart.isPassedOver(part.shortName());
      RereadableBytes file = new RereadableBytes();
      if (isData) {
        open.push(file);
      }
      left -=
          IOUtils.copyLarge(
              zip, isData ? file.sink() : OutputStream.nullOutputStream(), 0, left + 1);
      if (left < 0 || ++count > MAX_ENTRIES) {
        throw InputException.tooLarge(
            "",
            MessageText.format(
                "The archive unpacks to more than %,d bytes or %,d files. Send the files of the problem themselves.",
                most, MAX_ENTRIES));
      }
      if (isData) {
        try (InputStream start = file.open()) {
          if (FileKind.of(start.readNBytes(FileKind.SIGNATURE), null, null) == FileKind.XLSX) {
            addWorkbook(file, part);
          } else {
            addText(file, part);
          }
        }
      }
    }
    if (count > 0 && files == before) {
      throw InputException.invalid(
          "", "The archive has no CSV, TSV, text or workbook file. Add those of the problem.");
    }
    return count > 0;
  }

  /** Those that are not hidden, and the chosen one. */
  List<Opened> sheets() {
    Opened chosen = chosen();
    return sheets.stream().filter(each -> !each.sheet().hidden() || each.equals(chosen)).toList();
  }

  /** The sheet or file that the options name. A lone text file has no name to choose it by. */
  @Nullable Opened chosen() {
    String name = how.sheet();
    if (name == null || (sheets.size() == 1 && sheets.get(0).book() == null)) {
      return null;
    }
    return sheets.stream()
        .filter(
            each ->
                origin(each).label().strip().equalsIgnoreCase(name.strip())
                    || origin(each).name().strip().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                InputException.invalid(
                    "/options/sheet",
                    "There is no sheet "
                        + MessageText.quote(name)
                        + ". "
                        + MessageText.suggest(
                            name, sheets.stream().map(each -> origin(each).label()).toList())));
  }

  private Grid.Origin origin(Opened opened) {
    String stem = opened.file().replaceFirst("(?i)(\\.\\w{1,4})?(\\.gz)?$", "");
    if (opened.book() == null) {
      return new Grid.Origin(
          files == 1
              ? ""
              : opened.file().isEmpty() ? "File " + (sheets.indexOf(opened) + 1) : opened.file(),
          stem,
          opened.delimiter());
    }
    String name = opened.sheet().name();
    boolean isNamedByFile =
        files > 1
            && opened.book().sheets().size() == 1
            && Heading.rolesIn(name).isEmpty()
            && opened.book().names().isEmpty();
    return new Grid.Origin(
        files == 1 ? name : "[" + opened.file() + "]" + name, isNamedByFile ? stem : name, '\0');
  }

  /** The cells of one of these sheets, which are read the first time. */
  Grid grid(Sheet sheet) {
    return grids.computeIfAbsent(
        sheet,
        absent -> {
          try {
            return cells.add(
                sheet,
                origin(
                    sheets.stream()
                        .filter(each -> each.sheet() == sheet)
                        .findFirst()
                        .orElseThrow()));
          } catch (IOException failure) {
            throw new UncheckedIOException(failure);
          }
        });
  }

  List<Grid> grids() {
    return sheets().stream().map(each -> grid(each.sheet())).toList();
  }

  /**
   * As {@link #grids}, but as far as they can be read, and even if no sheet has the chosen name.
   */
  List<Grid> readableGrids() {
    List<Opened> shown;
    try {
      shown = sheets();
    } catch (InputException noSuchSheet) {
      shown = sheets.stream().filter(each -> !each.sheet().hidden()).toList();
    }
    List<Grid> readable = new ArrayList<>();
    try {
      shown.forEach(each -> readable.add(grid(each.sheet())));
    } catch (InputException unreadable) {
      // The store holds a part of that sheet, so none can follow it.
    }
    return readable;
  }

  /** An encoding that had to be guessed, if any did. */
  @Nullable Encoding guessedEncoding() {
    return guessed;
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(open.toArray(Closeable[]::new));
  }
}
