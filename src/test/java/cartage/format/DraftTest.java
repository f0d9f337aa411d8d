package cartage.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cartage.format.input.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Sheets with bad cells, as the editor is given them. */
class DraftTest {
  @Test
  void badCellsKeepTheirTextAndTheirPlaceInATurnedTable() throws IOException {
    assertThat(draft(",Leeds,Derby,Demand\nYork,4,#REF!,50\nHull,5.50,7,lots\nSupply,,80\n"))
        .contains("'supply':[null,80]", "'demand':[50,'lots']", "'cost':[[4,5.5],['#REF!',7]]");
  }

  @Test
  void aListHasThemInItsLanesOwnOrder() throws IOException {
    assertThat(
            draft(
                """
                From,To,Cost low,Cost likely,Cost high,Capacity,Supply,Demand
                Leeds,York,1,2,3,-3,ninety,5
                Derby,York,3,2,1,,8,5
                Leeds,Hull,1,x,3,4,ninety,6
                """))
        .contains(
            "'supply':['ninety',8]",
            "{'from':'Leeds','to':'York','cost':[1,2,3],'capacity':'-3'}",
            "{'from':'Leeds','to':'Hull','cost':'(1, x, 3)','capacity':4}",
            "{'from':'Derby','to':'York','cost':'(3, 2, 1)'}");
  }

  @Test
  void aNetworkHasThemInItsPlacesRatesAndFlags() throws IOException {
    String sheet =
        Files.readString(Path.of("examples/tutorial/depots.csv"))
            .replace("48.86", "north")
            .replace("144,yes", "144,perhaps")
            .replace("250,2500", "250,ask")
            .replace("150,33", "150,full");
    assertThat(draft(sheet))
        .contains(
            "'lat':'north'", "'singleSource':'perhaps'", "'fixedCost':'ask'", "'loadSize':'full'");
  }

  @Test
  void thereMayBeMoreThanARefusalLists() throws IOException {
    String rows =
        IntStream.range(0, 80)
            .mapToObj(k -> "P%d,1,2,\"(%1$d, -1)\",5\n".formatted(k))
            .collect(Collectors.joining());
    assertThat(draft(",A,B,C,Supply\n" + rows + "Demand,1,2,3\n"))
        .contains("'(0, -1)'", "'(79, -1)'");
  }

  @Test
  void oneThatGoesIntoAnotherFigureIsNotHidden() throws IOException {
    String sheet = "From,To,Distance,Cost per km,Supply,Demand\nA,X,10,2,5,4\nB,X,%s,3,5,4\n";
    assertThat(draft(sheet.formatted("20"))).contains("'cost':60");
    assertThat(draft(sheet.formatted("far"))).isNull();
    assertThat(draft(sheet.formatted("#REF!").replace("2,5,4", "2,#REF!,4"))).isNull();
  }

  @Test
  void oneThatTheEditorWouldTakeWithoutAWordIsStillAFault() {
    assertThatThrownBy(() -> draft(";York;Hull;Supply\nLeeds;4,5;2.25;9\nDemand;4,5;3,5\n"))
        .hasMessageContaining("Cell ");
  }

  private static @Nullable String draft(String sheet) throws IOException {
    Supplier<List<FilePart>> files =
        () -> List.of(new FilePart(new ByteArrayInputStream(sheet.getBytes(UTF_8)), null, "a.csv"));
    byte[] json = new RequestFiles(Limits.DEFAULTS).draft(files, Map.of());
    return json == null ? null : new String(json, UTF_8).replace('"', '\'');
  }
}
