package cartage.console;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.api.Client;
import cartage.api.Samples;
import cartage.api.access.TestKeys;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** What holds for the console as a whole. */
@QuarkusTest
class EveryPageTest extends BrowserTestBase {
  @Inject TestKeys keys;

  @AfterEach
  void leaveTheServiceWithoutKeys() {
    keys.clear();
  }

  @Test
  void namesThatLookLikeMarkupStayTextAndEveryPageIsAccessible() {
    String request =
        Samples.with(WEEK, "\"labels\": {\"by\": \"" + MARKUP + "\"}")
            .replace("Week 51", MARKUP)
            .replace("Leeds", MARKUP)
            .replace("York", "__proto__");

    pagesOf(request)
        .forEach(
            (page, part) -> {
              browser.visit(page);
              browser.sees(part, MARKUP);
              browser.counts("#odd", 0);
              browser.isAccessible();
            });
  }

  @Test
  void noPageIsWiderThanAPhoneAndAllAreDarkWhenAsked() {
    browser.emulate(360, 740, "dark");
    String name = "Northumberland".repeat(10);

    pagesOf(WEEK.replace("Leeds", name).replace("Week 51", name))
        .forEach(
            (page, part) -> {
              browser.visit(page);
              browser.sees(part, name);
              fitsInTheDark(page);
            });
    browser.open("/console/batches");
    browser.sees("#batches", "Comparison");
    fitsInTheDark("batches");

    browser.emulate(360, 740, "light");
    assertThat(redOfThePage()).isGreaterThan(200);
  }

  @Test
  void aKeyShowsItsOwnTenantsJobsUntilSignOut() {
    Client rival = keys.clientOf("console-rival");
    String theirs = rival.solve(Samples.small(7));
    String key = keys.create("console-acme");
    String ours = api.withKey(key).solve(WEEK);

    browser.visit(ours);
    browser.find("[name=key]").sendKeys("wrong", Keys.ENTER);
    browser.sees("#trouble", "unknown");
    browser.find("[name=key]").sendKeys(Keys.chord(Keys.CONTROL, "a"), key, Keys.ENTER);
    browser.seesExactly("#total", "590");
    browser.seesExactly("#tenant", "console-acme");
    assertThat(browser.run("return document.cookie + localStorage.length")).isEqualTo("0");

    browser.press("Jobs");
    browser.seesExactly("#jobs th > a", "Week 51");
    browser.visit(theirs);
    browser.seesExactly("h1", "Not Found");

    browser.press("Sign out");
    browser.seesExactly("h1", "Sign in");
  }

  /** Each page that shows the request, with the part of it in which the first source or name is. */
  private Map<String, String> pagesOf(String request) {
    String job = solve(request, "method=modi&history=full");
    Map<String, String> pages = new LinkedHashMap<>();
    pages.put("/console/jobs", "#jobs");
    pages.put(job, "#content:has(.band) #prices");
    pages.put(job + "/compare?with=" + Client.idOf(job), "#content:has(.band) #summary");
    pages.put(job + "/steps", "#content:has(#cost-chart .picture) .tableau");
    pages.put(job + "/steps?step=2&practice", "#step:has(.pick) .tableau");
    pages.put(job + "/problem", "#problem");
    pages.put("/?job=" + Client.idOf(job), "#preview");
    pages.put("/console/edit?job=" + Client.idOf(job), "#grid");
    pages.put(api.post("/v1/comparisons?wait=60", request).location(), "#comparison");
    return pages;
  }

  private void fitsInTheDark(String page) {
    assertThat(
            browser.run(
                "const page = document.documentElement; return page.scrollWidth - page.clientWidth"))
        .as(page)
        .isEqualTo(0L);
    assertThat(redOfThePage()).as(page).isLessThan(50);
  }

  private long redOfThePage() {
    return (Long)
        browser.run("return Number(getComputedStyle(document.body).backgroundColor.match(/\\d+/))");
  }
}
