package cartage.format.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cartage.cache.RereadableBytes;
import cartage.format.input.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvSheetTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a,  "b, c" ,d              | a/b, c/d
      "a, ""b"" c", "¶d¶e",f     | a, "b" c/d¶e/f
      "Big" Depot,12" pipe,x     | Big Depot/12" pipe/x
      "Acme" 12" pipe,1          | Acme 12 pipe/1
      ="007" , ="",x             | 007//x
      a, (1, 2, 3) ,[4,5],6      | a/(1,2,3)/[4,5]/6
      (a,(1,2),b)                | (a/(1,2)/b)
      (1,2,3,4,5,6,7,8,9,0)      | (1/2/3/4/5/6/7/8/9/0)
      """)
  void cutsCellsAsTheirWriterMeantWhereverABufferEnds(String line, String cells)
      throws IOException {
    // A row's length is odd, so a buffer of 8,192 characters ends at each place in it.
    String row = line.replace('¶', '\n') + (line.length() % 2 == 0 ? "\n" : "\r\n");
    assertThat(rows(row.repeat(8192))).hasSize(8192).containsOnly(cells.replace('¶', '\n'));
  }

  @Test
  void namesTheRowOfAQuoteThatIsNeverClosed() {
    assertThatThrownBy(() -> rows("a\n\n\"b\nc\",1\nd, \"e\nf"))
        .hasMessageContaining("quotation mark in row 4");
  }

  @Test
  void aLineOfBlanksBetweenTwoKindsOfEndingIsARow() {
    assertThatThrownBy(() -> rows("a\r \n\"b")).hasMessageContaining("quotation mark in row 3");
  }

  private static List<String> rows(String text) throws IOException {
    try (RereadableBytes file = new RereadableBytes()) {
      file.sink().write(text.getBytes(UTF_8));
      Sheet sheet = new CsvSheet(file, new Encoding(UTF_8, false, false), ',', Limits.DEFAULTS);
      List<String> all = new ArrayList<>();
      try (Sheet.Rows rows = sheet.open()) {
        for (Row row = rows.next(); row != null; row = rows.next()) {
          all.add(
              IntStream.range(0, row.end()).mapToObj(row::text).collect(Collectors.joining("/")));
        }
      }
      return all;
    }
  }
}
