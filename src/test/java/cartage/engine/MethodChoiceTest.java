package cartage.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cartage.format.input.InputException;
import cartage.problem.Method;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which methods a request may have. */
class MethodChoiceTest {
  private static final String TABLE = "'supply': [5], 'demand': [5], 'cost': [[1]]";
  private static final String PLAN = "'plan': [{'from': 'S1', 'to': 'D1', 'quantity': 5}]";

  private static List<Method> compared(String fields) {
    return Comparison.of(Requests.parse("{" + fields + "}")).stream()
        .map(request -> request.options().method())
        .toList();
  }

  private static String wide(int lanes) {
    return "'supply': [1], 'demand': %s, 'cost': [%s]"
        .formatted(Collections.nCopies(lanes, 1), Collections.nCopies(lanes, 1));
  }

  @Test
  void aComparisonHasEveryMethodThatApplies() {
    assertThat(compared(TABLE)).hasSize(18).doesNotContain(Method.GIVEN);
    assertThat(compared(TABLE + ", " + PLAN + ", 'options': {'method': 'given'}"))
        .containsExactly(Method.values());
    assertThat(compared(wide(10_000))).contains(Method.STEPPING_STONE);
    assertThat(compared(wide(10_001))).hasSize(17).doesNotContain(Method.STEPPING_STONE);
  }

  @Test
  void aComparisonKeepsTheStartForTheMethodsThatTakeOne() {
    assertThat(
            Comparison.of(
                Requests.parse(
                    "{%s, %s, 'options': {'method': 'modi', 'start': 'given'}}"
                        .formatted(TABLE, PLAN))))
        .hasSize(19)
        .filteredOn(request -> request.options().start() == Method.GIVEN)
        .extracting(request -> request.options().method())
        .containsExactly(Method.MODI, Method.STEPPING_STONE);
  }

  private static void assertRefused(String fields, String pointer, String detail) {
    assertThatThrownBy(() -> Requests.parse("{" + fields + "}"))
        .isInstanceOfSatisfying(
            InputException.class,
            refusal ->
                assertThat(refusal.faults())
                    .anyMatch(
                        fault ->
                            fault.pointer().equals(pointer) && fault.detail().contains(detail)));
  }

  @Test
  void whatAMethodCannotTakeIsRefusedByName() {
    assertRefused(
        wide(10_001) + ", 'options': {'method': 'stepping-stone'}",
        "/options/method",
        "at most 10000 lanes, and this problem has 10001");
    assertRefused(
        TABLE + ", 'options': {'product': 'ranked-cost'}",
        "/options/product",
        "no supply or demand is fuzzy");
    assertRefused(
        TABLE + ", " + PLAN.replace("5", "[-3, -2, 1]") + ", 'options': {'method': 'given'}",
        "/plan/0/quantity",
        "ranks as -1.5");
    assertRefused(
        TABLE + ", " + PLAN + ", 'options': {'method': 'given', 'aggregate': 'max'}",
        "/options/method",
        "aggregate: max");
    assertRefused(
        TABLE
            + ", "
            + PLAN
            + ", 'options': {'method': 'modi', 'start': 'given', 'surplus': 'ship'}",
        "/options/start",
        "surplus must be keep");
  }
}
