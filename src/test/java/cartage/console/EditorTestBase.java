package cartage.console;

import cartage.api.Client;
import java.util.List;

/** What someone does in the editor. */
abstract class EditorTestBase extends BrowserTestBase {
  /** Opens a request as its job's page would. The job need not have finished. */
  void edit(String request) {
    browser.open("/console/edit?job=" + Client.idOf(api.post("/v1/jobs", request).location()));
    isReady();
  }

  void isReady() {
    browser.sees("#editor:has(#check[aria-busy=false]) #verdict", "Ready to solve");
  }

  /** Rows and columns count from 0. */
  void select(int row, int column) {
    browser.click("#cell-%d-%d".formatted(row, column));
  }

  /** Pastes a range, as another program would have copied it. */
  void paste(String range) {
    browser.run(
        """
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', arguments[0]);
        document.activeElement.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true}))""",
        range);
  }

  /** Waits until the rows read so, each after its number. */
  void seesRows(String... rows) {
    browser.seesExactly("#grid .tabulator-row", rows);
  }

  List<String> sheets() {
    return browser.texts("#sheets label");
  }

  /** Presses Solve, and returns the request that the new job has. */
  String submit() {
    browser.press("Solve");
    browser.find("#heading");
    return api.get("/v1/jobs/" + browser.address().replaceFirst(".*/", "") + "/request").text();
  }
}
