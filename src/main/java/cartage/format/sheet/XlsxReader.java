package cartage.format.sheet;

import cartage.format.input.IntList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;

/**
 * Reads the parts of an Office Open XML workbook (ECMA-376), transitional or Strict.
 *
 * <p>Neither streaming library gives the defined names in which a Solver model is kept. Besides,
 * fastexcel-reader 0.20 finds no sheet in a Strict workbook, and excel-streaming-reader 5.2 takes
 * several times as long.
 */
final class XlsxReader {
  private static final String USUAL_WORKBOOK = "xl/workbook.xml";

  /** What XlsxWriter and openpyxl, which calculate nothing, give as the calculating version. */
  private static final String NO_CALCULATION = "124519";

  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private record Relationship(String type, String part) {}

  private record Tab(String name, boolean hidden, String relationship) {}

  private final ZipParts parts;
  private final SpooledWorkbook book;
  private final List<Tab> tabs = new ArrayList<>();
  private final List<NumberStyle> styles = new ArrayList<>();

  /** The shared strings end to end, since an object for each would take ten times the memory. */
  private final StringBuilder strings = new StringBuilder();

  private final IntList stringEnds = new IntList();
  private boolean from1904;
  private boolean awaitsCalculation;

  XlsxReader(ZipParts parts, SpooledWorkbook book) {
    this.parts = parts;
    this.book = book;
  }

  void read() throws IOException, XMLStreamException {
    String main =
        Objects.requireNonNullElse(find(relationships(""), "officeDocument"), USUAL_WORKBOOK);
    if (main.endsWith(".bin")) {
      throw Unreadable.because("The file is a binary workbook (XLSB).");
    }
    parts.read(main, this::readWorkbook);
    Map<String, Relationship> related = relationships(main);
    readIfThere(
        Objects.requireNonNullElse(find(related, "styles"), "xl/styles.xml"), this::readStyles);
    readIfThere(
        Objects.requireNonNullElse(find(related, "sharedStrings"), "xl/sharedStrings.xml"),
        this::readStrings);
    if (tabs.isEmpty()) {
      throw Unreadable.archive();
    }
    for (Tab tab : tabs) {
      Relationship sheet = related.get(tab.relationship());
      // A chart has a tab but no cells, and a module of old macros has not even a part.
      if (sheet != null && sheet.type().equals("worksheet")) {
        book.startSheet(tab.name(), tab.hidden());
        parts.read(sheet.part(), new XlsxSheetReader(this, book)::read);
      } else if (sheet == null && !tab.relationship().isEmpty()) {
        throw Unreadable.archive();
      }
    }
  }

  /** Whether the writer asked for each formula to be calculated when the workbook is opened. */
  boolean awaitsCalculation() {
    return awaitsCalculation;
  }

  CellValue number(String stored, int style) {
    return NumberStyle.at(styles, style).read(stored, from1904);
  }

  String sharedString(int index) {
    return strings.substring(index == 0 ? 0 : stringEnds.get(index - 1), stringEnds.get(index));
  }

  /** The runs of a string's text, without the guide to saying it that Japanese cells have. */
  static String richText(XmlCursor xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int string = xml.depth(); xml.nextWithin(string); ) {
      if (xml.is("rPh")) {
        xml.skip();
      } else if (xml.is("t")) {
        text.append(xml.text());
        WorkbookLimits.requireOrdinary(text.length() <= WorkbookLimits.MAX_TEXT_LENGTH);
      }
    }
    return unescape(text.toString());
  }

  /** XLSX writes a character that XML cannot hold, such as a carriage return, as _x000D_. */
  static String unescape(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : text;
  }

  private void readIfThere(String part, ZipParts.PartReader reader)
      throws IOException, XMLStreamException {
    if (parts.has(part)) {
      parts.read(part, reader);
    }
  }

  /** Those of a part, or of the whole package, by their ids. */
  private Map<String, Relationship> relationships(String source)
      throws IOException, XMLStreamException {
    String folder = source.substring(0, source.lastIndexOf('/') + 1);
    Map<String, Relationship> found = new TreeMap<>();
    readIfThere(
        folder + "_rels/" + source.substring(folder.length()) + ".rels",
        xml -> {
          while (xml.next()) {
            String type = xml.attribute("Type");
            String target = xml.attribute("Target");
            book.limits().countDefinition(xml.attribute("Id"), type, target);
            String part = target.startsWith("/") ? target : folder + target;
            found.put(
                xml.attribute("Id"),
                new Relationship(
                    type.substring(type.lastIndexOf('/') + 1),
                    Objects.requireNonNullElse(FilenameUtils.normalize(part, true), part)));
          }
        });
    found.remove("");
    return found;
  }

  private static @Nullable String find(Map<String, Relationship> related, String type) {
    return related.values().stream()
        .filter(each -> each.type().equals(type))
        .map(Relationship::part)
        .findFirst()
        .orElse(null);
  }

  private void readWorkbook(XmlCursor xml) throws XMLStreamException {
    while (xml.next()) {
      switch (xml.name()) {
        case "workbookPr" -> from1904 |= xml.isSet("date1904");
        case "sheet" -> {
          book.limits().countDefinition(xml.attribute("name"), xml.attribute("id"));
          boolean hidden = xml.has("state", "hidden") || xml.has("state", "veryHidden");
          tabs.add(new Tab(unescape(xml.attribute("name")), hidden, xml.attribute("id")));
        }
        case "definedName" -> {
          int tab = xml.attribute("localSheetId", -1);
          String name = xml.attribute("name");
          if (tab < tabs.size() && !name.isEmpty()) {
            book.addName(
                new DefinedName(
                    name,
                    tab < 0 ? null : tabs.get(tab).name(),
                    xml.text().strip().replaceFirst("^=", "")));
          }
        }
        case "calcPr" -> {
          boolean foreign = xml.has("calcId", NO_CALCULATION);
          // In manual mode XlsxWriter asks for no calculation, but still leaves its zeros.
          awaitsCalculation =
              xml.isSet("fullCalcOnLoad") || (foreign && xml.has("calcOnSave", "0"));
          if (awaitsCalculation && foreign) {
            book.markNeverCalculated();
          }
        }
        default -> {}
      }
    }
  }

  private void readStyles(XmlCursor xml) throws XMLStreamException {
    Map<Integer, NumberStyle> formats = new HashMap<>();
    while (xml.next()) {
      if (xml.is("numFmts")) {
        for (int list = xml.depth(); xml.nextWithin(list); ) {
          book.limits().countDefinition();
          int id = xml.attribute("numFmtId", -1);
          formats.put(id, NumberStyle.of(id, xml.attribute("formatCode")));
        }
      } else if (xml.is("cellXfs")) {
        for (int list = xml.depth(); xml.nextWithin(list); xml.skip()) {
          book.limits().countDefinition();
          styles.add(
              formats.computeIfAbsent(
                  xml.attribute("numFmtId", 0), id -> NumberStyle.of(id, null)));
        }
      }
    }
  }

  private void readStrings(XmlCursor xml) throws XMLStreamException {
    while (xml.next()) {
      if (xml.is("si")) {
        String text = richText(xml);
        book.limits().countHeld(text.length() + (long) Integer.BYTES);
        stringEnds.add(strings.append(text).length());
      }
    }
  }
}
