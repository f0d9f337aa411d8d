package cartage.console;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.api.Client;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/** Someone at the console. Whatever looks for a part of the page waits for it to be there. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final String AXE = axe();

  private final ChromeDriver driver = Chromium.start();

  void open(String path) {
    driver.get(Client.ofTestService().base().resolve(path).toString());
  }

  /** Opens the console's page for a path of the API. */
  void visit(String apiPath) {
    open(apiPath.replace("/v1/", "/console/"));
  }

  String address() {
    return driver.getCurrentUrl();
  }

  /** The text that each match shows, with any run of white space as one space. */
  List<String> texts(String selector) {
    Object texts =
        run(
            """
            return [...document.querySelectorAll(arguments[0])]
                .filter((each) => each.checkVisibility())
                .map((each) => (each.innerText ?? each.textContent).replace(/\\s+/g, ' ').trim())""",
            selector);
    return ((List<?>) texts).stream().map(String::valueOf).toList();
  }

  /** Waits until the matches, taken together, say each of these. */
  void sees(String selector, String... words) {
    eventually(() -> assertThat(String.join(" ", texts(selector))).as(selector).contains(words));
  }

  /** Waits until the matches say exactly these, one each. */
  void seesExactly(String selector, String... texts) {
    eventually(() -> assertThat(texts(selector)).as(selector).containsExactly(texts));
  }

  void counts(String selector, int matches) {
    eventually(() -> assertThat(texts(selector)).as(selector).hasSize(matches));
  }

  WebElement find(String selector) {
    eventually(() -> driver.findElement(By.cssSelector(selector)));
    return driver.findElement(By.cssSelector(selector));
  }

  void click(String selector) {
    eventually(() -> driver.findElement(By.cssSelector(selector)).click());
  }

  /** Presses the first button, link or label whose text begins so. */
  void press(String text) {
    By control =
        By.xpath(
            "//*[self::button or self::a or self::label or self::summary][starts-with(normalize-space(), \"%s\")]"
                .formatted(text));
    eventually(() -> driver.findElement(control).click());
  }

  void choose(String option, String value) {
    click("select[name=%s] option[value='%s']".formatted(option, value));
  }

  /** Sends keys to whatever has the focus. */
  void type(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /** Presses a key while another is held. */
  void chord(Keys held, CharSequence key) {
    new Actions(driver).keyDown(held).sendKeys(key).keyUp(held).perform();
  }

  void reload() {
    driver.navigate().refresh();
  }

  /** Puts text into the start page's box in one go, tabs and all. */
  void paste(String text) {
    run("arguments[0].select()", find("#text"));
    driver.executeCdpCommand("Input.insertText", Map.of("text", text));
  }

  void chooseFiles(Path... files) {
    find("#files").sendKeys(Stream.of(files).map(Path::toString).collect(Collectors.joining("\n")));
  }

  void drop(Path file) {
    Map<String, Object> data =
        Map.of("items", List.of(), "files", List.of(file.toString()), "dragOperationsMask", 1);
    for (String type : List.of("dragEnter", "dragOver", "drop")) {
      driver.executeCdpCommand(
          "Input.dispatchDragEvent", Map.of("type", type, "x", 300, "y", 300, "data", data));
    }
  }

  void hover(String selector) {
    eventually(() -> new Actions(driver).moveToElement(find(selector)).perform());
  }

  /** Drags from the middle of an element. */
  void drag(String selector, int right, int down) {
    new Actions(driver).dragAndDropBy(find(selector), right, down).perform();
  }

  /** Drags from one element to another. */
  void drag(String from, String to) {
    new Actions(driver).dragAndDrop(find(from), find(to)).perform();
  }

  /** Replaces what a field holds. */
  void enter(String selector, CharSequence... keys) {
    find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), String.join("", keys));
  }

  /** Clicks something that saves a file into an empty folder, and returns that file. */
  Path download(String selector, Path folder) throws IOException {
    driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
    click(selector);
    eventually(() -> assertThat(folder).isDirectoryContaining("glob:**.{svg,json}"));
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().matches(".*\\.(svg|json)"))
          .findFirst()
          .orElseThrow();
    }
  }

  /** How many sheets the page takes, printed on paper of a size in inches. */
  long printedPages(double width, double height) {
    Object pdf =
        driver
            .executeCdpCommand(
                "Page.printToPDF", Map.of("paperWidth", width, "paperHeight", height))
            .get("data");
    String text = new String(Base64.getDecoder().decode((String) pdf), StandardCharsets.ISO_8859_1);
    return Pattern.compile("/Type /Page\\b").matcher(text).results().count();
  }

  /** The page as it stands breaks none of axe-core's rules. */
  void isAccessible() {
    // What is fading in has not yet its contrast.
    String settled =
        "return !document.querySelector('[aria-busy=true]') && !document.getAnimations().some((each) => each instanceof CSSTransition)";
    eventually(() -> assertThat(run(settled)).isEqualTo(true));
    run(AXE);
    Object violations =
        driver.executeAsyncScript(
            """
            axe.run({preload: false, resultTypes: ['violations']})
                .then(({violations}) => violations.flatMap(({id, nodes}) => nodes.map(({html}) => `${id}: ${html}`)))
                .then(arguments[0], (failure) => arguments[0]([`${failure}`]))""");
    assertThat((List<?>) violations).as(address()).isEmpty();
  }

  private static String axe() {
    try {
      return IOUtils.resourceToString("/axe.min.js", StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void confirm() {
    driver.switchTo().alert().accept();
  }

  String focused() {
    return String.valueOf(run("return document.activeElement.innerText"));
  }

  Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  /** The scheme is light or dark. */
  void emulate(int width, int height, String scheme) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
  }

  byte[] screenshot() {
    return driver.getScreenshotAs(OutputType.BYTES);
  }

  /**
   * Leaves the page, and returns what the browser has complained of: a script's errors, and all
   * that the security policy stopped. The service's refusals are the pages' to show.
   */
  List<String> leave() {
    driver.manage().deleteAllCookies();
    driver.get("about:blank");
    return driver.manage().logs().get("browser").getAll().stream()
        .map(LogEntry::getMessage)
        .filter(
            message ->
                !message.matches("\\S+ - Failed to load resource.* 4\\d\\d .*")
                    || message.contains("/assets/"))
        .toList();
  }

  static void eventually(ThrowingRunnable check) {
    Awaitility.await()
        .pollInSameThread()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(40))
        .atMost(PATIENCE)
        .ignoreExceptionsInstanceOf(WebDriverException.class)
        .untilAsserted(check);
  }

  @Override
  public void close() {
    driver.quit();
  }
}
