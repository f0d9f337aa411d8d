package cartage.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The editor as a spreadsheet. */
@QuarkusTest
class EditorTest extends EditorTestBase {
  @Test
  void aBlankTableIsPastedIntoAndTypedIntoAndSolved() {
    browser.open("/");
    browser.press("New table");
    browser.sees("#check", "Still to fill in", "Supply of S3", "Demand of D4");
    browser.counts("#grid [aria-invalid=true]", 0);
    browser.isAccessible();

    browser.chord(Keys.CONTROL, Keys.HOME);
    paste(
        "\tYork\tHull\tBath\tSupply\r\nLeeds\t(2, 4, 6)\t£5.00\t-\t90\r\nDerby\r\nDemand\t50\t50\t40\r\n");
    select(2, 1);
    browser.type("9", Keys.TAB, "7", Keys.ARROW_RIGHT, "(2, 3, 4)", Keys.TAB, "80", Keys.ENTER);

    seesRows(
        "1 York Hull Bath Supply",
        "2 Leeds (2, 4, 6) 5 90",
        "3 Derby 9 7 (2, 3, 4) 80",
        "4 Demand 50 50 40");
    browser.counts("#grid .shape", 2);
    browser.sees("#check", "Open lanes 5", "To spare 30");
    browser.press("Solve");
    browser.seesExactly("#total", "590");
  }

  @Test
  void aBadCellSaysWhyWhileItIsTypedAndHoldsUpTheSolve() {
    edit(WEEK);
    browser.type("(6, 4, 2)");
    browser.sees("#cell:has(~ #grid input[aria-invalid=true])", "Leeds to York", "decrease");
    browser.isAccessible();
    browser.type(Keys.ESCAPE);
    browser.seesExactly("#grid .active", "(2, 4, 6)");

    // Only the request as a whole shows what is wrong with this one.
    select(2, 0);
    browser.type("Leeds");
    browser.sees("#cell-note", "already the name");
    browser.type(Keys.ESCAPE, Keys.TAB, MARKUP, Keys.ENTER);
    browser.press("Solve");

    browser.seesExactly("#grid:focus-within .active[aria-invalid=true]", MARKUP);
    browser.sees("#check", "Derby to York", MARKUP, "is not a number");
    browser.counts("#odd", 0);
    browser.isAccessible();
  }

  @Test
  void aSheetOpensWithItsBadCellsMarkedAndIsMendedThere() {
    browser.open("/");
    browser.paste(
        ";York;Hull;Bath;Supply\nLeeds;(6, 4, 2);5;-;90\nDerby;9;seven;3;\nDemand;50;50;-40\n");
    browser.press("Edit in a grid");
    browser.seesExactly("#grid [aria-invalid=true]", "(6, 4, 2)", "seven", "-40");
    browser.sees("#check", "Still to fill in", "Supply of Derby");
    browser.type("4", Keys.ENTER, Keys.ARROW_RIGHT, "7", Keys.TAB, Keys.TAB, "80", Keys.ENTER);
    browser.type(Keys.ARROW_LEFT, "40", Keys.ENTER);
    browser.press("Solve");
    browser.seesExactly("#total", "590");
  }

  @Test
  void labelsAreChangedAddedAndRemovedAndNoneTakesAnothersPlace() {
    edit(WEEK.replaceFirst("\\{", "{\"labels\": {\"by\": \"Ann\", \"old\": \"x\"}, "));
    browser.press("Labels");
    select(1, 0);
    browser.press("Remove label");
    select(0, 1);
    browser.type(MARKUP, Keys.ENTER, Keys.HOME, "by");
    browser.sees("#cell-note", "There is a label \"by\" already");
    browser.type(Keys.ENTER);
    browser.sees("#trouble", "already");
    browser.type("2026", Keys.TAB, "yes", Keys.ENTER, Keys.HOME, "a:b", Keys.ENTER);
    seesRows("1 by " + MARKUP, "2 2026 yes", "3 a:b", "4");
    browser.seesExactly("#grid [aria-invalid=true]", "a:b");
    select(2, 0);
    // This is how a spreadsheet copies an empty cell.
    paste("\r\n");
    submit();
    browser.counts("#facts .tag", 2);
    browser.sees("#facts", "by: " + MARKUP, "2026: yes");
  }

  @Test
  void aFaultyRequestIsDownloadedWithAWordOnItsOptions(@TempDir Path folder) throws IOException {
    edit(WEEK);
    browser.type("many", Keys.ENTER);
    browser.choose("method", "least-cost");
    assertThat(browser.download("#download", folder)).content().contains("\"many\"");
    browser.sees("#trouble", "not the options that you changed");
  }

