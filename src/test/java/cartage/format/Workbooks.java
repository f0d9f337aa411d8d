package cartage.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Makes workbooks for tests. */
public final class Workbooks {
  private Workbooks() {}

  public static byte[] make(Consumer<Workbook> filler) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Test", null)) {
      filler.accept(book);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  /** Adds a sheet from rows parted by ¶ and cells parted by semicolons. Numbers become numbers. */
  public static Worksheet sheet(Workbook book, String name, String text) {
    Worksheet sheet = book.newWorksheet(name);
    String[] rows = text.split("¶");
    for (int row = 0; row < rows.length; row++) {
      String[] cells = rows[row].split(";");
      for (int column = 0; column < cells.length; column++) {
        if (cells[column].matches("-?[1-9][\\d.]*")) {
          sheet.value(row, column, new BigDecimal(cells[column]));
        } else if (!cells[column].isEmpty()) {
          sheet.value(row, column, cells[column]);
        }
      }
    }
    return sheet;
  }

  /** The workbook with the XML of each part edited. */
  public static byte[] edited(byte[] workbook, UnaryOperator<String> edit) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in = ZipFile.builder().setByteArray(workbook).get();
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipArchiveEntry entry : Collections.list(in.getEntries())) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(
            edit.apply(new String(in.getInputStream(entry).readAllBytes(), UTF_8)).getBytes(UTF_8));
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }
}
