package cartage.console;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.api.Client;
import cartage.api.Samples;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The questions that follow a plan, and their answers. */
@QuarkusTest
class AskingTest extends BrowserTestBase {
  @Test
  void aCostAndADemandAreChangedAndTheNewPlanIsSetBesideTheOld() {
    browser.visit(solve(WEEK.replace("Leeds", MARKUP), ""));
    browser.press("List");
    browser.click("[aria-label='What if Derby to Hull changed?']");
    browser.sees("#what-if", "In this plan it counts as 7.");
    browser.type("1,5", Keys.ENTER);
    browser.sees("#what-if [role=alert]", "\"1,5\" has a decimal comma");
    browser.isAccessible();

    browser.enter("[name=value]", "(3, 4, 5)");
    browser.press("Add another change");
    browser.click(".change:last-child [value=demand]");
    browser.enter("[name=place]", "York");
    browser.sees("#what-if", "In this plan it counts as 50.");
    browser.enter(".change:last-child [name=value]", "60", Keys.ENTER);

    // Derby now sends Hull the 40 that Bath leaves it: 60 × 4 + 10 × 5 + 40 × 4 + 40 × 3 = 570.
    browser.seesExactly("h1", "Week 51 · Derby to Hull at (3, 4, 5), York wants 60");
    browser.sees("#first-line", "−20", "From 590 to 570, 3.39% less.");
    browser.seesExactly(
        "#differences tbody tr",
        MARKUP + " to Hull Less 40 10 −30",
        "Derby to Hull More 10 40 +30",
        MARKUP + " to York More 50 60 +10");
    browser.counts("#before .band", 4);
    browser.counts("#after .band.busy", 2);
    browser.counts("#after .band.warn", 1);
    browser.counts("#odd", 0);
  }

  /** At 1,200 a unit, Derby still sends Bath its 40: 590 + 40 × 1,197. */
  @Test
  void aNewValueIsReadAsTheEditorReadsACell() {
    browser.visit(solve(WEEK, ""));
    browser.press("What if…");
    browser.enter("[name=from]", "Derby");
    browser.enter("[name=to]", "Bath");
    browser.enter("[name=value]", "n/a", Keys.ENTER);
    browser.sees("#what-if [role=alert]", "is no value");
    browser.enter("[name=value]", "£1,200.00", Keys.ENTER);
    browser.sees("#first-line", "From 590 to 48,470");
  }

  @Test
  void aLaneThatIsClosedLeavesAShortageWhichTheComparisonWarnsOf() {
    browser.visit(solve(WEEK, ""));
    browser.press("What if…");
    browser.click("[value=close-lane]");
    browser.enter("[name=from]", "Derby");
    browser.enter("[name=to]", "Bath", Keys.ENTER);

    browser.sees("#first-line", "It leaves 40 more of the demand unmet.", "40 short");
    browser.sees("#summary tbody", "Total cost 590 470 −120");
    browser.counts("#summary .delta.good", 0);
    browser.sees("#differences", "Derby to Bath Dropped 40 0 −40");
    browser.counts("#after .band.dropped", 1);
  }

  /** This also takes the picture that docs/console.png is a copy of. */
  @Test
  void aDepotIsClosedAndBothMapsMoveTogether() throws IOException {
    browser.emulate(1280, 1190, "light");
    browser.visit(solve(example("which-depots"), ""));
    browser.sees("#sites", "4 of the 6 sites that could close are open");
    browser.click("[aria-label='What if Valence closed?']");
    browser.press("Solve");

    browser.sees(".sides", "Opens Nîmes", "Closes Valence");
    browser.counts(".map .land[d]", 2);
    browser.sees("#after .name.unused", "Valence");
    browser.sees("#before .name.unused", "Nîmes");
    Files.write(Path.of("target", "console.png"), browser.screenshot());
    browser.isAccessible();

    String coast = browser.find("#after .land").getDomAttribute("d");
    browser.click("#before [aria-label='Zoom in']");
    assertThat(browser.find("#after .land").getDomAttribute("d"))
        .isNotEqualTo(coast)
        .isEqualTo(browser.find("#before .land").getDomAttribute("d"));
  }

