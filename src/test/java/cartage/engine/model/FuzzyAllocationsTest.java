package cartage.engine.model;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.engine.Requests;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FuzzyAllocationsTest {
  private static List<String> quantities(String fields) {
    return Requests.solve("{" + fields + "}").plan().shipments().stream()
        .map(shipment -> String.valueOf(shipment.fuzzyQuantity()))
        .toList();
  }

  @Test
  void aBalancedPlanTakesTheNarrowerSideOfEachCut() {
    assertThat(
            quantities(
                "'supply': [[2, 5, 8], [4, 5, 6]], 'demand': [[2, 3, 4], [6, 7, 8]], 'cost': [[1, 2], [9, 2]]"))
        .containsExactly("(2, 3, 3, 4)", "(0, 2, 2, 4)", "(4, 5, 5, 6)");
  }

  @Test
  void theSideWithTheDummyIsNeverTakenEvenIfItIsNarrower() {
    assertThat(quantities("'supply': [9], 'demand': [[1, 5, 9]], 'cost': [[1]]"))
        .containsExactly("(1, 5, 5, 9)");
    assertThat(quantities("'supply': [[1, 5, 9]], 'demand': [9], 'cost': [[1]]"))
        .containsExactly("(1, 5, 5, 9)");
  }

  @Test
  void aConstructiveMethodShipsTheSupplyOnATie() {
    assertThat(
            quantities(
                "'supply': [[1, 5, 9]], 'demand': [[4, 5, 6]], 'cost': [[1]], 'options': {'method': 'north-west'}"))
        .containsExactly("(1, 5, 5, 9)");
  }

  @Test
  void aPivotMovesTheLeavingQuantityRoundItsLoop() {
    // North-west ships (1, 2, 3), then 3 less that, then 5 less the second. The first leaves.
    assertThat(
            quantities(
                "'supply': [3, 4], 'demand': [[1, 2, 3], 5], 'cost': [[9, 1], [1, 9]], 'options': {'method': 'modi', 'start': 'north-west'}"))
        .containsExactly("(1, 3, 3, 5)", "(1, 2, 2, 3)", "(1, 2, 2, 3)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'supply': [5]",
        "'supply': [{'points': [4, 5, 6], 'left': 2}]",
        "'supply': [[4, 5, 6]], 'capacity': [[9]]",
        "'supply': [[4, 5, 6]], 'options': {'ranking': 'centroid'}",
        "'supply': [[4, 5, 6]], 'options': {'wholeUnits': true}",
        "'supply': [[4, 5, 6]], 'options': {'quantities': 'guaranteed', 'alpha': 0.5}"
      })
  void outsideThePapersSettingThereAreNone(String fields) {
    assertThat(quantities("'demand': [3], 'cost': [[[1, 2, 3]]], " + fields))
        .containsExactly("null");
  }

  @Test
  void quantitiesThatManyPivotsHaveMadeMeaninglessAreReadOffTheBasis() {
    SplittableRandom random = new SplittableRandom(1);
    Supplier<List<List<Integer>>> amounts =
        () ->
            random
                .ints(40, 10, 1_000_000)
                .mapToObj(size -> List.of(size - 9, size, size + 9))
                .toList();
    String table =
        "'supply': %s, 'demand': %s, 'cost': %s"
            .formatted(
                amounts.get(),
                amounts.get(),
                Stream.generate(() -> random.ints(40, 1, 1_000_000).boxed().toList())
                    .limit(40)
                    .toList());
    assertThat(quantities(table + ", 'options': {'method': 'modi', 'start': 'north-west'}"))
        .isEqualTo(quantities(table));
  }
}
