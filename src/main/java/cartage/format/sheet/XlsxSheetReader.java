package cartage.format.sheet;

import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** Reads the cells of one XLSX worksheet. */
final class XlsxSheetReader {
  /** A formula that other cells share, with the cell that it was written for. */
  private record Shared(String text, int row, int column) {}

  /** A formula whose values fill a range, of which only the first cell states it. */
  private record ArrayFormula(Formula formula, int lastRow) {}

  /** About what an entry of a map takes, beside its text. */
  private static final int ENTRY_BYTES = 32;

  private final XlsxReader workbook;
  private final SpooledWorkbook book;
  private final Map<Integer, Shared> shared = new HashMap<>();
  private final Map<Integer, ArrayFormula> arraysByColumn = new HashMap<>();
  private int row;
  private int column;

  XlsxSheetReader(XlsxReader workbook, SpooledWorkbook book) {
    this.workbook = workbook;
    this.book = book;
  }

  void read(XmlCursor xml) throws XMLStreamException {
    while (xml.next()) {
      if (!xml.is("sheetData")) {
        continue;
      }
      for (int data = xml.depth(); xml.nextWithin(data); ) {
        if (xml.is("row")) {
          readRow(xml);
        }
      }
    }
  }

  /** A writer may leave out the addresses of rows and cells. */
  private void readRow(XmlCursor xml) throws XMLStreamException {
    row = Math.max(row + 1, xml.attribute("r", 0));
    column = -1;
    for (int cells = xml.depth(); xml.nextWithin(cells); ) {
      if (xml.is("c")) {
        int named = Addresses.column(xml.attribute("r"));
        column = named < 0 ? column + 1 : named;
        readCell(xml);
      }
    }
    book.endRow(row, 1);
  }

  private void readCell(XmlCursor xml) throws XMLStreamException {
    String type = xml.attribute("t");
    int style = xml.attribute("s", 0);
    String stored = null;
    Formula formula = null;
    for (int cell = xml.depth(); xml.nextWithin(cell); ) {
      switch (xml.name()) {
        case "v" -> stored = xml.text();
        case "is" -> {
          stored = XlsxReader.richText(xml);
          type = "inlineStr";
        }
        case "f" -> formula = readFormula(xml);
        default -> xml.skip();
      }
    }
    if (formula == null && !arraysByColumn.isEmpty()) {
      ArrayFormula array = arraysByColumn.get(column);
      formula = array != null && row <= array.lastRow() ? array.formula() : null;
    }
    // Only text can be empty and still be a value.
    boolean saved =
        stored != null && (!stored.isEmpty() || type.equals("str") || type.equals("inlineStr"));
    if (stored == null || !saved) {
      book.addCell(column, formula == null ? CellValue.EMPTY : CellValue.MISSING, formula, false);
    } else {
      boolean doubtful =
          formula != null
              && workbook.awaitsCalculation()
              && (stored.equals("0") || stored.equals("0.0"));
      book.addCell(column, value(type, stored, style), formula, doubtful);
    }
  }

  private CellValue value(String type, String stored, int style) {
    return switch (type) {
      case "", "n" -> workbook.number(stored, style);
      case "s" -> CellValue.text(workbook.sharedString(Integer.parseInt(stored.strip())));
      case "inlineStr" -> CellValue.text(stored);
      case "str" -> CellValue.text(XlsxReader.unescape(stored));
      case "b" ->
          CellValue.text(Boolean.toString(stored.equals("1") || stored.equalsIgnoreCase("true")));
      case "d" -> CellValue.date(stored);
      case "e" -> new CellValue(CellKind.ERROR, stored);
      default -> throw Unreadable.archive();
    };
  }

  private Formula readFormula(XmlCursor xml) throws XMLStreamException {
    String type = xml.attribute("t");
    String range = xml.attribute("ref");
    int index = xml.attribute("si", -1);
    String text = xml.text();
    Formula formula = new Formula(text.startsWith("=") ? text.substring(1) : text);
    if (type.equals("shared") && text.isEmpty()) {
      Shared first = shared.get(index);
      return first == null
          ? formula
          : new Formula(first.text(), row - first.row(), column - first.column());
    }
    if (type.equals("shared")) {
      book.limits().countHeld(text.length() + (long) ENTRY_BYTES);
      shared.put(index, new Shared(formula.written(), row, column));
    } else if (type.equals("array") && range.contains(":")) {
      String corner = range.substring(range.indexOf(':') + 1);
      ArrayFormula array =
          new ArrayFormula(formula, Integer.parseInt(corner.replaceAll("\\D", "")));
      int last = Math.min(Addresses.column(corner), WorkbookLimits.MAX_COLUMNS);
      book.limits().countHeld(text.length() + (long) Math.max(0, last - column));
      for (int filled = column; filled <= last; filled++) {
        arraysByColumn.put(filled, array);
      }
    }
    return formula;
  }
}
