package cartage.format.sheet;

import static cartage.format.Refusals.onlyFault;
import static cartage.format.Uploads.describe;
import static cartage.format.Uploads.read;
import static cartage.format.Uploads.warningCodes;
import static cartage.format.input.InputException.Kind.MALFORMED;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartage.cache.RereadableBytes;
import cartage.format.ParsedRequest;
import cartage.format.RequestFiles;
import cartage.format.input.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true"
  })
  void readsUnicodeWithNoWarning(String charset, boolean marked) {
    ParsedRequest reading =
        read(((marked ? "\uFEFF" : "") + table("Łódź", "東京")).getBytes(Charset.forName(charset)));

    assertThat(describe(reading)).startsWith("sources:[Łódź],destinations:[東京]");
    assertThat(reading.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252,Zürich,Málaga",
    "windows-1252,São João,Cœur d’Alène",
    "windows-1250,Łódź,Białystok",
    "windows-1251,Склад Москва,Нижний Новгород",
    "Shift_JIS,東京の倉庫,大阪のセンター",
    "GBK,北京中心仓库,上海第一商店",
    "EUC-KR,서울 물류 센터,부산 대리점"
  })
  void guessesACodePageAndSaysSo(String charset, String source, String destination) {
    ParsedRequest reading = read(table(source, destination).getBytes(Charset.forName(charset)));

    assertThat(describe(reading))
        .startsWith("sources:[" + source + "],destinations:[" + destination + "]");
    assertThat(warningCodes(reading)).containsExactly("encoding");
  }

  @Test
  void theOptionSettlesACodePage() {
    ParsedRequest reading =
        read(
            table("İzmir", "Muğla").getBytes(Charset.forName("windows-1254")),
            "encoding=windows-1254");

    assertThat(describe(reading)).startsWith("sources:[İzmir],destinations:[Muğla]");
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void aContentTypesCharsetCountsOnlyForWhatIsNotUtf8() throws IOException {
    for (Charset actual : new Charset[] {UTF_8, Charset.forName("windows-1254")}) {
      byte[] file = table("İzmir", "X").getBytes(actual);

      ParsedRequest reading =
          new RequestFiles(Limits.DEFAULTS)
              .read(
                  new ByteArrayInputStream(file), "text/csv; charset=windows-1254", null, Map.of());

      assertThat(describe(reading)).startsWith("sources:[İzmir]");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 7, 8, 65_535, 65_536, 200_003})
  void seesOneForeignByteAfterAnyAmountOfAscii(int length) throws IOException {
    try (var file = new RereadableBytes()) {
      file.sink().write(("1".repeat(length) + "é").getBytes(ISO_8859_1));
      assertThat(Encoding.detect(file, null, null).guessed()).isTrue();
    }
  }

  @Test
  void mendsAStrayByteInUtf8() {
    String utf8 = new String("Köln Süd".getBytes(UTF_8), ISO_8859_1);

    ParsedRequest reading = read(table(utf8, "Genève").getBytes(ISO_8859_1));

    assertThat(describe(reading)).startsWith("sources:[Köln Süd],destinations:[Genève]");
    assertThat(warningCodes(reading)).containsExactly("encoding");
  }

  @Test
  void refusesBytesThatAreNotOfTheEncodingNamed() {
    byte[] wide = table("A", "X").getBytes(UTF_16);

    assertThat(onlyFault(MALFORMED, () -> read(Arrays.copyOf(wide, wide.length - 1))).detail())
        .contains("not text in UTF-16BE");
    assertThat(
            onlyFault(
                    MALFORMED,
                    () -> read(table("Köln", "X").getBytes(ISO_8859_1), "encoding=ascii"))
                .detail())
        .contains("not text in US-ASCII");
  }

  private static String table(String source, String destination) {
    return "," + destination + ",Supply\r\n" + source + ",1,2\r\nDemand,2,\r\n";
  }
}
