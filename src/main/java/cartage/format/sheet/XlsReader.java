package cartage.format.sheet;

import cartage.cache.RereadableBytes;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.model.InternalWorkbook;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.NameRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.DocumentInputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.formula.FormulaRenderer;
import org.apache.poi.ss.formula.ptg.Ptg;

/** Reads a workbook of Excel 97 to 2003 as a stream of Apache POI's records. */
final class XlsReader {
  /** What a shared string counts for, so that POI's objects for them all fit the heap. */
  private static final long STRING_BYTES = 24;

  private final SpooledWorkbook book;

  private final InternalWorkbook internal;
  private final List<NumberStyle> styles = new ArrayList<>();

  private XlsReader(SpooledWorkbook book, List<org.apache.poi.hssf.record.Record> records) {
    this.book = book;
    this.internal = InternalWorkbook.createWorkbook(records);

    Map<Integer, NumberStyle> formats = new HashMap<>();
    for (FormatRecord format : internal.getFormats()) {
      formats.put(
          format.getIndexCode(), NumberStyle.of(format.getIndexCode(), format.getFormatString()));
    }
    for (var record : records) {
      if (record instanceof ExtendedFormatRecord style) {
        styles.add(
            formats.computeIfAbsent(
                Short.toUnsignedInt(style.getFormatIndex()), id -> NumberStyle.of(id, null)));
      }
    }
  }

  static void read(RereadableBytes file, SpooledWorkbook book) throws IOException {
    try (POIFSFileSystem container = open(file)) {
      DirectoryNode root = container.getRoot();
      String entry = HSSFWorkbook.getWorkbookDirEntryName(root);
      try (DocumentInputStream stream = root.createDocumentInputStream(entry)) {
        book.limits().countHeld(STRING_BYTES * declaredStrings(stream));
      }
      try (InputStream stream = root.createDocumentInputStream(entry)) {
        read(new RecordFactoryInputStream(stream, false), book);
      }
    } catch (EncryptedDocumentException locked) {
      throw Unreadable.locked();
    } catch (OldFileFormatException old) {
      throw Unreadable.because("The file is a workbook of Excel 95 or earlier.");
    }
  }

  private static POIFSFileSystem open(RereadableBytes file) throws IOException {
    // From a stream, POI would allocate as much as the file's header claims.
    return new POIFSFileSystem(file.onDisk().toFile(), true);
  }

  /** How many shared strings POI would make, all at once; 0 if the workbook is enciphered. */
  private static long declaredStrings(DocumentInputStream stream) throws IOException {
    int type = stream.readUShort();
    while (type != SSTRecord.sid && type != EOFRecord.sid && type != FilePassRecord.sid) {
      stream.skipNBytes(stream.readUShort());
      type = stream.readUShort();
    }
    if (type != SSTRecord.sid) {
      return 0;
    }
    // The record's length and the count of uses come first.
    stream.skipNBytes(Short.BYTES + Integer.BYTES);
    return Math.min(Integer.toUnsignedLong(stream.readInt()), stream.available());
  }

  /** The workbook's own records come first, and then a run of records for each tab. */
  private static void read(RecordFactoryInputStream in, SpooledWorkbook book) {
    List<org.apache.poi.hssf.record.Record> records = new ArrayList<>();
    List<BoundSheetRecord> tabs = new ArrayList<>();
    for (var record = next(in); !(record instanceof EOFRecord); record = next(in)) {
      book.limits().countDefinition();
      records.add(record);
      if (record instanceof BoundSheetRecord tab) {
        tabs.add(tab);
      }
    }
    records.add(EOFRecord.instance);
    XlsReader workbook = new XlsReader(book, records);
    workbook.readNames(tabs);
    for (BoundSheetRecord tab : BoundSheetRecord.orderByBofPosition(tabs)) {
      if (!(next(in) instanceof BOFRecord start)) {
        throw Unreadable.compoundFile();
      }
      boolean hasCells = start.getType() == BOFRecord.TYPE_WORKSHEET;
      if (hasCells) {
        book.startSheet(tab.getSheetname(), tab.isHidden() || tab.isVeryHidden());
      }
      XlsSheetReader sheet = new XlsSheetReader(workbook, book);
      // A chart on a sheet is a run within the sheet's, and has numbers of its own.
      for (int depth = 1; depth > 0; ) {
        var record = next(in);
        depth += record instanceof BOFRecord ? 1 : 0;
        if (hasCells && depth == 1) {
          sheet.accept(record);
        }
        depth -= record instanceof EOFRecord ? 1 : 0;
      }
    }
  }

  private static org.apache.poi.hssf.record.Record next(RecordFactoryInputStream in) {
    var record = in.nextRecord();
    if (record == null) {
      throw Unreadable.compoundFile();
    }
    return record;
  }

  private void readNames(List<BoundSheetRecord> tabs) {
    for (int index = 0; index < internal.getNumNames(); index++) {
      NameRecord name = internal.getNameRecord(index);
      int tab = name.getSheetNumber() - 1;
      if (tab < tabs.size() && name.hasFormula()) {
        String sheet = tab < 0 ? null : tabs.get(tab).getSheetname();
        book.addName(
            new DefinedName(name.getNameText(), sheet, unbracketed(text(name::getNameDefinition))));
      }
    }
  }

  /** Some writers put brackets round a list of areas. */
  private static String unbracketed(String text) {
    return text.matches("\\([^()]*\\)") ? text.substring(1, text.length() - 1) : text;
  }

  /** A formula that POI cannot spell out is no reason to refuse its value. */
  String text(Supplier<Ptg[]> tokens) {
    try {
      return FormulaRenderer.toFormulaString(new XlsNames(internal), tokens.get());
    } catch (RuntimeException unknown) {
      return "#NAME?";
    }
  }

  CellValue number(double stored, int style) {
    return NumberStyle.at(styles, style)
        .read(Double.toString(stored), internal.isUsing1904DateWindowing());
  }

  String sharedString(int index) {
    return internal.getSSTString(index).getString();
  }
}
