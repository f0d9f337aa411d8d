package cartage.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cartage.format.input.InputException;
import cartage.format.input.Limits;
import cartage.number.Rational;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class SeveralFilesTest {
  private static final String COSTS = ",York,Hull\nLeeds,4,5\nDerby,7,3\n";
  private static final String SUPPLY = "Plant,Supply\nLeeds,60\nDerby,50\n";
  private static final String DEMAND = "Shop,Demand\nYork,50\nHull,60\n";

  @Test
  void anArchiveIsOneProblemWithoutItsReadme() throws IOException {
    ParsedRequest reading =
        Uploads.read(
            zip(
                Map.of(
                    "week/costs.csv",
                    COSTS,
                    "week/supply.csv",
                    SUPPLY,
                    "week/demand.csv",
                    DEMAND,
                    "week/README.txt",
                    "Supply,1",
                    "__MACOSX/._costs.csv",
                    "\0")));
    assertThat(Uploads.total(reading)).isEqualTo(Rational.of(400));
    assertThat(reading.warnings()).isEmpty();
    assertThat(reading.blocks())
        .extracting(block -> block.range() + " " + block.role())
        .containsExactlyInAnyOrder(
            "costs.csv!B2:C3 cost", "supply.csv!B2:B3 supply", "demand.csv!B2:B3 demand");
  }

  @Test
  void anArchiveMayStartWithAPictureOrXml() throws IOException {
    for (String first : List.of("a map.png", "about.xml")) {
      var files =
          new TreeMap<>(Map.of(first, "?", "c.csv", COSTS, "d.csv", DEMAND, "s.csv", SUPPLY));
      assertThat(Uploads.total(Uploads.read(zip(files)))).isEqualTo(Rational.of(400));
    }
  }

  @Test
  void anArchiveThatUnpacksPastTheLimitIsRefused() {
    assertThatThrownBy(() -> Uploads.read(zip(Map.of("costs.csv", " ".repeat(30 << 20)))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("unpacks to more than");
  }

  @Test
  void aMappingMayComeAmongTheFiles() {
    String files =
        "-- a.csv\n"
            + COSTS
            + "-- b.csv\n"
            + COSTS.replace('4', '9')
            + "-- c.csv\n"
            + SUPPLY
            + "-- d.csv\n"
            + DEMAND;
    assertThatThrownBy(() -> Uploads.readAll(files))
        .hasMessageContaining("a.csv!B2:C3 or b.csv!B2:C3");
    assertThat(
            Uploads.total(
                Uploads.readAll(
                    files + "-- mapping.json\n{\"cost\": \"a.csv\", \"ignore\": [\"b.csv\"]}")))
        .isEqualTo(Rational.of(400));
  }

  @Test
  void aWholeProblemIsNoPartEvenIfItHasFaults() throws IOException {
    assertThat(List.of(isPart(COSTS), isPart(SUPPLY), isPart("From,To,Cost\nLeeds,York,4")))
        .containsOnly(true);
    assertThat(
            List.of(
                isPart(COSTS + "\n" + SUPPLY + "\n" + DEMAND),
                isPart(",X,Supply\nA,cheap,1\nDemand,1"),
                isPart("{}")))
        .containsOnly(false);
  }

  @Test
  void anOldPlanIsCheckedOnlyWhenAskedFor() {
    String file =
        COSTS + "\nShipments,Hull,York,Supply\nLeeds,50,10,60\nDerby,10,40,50\nDemand,60,50";
    assertThat(Uploads.total(Uploads.read(file))).isEqualTo(Rational.of(400));
    assertThat(Uploads.total(Uploads.read(file, "method=given"))).isEqualTo(Rational.of(600));
  }

  @Test
  void longTablesGiveEveryKindOfField() {
    String files =
        """
        -- lanes.csv
        From,To,Mode,Product,Cost,Fixed cost,Load size
        Leeds,York,road,,4,100,20
        Leeds,York,road,coils,6,,
        -- places.csv
        Place,Type,Fixed cost,Open,Single source
        Leeds,plant,900,yes,
        York,shop,,,yes
        -- amounts.csv
        Place,Product,Supply,Demand
        Leeds,,40,
        York,coils,,10
        York,bars,,15
        -- limits.csv
        Group,Max open
        Plant,1
        """;
    assertThat(Uploads.describe(Uploads.readAll(files)))
        .contains(
            "{name:Leeds,group:plant,supply:40,fixedCost:900,open:true}",
            "{name:York,group:shop,singleSource:true}",
            "cost:4,productCosts:{coils:6},fixedCost:100,loadSize:20",
            "{place:York,product:bars,demand:15}",
            "{group:plant,maxOpen:1}");
  }

  private static boolean isPart(String text) throws IOException {
    return new RequestFiles(Limits.DEFAULTS)
        .isPart(new FilePart(new ByteArrayInputStream(text.getBytes(UTF_8)), null, null), Map.of());
  }

  private static byte[] zip(Map<String, String> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