  @Test
  void placesComeAndGoAndEachStepIsUndoneAsOne() {
    edit(WEEK);
    select(1, 2);
    browser.press("Remove destination");
    browser.press("Add source");
    browser.type("Ely", Keys.TAB);
    paste("1\t2\t30");
    seesRows(
        "1 York Bath Supply",
        "2 Leeds (2, 4, 6) 90",
        "3 Ely 1 2 30",
        "4 Derby 9 (2, 3, 4) 80",
        "5 Demand 50 40");

    browser.chord(Keys.CONTROL, "zzzz");
    seesRows(
        "1 York Hull Bath Supply",
        "2 Leeds (2, 4, 6) 5 90",
        "3 Derby 9 7 (2, 3, 4) 80",
        "4 Demand 50 50 40");
    browser.press("Redo");
    browser.sees("#check", "Sources 2 Destinations 2");

    select(1, 1);
    paste("1\t1\t1\t1\n2\t2\t2\t2\n");
    seesRows(
        "1 York Bath D3 D4 Supply", "2 Leeds 1 1 1 1 90", "3 Derby 2 2 2 2 80", "4 Demand 50 40");
  }

  @Test
  void aReloadKeepsTheCellsTheOptionsTheUndoAndWhatIsHalfTyped() {
    edit(WEEK);
    browser.choose("method", "least-cost");
    select(1, 2);
    browser.type("55", Keys.ENTER, "(6, 7");
    browser.reload();

    browser.sees("#cell", "Derby to Hull", "(6, 7");
    browser.type(", 9)", Keys.ENTER);
    browser.sees("#grid", "Leeds (2, 4, 6) 55", "Derby 9 (6, 7, 9)");
    browser.chord(Keys.CONTROL, "zz");
    browser.sees("#grid", "Leeds (2, 4, 6) 5 90", "Derby 9 7");

    String draft = browser.address();
    browser.press("Start");
    browser.click("#drafts a");
    isReady();
    assertThat(browser.address()).isEqualTo(draft);
    assertThat(submit()).contains("\"method\":\"least-cost\"");

    browser.press("Start");
    browser.press("Discard");
    browser.confirm();
    browser.counts(
        "#drafts a[href='%s']".formatted(draft.replaceFirst(".*/console", "/console")), 0);
    browser.open(draft);
    browser.sees("main", "No such draft");
  }

  @Test
  void aNetworksLanesFollowTheirPlaces() {
    browser.open("/");
    browser.press("New network");
    browser.sees("#cell", "Place 1, name");
    paste("name\tdemand\tsupply\nMill\t\tunlimited\nYork\t10\nHull\t(4, 5, 6)\n");
    browser.press("Lanes");
    select(0, 0);
    paste("Mill\tYork\t2\nMill\tHull\t3\nYork\tHul\t1\n");
    browser.seesExactly("#grid [aria-invalid=true]", "Hul");
    browser.isAccessible();
    select(2, 1);
    browser.type("Hull", Keys.ENTER);

    browser.press("Places");
    select(0, 0);
    browser.type(MARKUP, Keys.ENTER);
    browser.press("Remove place");
    browser.press("Lanes");

    seesRows("1 " + MARKUP + " Hull 3", "2");
    browser.counts("#odd", 0);
    browser.press("Solve");
    browser.seesExactly("#total", "15");
  }

  @Test
  void aFileAndAnExampleOpenWithTheirOptions() throws IOException {
    browser.open("/");
    browser.press("British depots");
    browser.press("Edit in a grid");

    browser.seesExactly("h1", "British depots");
    browser.sees("#check", "Sources 9 Destinations 44");
    assertThat(browser.find("[name=costRange]").getDomProperty("value")).isEqualTo("0,0.5,1");

    browser.emulate(1280, 760, "light");
    browser.press("Start");
    browser.press("More supply than demand");
    browser.press("Edit in a grid");
    isReady();
    browser.counts("#grid .shape", 15);
    select(2, 2);
    browser.type("(9, 5, 12)");
    browser.sees("#cell-note", "decrease");
    Files.write(Path.of("target", "editor.png"), browser.screenshot());
  }

  @Test
  void theKeyboardCanLeaveTheGrid() {
    edit(WEEK);
    browser.type(Keys.TAB);
    browser.sees("#cell:has(~ #grid:focus-within)", "Leeds to Hull");
    browser.type(Keys.ESCAPE, Keys.TAB);
    browser.counts("#options:focus-within", 1);
  }

  @Test
  void ofAMillionCellsOnlyThoseInViewAreMade() {
    String amounts = String.join(",", Collections.nCopies(1000, "1"));
    String costs =
        IntStream.range(0, 1000)
            .mapToObj(row -> "[" + amounts.replaceFirst("1$", String.valueOf(row)) + "]")
            .collect(Collectors.joining(","));
    edit("{\"supply\": [%s], \"demand\": [%1$s], \"cost\": [%s]}".formatted(amounts, costs));

    browser.chord(Keys.CONTROL, Keys.END);
    browser.type(Keys.ARROW_UP, Keys.ARROW_LEFT);
    browser.sees("#cell", "S1000 to D1000 999");
    browser.sees("#grid .tabulator-header", "Source", "D1000 Supply");
    browser.type("0.25", Keys.ENTER);
    browser.seesExactly("#cell-1000-1000", "0.25");
    assertThat(browser.texts("#grid .tabulator-cell")).hasSizeBetween(100, 600);
  }
}
