package cartage.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What holds at each place of a network for each product and period, once its rows of {@link
 * Amounts} are applied. The network must have no faults.
 */
public final class SiteAmounts {
  private final Network network;
  private final int periods;

  /**
   * By product, then by period and then by place. Null where no row applies, and empty if there is
   * none.
   */
  private final @Nullable Site[] overridden;

  public SiteAmounts(Network network) {
    this.network = network;
    periods = network.periodCount();
    int products = network.productCount();
    overridden =
        new Site
            [network.amounts().isEmpty()
                ? 0
                : Math.toIntExact((long) products * periods * network.places().size())];
    Map<@Nullable String, Integer> productNamed = positions(network.products());
    Map<@Nullable String, Integer> periodNamed = positions(network.periods());
    for (Amounts row : network.amounts().stream().sorted(Amounts.BY_PRECEDENCE).toList()) {
      int place = network.indexOf(row.get(Amounts.PLACE));
      for (int product : covered(productNamed.get(row.get(Amounts.PRODUCT)), products)) {
        for (int period : covered(periodNamed.get(row.get(Amounts.PERIOD)), periods)) {
          overridden[index(place, product, period)] = at(place, product, period).overriddenBy(row);
        }
      }
    }
  }

  private static Map<@Nullable String, Integer> positions(List<String> names) {
    Map<@Nullable String, Integer> positions = new HashMap<>();
    names.forEach(name -> positions.put(name, positions.size()));
    return positions;
  }

  /** A row that names none covers each. */
  private static int[] covered(@Nullable Integer named, int count) {
    return named == null ? IntStream.range(0, count).toArray() : new int[] {named};
  }

  /** Each is given by its position from 0. Where no row applies, it is the network's own entry. */
  public Site at(int place, int product, int period) {
    Site site = overridden.length == 0 ? null : overridden[index(place, product, period)];
    return site == null ? network.places().get(place) : site;
  }

  /** Each place in order, for one product and period. */
  public List<Site> places(int product, int period) {
    return IntStream.range(0, network.places().size())
        .mapToObj(place -> at(place, product, period))
        .toList();
  }

  private int index(int place, int product, int period) {
    return (product * periods + period) * network.places().size() + place;
  }
}
