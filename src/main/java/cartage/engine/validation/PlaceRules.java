package cartage.engine.validation;

import cartage.engine.sort.Buckets;
import cartage.problem.Amounts;
import cartage.problem.Field;
import cartage.problem.Network;
import java.util.HashMap;
import java.util.Map;

/** Places and amounts that are out of range, belong to nothing or tie with each other. */
final class PlaceRules {
  /** The period or the product of a row that names none. */
  private static final int EVERY = -1;

  private final Network network;
  private final EntryRules entries;
  private final FaultCollector faults;

  /** Each row's place, or {@link Network#NONE} if the row names anything unknown. */
  private final int[] places;

  private final int[] periods;
  private final int[] products;

  PlaceRules(Network network, EntryRules entries, FaultCollector faults) {
    this.network = network;
    this.entries = entries;
    this.faults = faults;
    this.places = new int[network.amounts().size()];
    this.periods = new int[places.length];
    this.products = new int[places.length];
  }

  void check() {
    entries.checkFields("/places", network.places());
    entries.checkFields("/amounts", network.amounts());
    if (places.length == 0) {
      return;
    }
    resolveNames();
    int[][] byPlace = Buckets.of(places.length, network.places().size(), row -> places[row]);
    Amounts.AMOUNT_FIELDS.forEach(field -> checkTies(field, byPlace));
  }

  private void resolveNames() {
    Map<String, Integer> periodNames = new HashMap<>();
    network.periods().forEach(name -> periodNames.putIfAbsent(name, periodNames.size()));
    Map<String, Integer> productNames = new HashMap<>();
    network.products().forEach(name -> productNames.putIfAbsent(name, productNames.size()));
    for (int k = 0; k < places.length; k++) {
      Amounts row = network.amounts().get(k);
      String period = row.get(Amounts.PERIOD);
      String product = row.get(Amounts.PRODUCT);
      places[k] = network.indexOf(row.get(Amounts.PLACE));
      periods[k] = period == null ? EVERY : periodNames.getOrDefault(period, EVERY);
      products[k] = product == null ? EVERY : productNames.getOrDefault(product, EVERY);
      if (places[k] == Network.NONE) {
        entries.noSuchPlace("/amounts/" + k + "/place", row.get(Amounts.PLACE));
      }
      if (period != null && periods[k] == EVERY) {
        entries.unknown("/amounts/" + k + "/period", "period", period, network::periods);
        places[k] = Network.NONE;
      }
      if (product != null && products[k] == EVERY) {
        entries.unknown("/amounts/" + k + "/product", "product", product, network::products);
        places[k] = Network.NONE;
      }
    }
  }

  /**
   * Two rows of a place tie if they name the same, or if one names only a product and the other
   * only a period.
   */
  private void checkTies(Field<?> field, int[][] byPlace) {
    // The last row to set the field, by the period and the product that it names.
    Map<Long, Integer> setBy = new HashMap<>();
    for (int[] rows : byPlace) {
      int productOnly = Network.NONE;
      int periodOnly = Network.NONE;
      for (int row : rows) {
        Amounts amounts = network.amounts().get(row);
        if (amounts.get(field) == null) {
          continue;
        }
        boolean namesProduct = amounts.get(Amounts.PRODUCT) != null;
        Integer last = setBy.put((periods[row] + 1L) << Integer.SIZE | (products[row] + 1L), row);
        int rival = last != null && places[last] == places[row] ? last : Network.NONE;
        if (namesProduct && periods[row] == EVERY) {
          productOnly = row;
          rival = Math.max(rival, periodOnly);
        } else if (!namesProduct && periods[row] != EVERY) {
          periodOnly = row;
          rival = Math.max(rival, productOnly);
        }
        if (rival != Network.NONE) {
          faults.add(
              "/amounts/" + row + "/" + field,
              "The %s of %s is already set at /amounts/%d, and neither row names more than the other. Keep one."
                  .formatted(field, EntryRules.describe(amounts), rival));
        }
      }
    }
  }
}