  /** The last section of docs/tutorial.md. */
  @Test
  void theTutorialsDecisionIsReachedInABrowser() {
    browser.open("/");
    browser.sees("#method-summary", "exact");
    browser.drop(Path.of("examples/tutorial/depots.csv").toAbsolutePath());
    browser.press("Solve");
    browser.seesExactly("#total", "37,003.22");
    browser.counts(".map .land[d]", 1);
    browser.press("What if…");
    browser.click("[value=close-place]");
    browser.enter("[name=place]", "Valence", Keys.ENTER);
    browser.seesExactly("h1", "depots.csv · Valence closed");
    browser.seesExactly("#total", "+157.06");
    browser.sees(".sides", "Opens Nîmes", "Closes Valence");
  }

  @Test
  void anyTwoJobsAreCompared() {
    String other = solve(WEEK, "method=north-west");
    String infeasible = solve(Samples.INFEASIBLE, "");
    browser.visit(solve(WEEK.replace("[90, 80]", "[100, 80]"), "") + "/compare");

    browser.click("#chooser [value='" + Client.idOf(infeasible) + "']");
    browser.click("#chooser button");
    browser.sees("#first-line", "The other job has no plan");
    browser.enter("#chooser input", UUID.randomUUID().toString(), Keys.ENTER);
    browser.sees("#content", "There is no such job");
    browser.enter("#chooser input", other, Keys.ENTER);
    browser.sees("#first-line", "From 590 to 570");
  }

  @Test
  void sensitivityIsShownOnTheLanesThemselves() {
    browser.visit(solve(WEEK.replace("[9, 7,", "[6.2, 7,"), ""));
    browser.press("How far can each cost move?");

    // York by way of Derby is only 0.2 dearer, which ties down three of the lanes in use.
    browser.sees("#sensitivity tbody tr:first-child", "Derby to Hull 7 5 to 7.2");
    browser.counts("#flows .band.bad", 2);
    browser.counts("#change", 0);
    browser.press("List");
    browser.seesExactly("#flows .range", "up to 4.2", "4.8 to 7", "5 to 7.2", "any");
    browser.isAccessible();
    browser.press("Table");
    browser.sees("#flows tbody tr:nth-child(2) td:nth-child(2)", "6 or more");
  }

  @Test
  void randomDrawsMakeAHistogramAndEachDrawOpens() {
    browser.visit(solve(WEEK.replace("Leeds", MARKUP), ""));
    browser.press("Try random draws");
    browser.enter("[name=samples]", "20", Keys.ENTER);

    browser.sees("#spread-of-costs", "All 20 draws have a valid plan");
    for (String series : List.of("good", "warn")) {
      Browser.eventually(
          () ->
              assertThat(
                      browser.run(
                          """
                          return [...document.querySelectorAll(`.column.${arguments[0]} title`)]
                              .reduce((draws, bin) => draws + Number(bin.textContent.match(/: (\\d+)/)[1]), 0)""",
                          series))
                  .isEqualTo(20L));
    }
    browser.sees("#lanes-used", MARKUP + " to York");
    browser.counts("#odd", 0);
    browser.isAccessible();

    browser.click("#jobs th > a");
    browser.sees("#spread", "known exactly");
  }

  @Test
  void theCostOfProtectionIsTraced() {
    browser.visit(solve(WEEK, ""));
    browser.press("What is the price of protection?");

    // At their worst, Leeds to York adds 50 × 2, and Derby to Bath 40 × 1.
    browser.seesExactly("#protection tbody td:nth-child(4)", "590", "690", "730", "730", "730");
    browser.counts("#protection .dot", 15);
    browser.isAccessible();
    browser.press("1 lane");
    browser.sees("#hedge", "Hedged cost 690");
  }
}
