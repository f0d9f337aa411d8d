package cartage.format.sheet;

import static cartage.format.Refusals.onlyFault;
import static cartage.format.input.InputException.Kind.MALFORMED;
import static cartage.format.input.InputException.Kind.TOO_LARGE;
import static org.assertj.core.api.Assertions.assertThat;

import cartage.cache.RereadableBytes;
import cartage.format.Uploads;
import cartage.format.Workbooks;
import cartage.format.input.InputException;
import cartage.format.input.Limits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookFormatsTest {
  private static final byte[] BLANK =
      Workbooks.make(book -> Workbooks.sheet(book, "S", "1").style(0, 0).format("0.0").set());

  /** The samples are one workbook as LibreOffice saves it in each format. */
  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls", "ods"})
  void eachFormatGivesTheSameCellsAndNames(String format) throws IOException {
    byte[] file = Uploads.sample("every-kind-of-cell." + format);

    assertThat(cells(file))
        .contains(
            "Plan B!B1 TEXT Köln",
            "Plan B!C1 TEXT New  York",
            "Plan B!B2 NUMBER 2.3",
            "Plan B!A3 NUMBER 00731",
            "Plan B!C3 NUMBER 6 C2+1",
            "Old!A1 DATE 2024-05-03",
            "Old!C1 ERROR #DIV/0! 1/0",
            "Old!F1 NUMBER 0.125",
            "Old!G1 TEXT a;b \"a;\"&\"b\"",
            "Old!B5 NUMBER 12 SUM($A$3:A5)",
            "Old!A7 NUMBER 82.29 SUMPRODUCT('Plan B'!B2:C3,'Plan B'!$B$2:$C$3)",
            "Old!B7 NUMBER 0 A3-3")
        .noneMatch(cell -> cell.startsWith("Old!E1") || cell.contains("was 7"));
    try (RereadableBytes bytes = bytes(file);
        Workbook book = Workbook.open(bytes, Limits.DEFAULTS)) {
      assertThat(book.sheets()).extracting(Sheet::hidden).containsExactly(false, true);
      assertThat(book.names())
          .containsExactlyInAnyOrder(
              new DefinedName("solver_adj", "Plan B", "'Plan B'!$B$2:$C$3"),
              new DefinedName("solver_typ", "Plan B", "2"),
              new DefinedName("two", null, "Old!$A$3,Old!$A$5"));
    }
  }

  @Test
  void strictOpenXmlIsReadWithItsDates() throws IOException {
    byte[] strict =
        Workbooks.edited(
            xlsx("<c><v>4</v></c><c t=\"d\"><v>2026-12-14T00:00:00Z</v></c>"),
            xml ->
                xml.replace(
                        "schemas.openxmlformats.org/spreadsheetml/2006",
                        "purl.oclc.org/ooxml/spreadsheetml")
                    .replace(
                        "schemas.openxmlformats.org/officeDocument/2006",
                        "purl.oclc.org/ooxml/officeDocument"));

    assertThat(cells(strict)).containsExactly("S!A1 NUMBER 4", "S!B1 DATE 2026-12-14");
  }

  @Test
  void everyBuiltInDateFormatIsADateAndNoOtherIs() {
    assertThat(
            IntStream.range(0, 164).filter(id -> NumberStyle.of(id, null).date()).boxed().toList())
        .hasSize(42)
        .contains(14, 22, 27, 36, 45, 47, 50, 56, 58, 71, 81)
        .doesNotContain(37, 44, 48, 49, 59, 70);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "m\"月\"d\"日\"|true", "[$-411]ggge\"年\"|true", "[h]|true", "mm:ss.0|true", "d/m;@|true",
            "h AM/PM|true", "ววดดปปปป|true", "yyyy-mm-ddThh:mm|true",
        "General|false", "Standard|false", "0.00E+00|false", "0.0 \"days\"|false", "#,##0 mm|false",
            "[Red]0;[Blue]\\d0|false", "@|false", "General\\ \\m|false"
      })
  void aCustomFormatIsADateByItsLetters(String code, boolean date) {
    assertThat(NumberStyle.of(164, code).date()).isEqualTo(date);
  }

  @Test
  void aSharedFormulaMovesOnlyItsRelativeReferences() throws IOException {
    String first = "LOG10(A1)+$A1+A$1+SUM(A:B,1:2)+'Q1 A1'!A1+Q1!A1+Table1[A1]&\"A1\"";

    assertThat(new Formula(first, 2, 1).text())
        .isEqualTo("LOG10(B3)+$A3+B$1+SUM(B:C,3:4)+'Q1 A1'!B3+Q1!B3+Table1[A1]&\"A1\"");
    assertThat(
            cells(
                xlsx(
                    "<c><f t=\"shared\" ref=\"A1:B1\" si=\"0\">Z9*2</f><v>2</v></c><c><f t=\"shared\" si=\"0\"/><v>4</v></c>")))
        .contains("S!B1 NUMBER 4 AA9*2");
  }

  @Test
  void aZeroIsAPlaceholderOnlyWhereNothingWasCalculated() throws IOException {
    String zero = "<c><f>1-1</f><v>0</v></c>";
    String two = "<c><f>1+1</f><v>2</v></c>";
    String flag = "fullCalcOnLoad=\"1\"";

    assertThat(cells(xlsx(zero, ""))).containsExactly("S!A1 NUMBER 0 1-1");
    assertThat(cells(xlsx(zero, flag))).containsExactly("S!A1 UNCALCULATED =1-1 1-1");
    assertThat(cells(xlsx(zero + two, flag))).startsWith("S!A1 NUMBER 0 1-1");
    assertThat(cells(xlsx(zero + two, flag + " calcId=\"124519\"")))
        .containsExactly("S!A1 UNCALCULATED =1-1 1-1", "S!B1 NUMBER 2 1+1");
    assertThat(
            cells(
                xlsx("<c><f t=\"array\" ref=\"A1:B1\">C1:D1</f><v>0</v></c><c><v>0</v></c>", flag)))
        .endsWith("S!B1 UNCALCULATED =C1:D1 C1:D1");
  }

  @Test
  void anXlsOrOdsFormulaWithNoValueIsNoNumber() throws IOException {
    assertThat(cells(xls())).containsExactly("S!A1 UNCALCULATED =2*3 2*3");
    assertThat(
            cells(
                ods(
                    "<table:table-row><table:table-cell table:formula=\"of:=SUM([.A2:.A3];1)\"/></table:table-row>")))
        .containsExactly("S!A1 UNCALCULATED =SUM(A2:A3,1) SUM(A2:A3,1)");
  }

  @Test
  void odsRepeatsAreCountedAndNotMade() throws IOException {
    String row =
        "<table:table-row table:number-rows-repeated=\"%d\"><table:table-cell table:number-columns-repeated=\"%d\" %s/></table:table-row>";
    String seven = "office:value-type=\"float\" office:value=\"7\"";

    assertThat(cells(ods(row.formatted(9_000_000, 2_000_000_000, "") + row.formatted(2, 2, seven))))
        .containsExactly(
            "S!A9000001 NUMBER 7",
            "S!B9000001 NUMBER 7",
            "S!A9000002 NUMBER 7",
            "S!B9000002 NUMBER 7");
    assertThat(
            onlyFault(TOO_LARGE, () -> Uploads.read(ods(row.formatted(1_000_000, 1000, seven))))
                .detail())
        .contains("unpacks to over");
  }

  @Test
  void aLockedWorkbookIsRefusedAsSuch() throws IOException {
    Biff8EncryptionKey.setCurrentUserPassword("secret");
    byte[] xls;
    try {
      xls = xls();
    } finally {
      Biff8EncryptionKey.setCurrentUserPassword(null);
    }
    ByteArrayOutputStream xlsx = new ByteArrayOutputStream();
    try (POIFSFileSystem container = new POIFSFileSystem()) {
      container.createDocument(new ByteArrayInputStream(BLANK), "EncryptedPackage");
      container.writeFilesystem(xlsx);
    }
    byte[] ods =
        Workbooks.edited(
            ods(""),
            xml ->
                xml.replace(
                    "</manifest:manifest>", "<manifest:encryption-data/></manifest:manifest>"));

    for (byte[] file : List.of(xls, xlsx.toByteArray(), ods)) {
      assertThat(onlyFault(MALFORMED, () -> Uploads.read(file)).detail())
          .contains("locked with a password");
    }
  }

  @Test
  void aChangedByteNeverChangesACell() throws IOException {
    byte[] file = xlsx("<c><v>1234567</v></c><c><v>7654321</v></c>");
    List<String> right = cells(file);
    int refused = 0;
    for (int at = 0; at < file.length; at += 5) {
      byte[] changed = file.clone();
      changed[at] ^= 4;
      try {
        assertThat(cells(changed)).isEqualTo(right);
      } catch (InputException refusal) {
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  private static byte[] xlsx(String cells) {
    return xlsx(cells, "");
  }

  private static byte[] xlsx(String cells, String calculation) {
    return Workbooks.edited(
        BLANK,
        xml ->
            xml.replaceAll("<c .*</c>", Matcher.quoteReplacement(cells))
                .replace("</workbook>", "<calcPr " + calculation + "/></workbook>"));
  }

  private static byte[] ods(String rows) {
    return Workbooks.edited(
        Uploads.sample("every-kind-of-cell.ods"),
        xml ->
            xml.replaceAll(
                "(?s)<office:spreadsheet>.*</office:spreadsheet>",
                "<office:spreadsheet><table:table table:name=\"S\">"
                    + rows
                    + "</table:table></office:spreadsheet>"));
  }

  private static byte[] xls() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      book.createSheet("S").createRow(0).createCell(0).setCellFormula("2*3");
      book.write(bytes);
    }
    return bytes.toByteArray();
  }

  private static RereadableBytes bytes(byte[] file) throws IOException {
    RereadableBytes bytes = new RereadableBytes();
    bytes.sink().write(file);
    return bytes;
  }

  /** Each as its address, kind, text and formula. */
  private static List<String> cells(byte[] file) throws IOException {
    List<String> cells = new ArrayList<>();
    try (RereadableBytes bytes = bytes(file);
        Workbook book = Workbook.open(bytes, Limits.DEFAULTS)) {
      for (Sheet sheet : book.sheets()) {
        try (Sheet.Rows rows = sheet.openWithFormulas()) {
          for (Row row = rows.next(); row != null; row = rows.next()) {
            for (int column = 0; column < row.end(); column++) {
              if (!row.isEmpty(column)) {
                cells.add(
                    String.join(
                            " ",
                            Addresses.of(sheet.name(), row.number(), column),
                            row.kind(column).name(),
                            row.text(column),
                            row.formula(column))
                        .strip());
              }
            }
          }
        }
      }
    }
    return cells;
  }
}
