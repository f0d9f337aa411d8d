package cartage.format.convert;

import cartage.problem.Amounts;
import cartage.problem.Field;
import cartage.problem.Network;
import cartage.problem.Place;
import cartage.problem.Site;
import cartage.problem.SiteAmounts;
import java.util.ArrayList;
import java.util.List;

/**
 * A network's amounts for each place, product and period in turn. A workbook has no list of
 * products or periods, so these rows are what names them all, and in their order.
 */
final class SpeltOutAmounts {
  private SpeltOutAmounts() {}

  private static List<Amounts> of(Network network, SiteAmounts amounts) {
    List<Amounts> rows = new ArrayList<>();
    for (Place place : network.names()) {
      for (int product = 0; product < network.productCount(); product++) {
        for (int period = 0; period < network.periodCount(); period++) {
          Amounts blank =
              Amounts.at(place.name())
                  .with(
                      Amounts.PRODUCT, network.productCount() > 1 ? network.product(product) : null)
                  .with(
                      Amounts.PERIOD,
                      network.periodCount() > 1 ? network.periods().get(period) : null);
          Amounts row = blank;
          for (Field<?> field : Amounts.AMOUNT_FIELDS) {
            row = copied(field, amounts.at(place.index(), product, period), row);
          }
          if (!row.equals(blank)) {
            rows.add(row);
          }
        }
      }
    }
    return rows;
  }

  /** The network with its amounts in such rows alone, or on its places if there is one each. */
  static Network normalised(Network network) {
    SiteAmounts amounts = new SiteAmounts(network);
    if (network.productCount() == 1 && network.periodCount() == 1) {
      return network.toBuilder().places(amounts.places(0, 0)).amounts(List.of()).build();
    }
    return network.toBuilder()
        .places(network.places().stream().map(SpeltOutAmounts::withoutAmounts).toList())
        .amounts(of(network, amounts))
        .build();
  }

  private static Site withoutAmounts(Site place) {
    Site bare = place;
    for (Field<?> field : Amounts.AMOUNT_FIELDS) {
      bare = bare.with(field, null);
    }
    return bare;
  }

  private static <T> Amounts copied(Field<T> field, Site from, Amounts to) {
    return to.with(field, from.get(field));
  }
}
