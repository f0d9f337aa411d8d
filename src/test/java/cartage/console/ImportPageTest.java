package cartage.console;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.format.Uploads;
import cartage.number.Rational;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** A planner brings sheets to the Import page. */
@QuarkusTest
class ImportPageTest extends BrowserTestBase {
  /** Either matrix could be the costs. By the second, the best plan is 40 × 1 + 20 × 2 + 35 × 9. */
  private static final String TWO_MATRICES =
      """
      Alpha,York,Hull
      Leeds,4,5
      Derby,7,3

      Beta,York,Hull
      Leeds,1,2
      Derby,9,9

      Plant,Supply
      Leeds,60
      Derby,50

      Shop,Demand
      York,40
      Hull,55
      """;

  @TempDir Path folder;

  @BeforeEach
  void startAgain() {
    browser.open("/console/import");
    browser.find("#work[aria-busy=false]");
    browser.run("document.getElementById('clear').click()");
    browser.sees("#drop", "Drop one file or several");
  }

  @Test
  void aDraggedRangeSettlesADoubtAndItsMappingServesAgain(@TempDir Path downloads)
      throws IOException {
    Path week = file("week 51.csv", TWO_MATRICES);
    browser.drop(week);
    browser.sees("#outcome", "1 thing to put right", "The costs may be B2:C3 or B6:C7");
    browser.seesExactly(".sheet .role", "Costs?", "Costs?", "Not read yet", "Not read yet");
    browser.isAccessible();

    // The headings and the names come with the drag, and are no part of the range.
    browser.drag(cell(5, 1), cell(7, 3));
    browser.counts("[aria-selected=true]", 9);
    browser.press("Costs");
    browser.sees("#outcome", "Ready to solve");
    browser.seesExactly(".sheet .role", "Left out", "Costs", "Supplies", "Demands");
    browser.sees("#mapping", "cartage solve 'week 51.csv' --mapping 'week 51.mapping.json'");
    browser.isAccessible();

    Path mapping = browser.download("#save", downloads);
    assertThat(mapping).hasFileName("week 51.mapping.json");
    assertThat(Uploads.total(Uploads.read(TWO_MATRICES, "mapping=" + Files.readString(mapping))))
        .isEqualTo(Rational.of(395));

    browser.press("Start again");
    browser.chooseFiles(week, mapping);
    browser.seesExactly(".entries li", "Costs B6:C7 ×");
    browser.open("/console/import");
    browser.sees("#outcome", "Ready to solve");
    browser.press("Solve");
    browser.seesExactly("#total", "395");
  }

  @Test
  void theKeyboardAloneGivesRolesAcrossSeveralFiles() throws IOException {
    browser.chooseFiles(
        file("a.csv", "Cost,York,Hull\nLeeds,4,5\nDerby,7,3\n"),
        file("b.csv", "Aa,Bb,Cc\nLeeds,1,60\nDerby,2,50\n"),
        file("demand.csv", "York,40\nHull,55\n"));
    browser.seesExactly("#sheets h2", "a.csv", "b.csv", "demand.csv");
    browser.sees("#standing", "to put right");

    browser.run("document.querySelector('.sheet [tabindex=\"0\"]').focus()");
    browser.type(Keys.TAB, Keys.END, Keys.ARROW_DOWN);
    browser.find(":focus").sendKeys(Keys.chord(Keys.SHIFT, Keys.ARROW_DOWN));
    assertThat(browser.find("#range").getDomProperty("value")).isEqualTo("b!C2:C3");
    browser.type(Keys.ENTER, Keys.TAB);
    assertThat(browser.focused()).isEqualTo("Supplies");
    browser.type(Keys.ENTER);
    browser.sees("#standing", "Ready to solve");
    browser.sees("#preview", "Supply 110", "Demand 95");

    browser.click("[aria-label='Remove b!C2:C3']");
    browser.sees("#standing", "to put right");
  }

  @Test
  void aFaultLeadsToItsCellAndAnOptionCanMendIt() throws IOException {
    browser.chooseFiles(file("t.csv", ";York;Supply\nLeeds;4;1.200\nDemand;40;\n"));
    browser.press("Cell C2");
    assertThat(browser.find(".sheet .faulty:focus").getText()).contains("1.200");
    browser.choose("decimal", "comma");
    browser.sees("#preview", "Supply 1,200");
  }

  @Test
  void aMappingOutlastsABadFileABadOptionAndAReload() throws IOException {
    browser.chooseFiles(file("week.csv", TWO_MATRICES));
    browser.sees("#standing", "to put right");
    browser.find("#mapping-file").sendKeys(file("roles.txt", "cost=Beta").toString());
    browser.sees("#standing", "Ready to solve");
    browser.find("#mapping-file").sendKeys(file("bad.json", "{\"csot\": \"B2\"}").toString());
    browser.sees("#trouble", "There is no role \"csot\"");
    browser.seesExactly(".entries li", "Costs Beta ×");

    browser.enter("[name=encoding]", "none", Keys.TAB);
    browser.sees("#outcome", "no known encoding");
    browser.open("/console/import");
    browser.sees("#outcome", "no known encoding");
    browser.seesExactly(".entries li", "Costs Beta ×");
  }

  @Test
  void aLongListIsFoldedAndItsColumnsCanStillBeSelectedWhole() throws IOException {
    String lanes =
        IntStream.range(0, 600)
            .mapToObj(k -> "S%d,D%d,9,2,50,10".formatted(k / 30, k % 30))
            .collect(Collectors.joining("\n", "From,To,Aa,Bb,Supply,Demand\n", "\n"));
    browser.chooseFiles(file("lanes.csv", lanes));
    browser.seesExactly(".sheet tr.fold th", "599");
    browser.click(".sheet thead th:nth-child(5)");
    browser.press("Costs");
    browser.seesExactly(".entries li", "Costs D:D ×");
    browser.press("Solve");
    browser.seesExactly("#total", "600");
  }

  @Test
  void aWorkbookComesFromTheStartPageAndGoesOnToTheEditor() throws IOException {
    browser.open("/");
    browser.chooseFiles(Files.write(folder.resolve("table.xlsx"), Uploads.sample("table.xlsx")));
    browser.press("See the sheet");
    browser.sees(".sheet .role", "Costs", "Supplies", "Demands");
    String source = browser.texts("#preview tbody th").get(0);
    browser.press("Open in the editor");
    browser.sees(".tabulator", source);
  }

  @Test
  void textStaysTextOnAPhoneInTheDark() throws IOException {
    browser.emulate(360, 740, "dark");
    String name = "<i id=odd>" + "Northumberland".repeat(4) + ".csv";
    browser.chooseFiles(
        file(name, "Cost,York,Supply\n" + MARKUP + ",<i id=odd>,60\nLeeds,4,5\n"),
        file("demand.csv", "York,40\n"));
    browser.sees(".sheet", MARKUP);
    browser.sees("#sheets h2", name);
    browser.sees("#outcome", "<i id=odd>");
    browser.enter("#range", MARKUP);
    browser.press("Leave out");
    browser.sees(".entries", MARKUP);
    browser.isAccessible();
    browser.counts("#odd", 0);
    assertThat(browser.run("return document.documentElement.scrollWidth")).isEqualTo(360L);
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Both count from 1. */
  private static String cell(int row, int column) {
    return ".sheet tbody tr:nth-child(%d) td:nth-of-type(%d)".formatted(row, column);
  }
}
