package cartage.console;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.api.Samples;
import cartage.format.Workbooks;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

@QuarkusTest
class StartPageTest extends BrowserTestBase {
  private static final String TABLE =
      """
      \tYork\tHull\tBath\tSupply
      Leeds\t(2, 4, 6)\t5\t-\t90
      Derby\t9\t7\t(2, 3, 4)\t80
      Demand\t50\t50\t40
      """;

  @BeforeEach
  void openTheStartPage() {
    browser.open("/");
    browser.sees("#method-summary", "exact");
  }

  @Test
  void theFirstExampleIsTwoClicksFromItsPlan() {
    browser.press("British depots");
    browser.sees("#preview", "Sources 9", "Destinations 44");
    browser.press("Solve");

    browser.sees("#standing", "No plan is cheaper");
    var result = api.read("/v1/jobs/" + browser.address().replaceFirst(".*/", "") + "/result");
    browser.seesExactly(
        "#total", String.format(Locale.ROOT, "%,.2f", result.path("totalCost").decimalValue()));
    browser.counts("#flows .band", result.path("shipments").size());
    browser.counts("#membership .range .dot", 6);
  }

  @Test
  void everyExampleIsUnderstood() {

    assertThat(browser.texts("#examples b")).hasSizeGreaterThan(1);
    for (String name : browser.texts("#examples b")) {
      browser.press(name);
      browser.seesExactly("#chosen b", name);
      browser.sees("#preview[aria-busy=false]", "As understood");
    }
  }

  @Test
  void anUnlimitedSupplyIsShownAsSuch() {
    browser.paste("{\"supply\": [\"unlimited\", 3], \"demand\": [5], \"cost\": [[2], [1]]}");

    browser.seesExactly("#preview tbody tr", "S1 2 unlimited", "S2 1 3", "Demand 5");
    browser.sees("#preview .figures", "Supply Unlimited");
  }

  @Test
  void aPastedTableIsShownAsUnderstoodAndSolvedByTheChosenMethod() {
    browser.paste(TABLE);
    browser.seesExactly(
        "#preview tbody tr",
        "Leeds ≈ 4 (2, 4, 6) 5 closed 90",
        "Derby 9 7 ≈ 3 (2, 3, 4) 80",
        "Demand 50 50 40");
    browser.sees("#preview .figures", "To spare 30");

    browser.choose("method", "least-cost");
    browser.choose("surplus", "ship");
    browser.press("Solve");

    browser.sees("#facts", "Least cost");
    browser.sees("#extraDelivery", "Delivered beyond demand 30 in all");
  }

  @Test
  void aBadCellIsMarkedUntilItIsPutRight() {
    browser.paste(TABLE.replace("\t7\t", "\tseven\t"));
    browser.seesExactly("td.faulty", "seven");
    browser.press("Solve");
    browser.press("Cell C3");
    assertThat(browser.focused()).isEqualTo("seven");

    browser.paste(TABLE);
    browser.press("Solve");
    browser.seesExactly("#total", "590");
  }

  @Test
  void aDroppedWorkbookHasItsBadCellMarked(@TempDir Path folder) throws IOException {
    byte[] workbook =
        Workbooks.make(
            book ->
                Workbooks.sheet(book, "Week", ";York;Hull;Supply¶Leeds;4;(3, 2, 1);9¶Demand;4;5"));
    browser.drop(Files.write(folder.resolve("week.xlsx"), workbook));

    browser.sees("#preview .notice", "Cell Week!C2");
    browser.seesExactly("td.faulty", "(3, 2, 1)");
    browser.press("Edit in a grid");
    browser.seesExactly("#grid [aria-invalid=true]", "(3, 2, 1)");
  }

  @Test
  void aFileSavedAgainSinceItWasChosenIsAskedForAgain(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("week.tsv"), TABLE);
    Files.setLastModifiedTime(file, FileTime.from(Instant.now().minusSeconds(60)));
    browser.chooseFiles(file);
    browser.sees("#preview", "As understood");

    Files.writeString(file, TABLE.replace("90", "100"));
    browser.press("Solve");

    browser.sees("#trouble", "week.tsv has changed");
  }

  @Test
  void faultsInJsonAreListedAndThenMarkedInTheEditor() {
    browser.paste(WEEK.replace("[2, 3, 4]", "[4, 3, 2]").replace("90", "\"ninety\""));

    browser.sees("#preview .notice", "/supply/0", "/cost/1/2");
    browser.press("Edit in a grid");
    browser.seesExactly("#grid [aria-invalid=true]", "ninety", "(4, 3, 2)");
  }

  @Test
  void aRefusedOptionIsExplainedUnderItsField() {
    browser.paste(TABLE);
    browser.sees("#preview", "As understood");
    browser.choose("quantities", "guaranteed");
    browser.find("[name=alpha]").sendKeys(Keys.chord(Keys.CONTROL, "a"), "7");

    browser.sees("[name=alpha][aria-invalid=true] + .fault", "alpha is 7");
    browser.sees("#preview", "As understood");
  }

  @Test
  void anotherMethodDropsTheStartThatTheFileAskedFor() {
    browser.visit(solve(example("sadda"), ""));
    browser.press("Change and solve again");
    browser.sees("#verdict", "Ready to solve");
    assertThat(browser.find("[name=start]").getDomProperty("value")).isEqualTo("least-cost");

    browser.choose("method", "north-west");
    browser.press("Solve");

    browser.sees("#facts", "North-west corner");
  }

  @Test
  void severalFilesMakeABatchInWhichABadOneFailsAlone(@TempDir Path folder) throws IOException {
    browser.chooseFiles(
        Files.writeString(folder.resolve("good.json"), Samples.small(1)),
        Files.writeString(folder.resolve("bad.tsv"), TABLE.replace("90", "many")));
    browser.sees("#preview", "A batch");
    browser.press("Solve");

    browser.sees("#progress", "1 solved", "1 failed");
    browser.sees("#jobs", "job 1", "Optimal", "Cell E2");
  }

  @Test
  void theKeyboardAloneSolvesAnExample() {
    tabTo("Multipliers, step by step");
    browser.type(Keys.ENTER);
    browser.sees("#preview", "As understood");
    tabTo("Solve");
    browser.type(Keys.ENTER);
    browser.seesExactly("#total", "49");
    tabTo("Steps");
    browser.type(Keys.ENTER);
    browser.sees("#position", "Step 1 of");
  }

  private void tabTo(String text) {
    for (int tabs = 0; tabs < 40 && !browser.focused().startsWith(text); tabs++) {
      browser.type(Keys.TAB);
    }
    assertThat(browser.focused()).startsWith(text);
  }
}
