package cartage.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartage.format.json.RequestReader;
import cartage.format.json.RequestWriter;
import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.Keys;

/**
 * A trip through the editor changes only what was edited. No request here has a space in a name.
 */
@QuarkusTest
class EditorRoundTripTest extends EditorTestBase {
  private static final String SHAPES =
      """
      {"name": "Shapes", "labels": {"by": "Ann"}, "sources": ["007", "\\"B\\""],
       "supply": [90.50, "unlimited"], "demand": [[1, 2, 3, 4, 5], "12.5", 1e1],
       "cost": [[0.1234567890123456789012345678901, {"points": [1, 2, 3], "height": 0.8}, null],
                [{"points": [1, 2, 4], "left": 2}, {"cuts": [[0, 1, 9], [1, 4, 5]]},
                 {"points": [100, 200, 300], "outer": [100, 200, 400]}]],
       "capacity": [[null, 9007199254740993, null], [40, null, null]], "shortagePenalty": [7, 8, 900],
       "plan": [{"from": "007", "to": "D2", "quantity": 3}],
       "options": {"method": "given", "history": "none"}}""";
  private static final String STAGES =
      """
      {"supply": [9, 9], "demand": [4, [5, 6]], "cost": [[1, 2], [3, 4]],
       "stages": {"firstDemand": [1, 2], "firstSupply": [3, 3], "secondCost": [[5, null], [7, 8]]},
       "options": {"history": "none"}}""";
  private static final String OBJECTIVES =
      """
      {"supply": [9], "demand": [4, 5],
       "objectives": [{"name": "cost", "cost": [[1, 2]], "weight": 0.30}, {"name": "time", "cost": [[4, 3]]}],
       "options": {"compromise": "weighted", "history": "none"}}""";
  private static final String LANES =
      """
      {"supply": [9, 9], "demand": [4, 5],
       "lanes": [{"from": "S2", "to": "D1", "cost": [1, 2], "capacity": 4}, {"from": "S1", "to": "D2", "cost": 3},
                 {"from": "S1", "to": "D1", "cost": null}],
       "options": {"costRange": [0, 0.50], "history": "none"}}""";
  private static final String NETWORK =
      """
      {"products": ["__proto__", "b"], "periods": ["1", "2"],
       "places": [{"name": "Mill", "group": "works", "supply": "unlimited", "fixedCost": [1, 2, 4], "open": true, "lat": 53.80, "lon": -1.55},
                  {"name": "York", "demand": 5, "singleSource": false, "storage": 3, "lat": 53.96, "lon": -1.08}],
       "amounts": [{"place": "York", "product": "b", "period": "2", "demand": 7}],
       "rates": [{"perDistance": 0.10, "mode": "road"}],
       "lanes": [{"from": "Mill", "to": "York", "mode": "rail", "productCosts": {"__proto__": [1, 2, 3]}, "leadTime": 1},
                 {"from": "York", "to": "Mill", "cost": null}],
       "limits": [{"group": "works", "maxOpen": 1}], "distance": {"unit": "mi", "circuity": 1.20}}""";

  static Stream<String> requests() {
    return Stream.of(SHAPES, STAGES, OBJECTIVES, LANES, NETWORK);
  }

  @Test
  void whatIsNotEditedStaysAsItWasWritten() {
    edit(SHAPES);
    select(1, 3);
    browser.type("6.000000000000000000010", Keys.ENTER);

    assertThat(submit())
        .isEqualTo(
            SHAPES.replace("0.8}, null]", "0.8}, 6.000000000000000000010]").replaceAll("\\s", ""));
  }

  @ParameterizedTest
  @MethodSource("requests")
  void everySheetCanBeCutAndPastedBack(String request) {
    edit(request);
    for (int sheet = 1; sheet <= sheets().size(); sheet++) {
      browser.click("#sheets label:nth-child(%d)".formatted(sheet));
      select(0, 0);
      browser.chord(Keys.CONTROL, "ax");
      assertThat(browser.texts("#grid [role=gridcell]:not([aria-readonly], [data-kind~=usual])"))
          .containsOnly("");
      browser.chord(Keys.CONTROL, "v");
    }

    assertThat(asStored(submit())).isEqualTo(asStored(request));
  }

  @Test
  void aPartIsMadeByTypingIntoItAndGoesWhenItIsEmptied() {
    String oneCost = STAGES.replace(", \"secondCost\": [[5, null], [7, 8]]", "");
    edit(oneCost);
    browser.press("Add objective");
    browser.press("Objectives");
    select(1, 0);
    browser.press("Remove objective");
    browser.press("Capacities");
    select(1, 1);
    browser.type("3", Keys.ENTER, Keys.ARROW_UP, Keys.DELETE);
    browser.press("Second stage");
    select(2, 2);
    browser.type("8", Keys.ENTER);

    assertThat(asStored(submit()))
        .isEqualTo(asStored(STAGES.replace("[[5, null], [7, 8]]", "[[1, 2], [3, 8]]")));
  }

  private static String asStored(String request) {
    return new String(
        RequestWriter.toBytes(RequestReader.readStored(request.getBytes(UTF_8))), UTF_8);
  }
}
