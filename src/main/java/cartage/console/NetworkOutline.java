package cartage.console;

import cartage.engine.formulation.design.Coupling;
import cartage.engine.size.NetworkSize;
import cartage.fuzzy.FuzzyNumber;
import cartage.fuzzy.Ranking;
import cartage.fuzzy.Trapezoid;
import cartage.number.Rational;
import cartage.problem.Field;
import cartage.problem.Network;
import cartage.problem.NetworkItem;
import cartage.problem.ProductCosts;
import cartage.problem.Request;
import cartage.problem.SupplyLimit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A network as far as a page can show it: its size, and the first entries of each of its lists.
 *
 * @param design whether it has several products or any field of network design
 * @param openLanes in one period, with those that rates make
 * @param planLines how many shipments the request's own plan has, if it has one
 */
public record NetworkOutline(
    @Nullable String name,
    Map<String, String> options,
    int places,
    int periods,
    int products,
    boolean design,
    long openLanes,
    List<Entries> lists,
    @Nullable Integer planLines)
    implements Outline {

  /**
   * The first entries of a list, by the fields that any of them sets. A cell is text or a value.
   */
  public record Entries(
      String name, int count, List<String> fields, List<List<@Nullable Object>> rows) {}

  static NetworkOutline of(Request request, Network network) {
    Ranking ranking = request.options().rankingFunction();
    return new NetworkOutline(
        request.name(),
        Outline.changed(request.options()),
        network.places().size(),
        network.periodCount(),
        network.productCount(),
        Coupling.isDesign(network),
        new NetworkSize(network).openLanes(),
        Stream.of(
                entries("places", network.places(), ranking),
                entries("rates", network.rates(), ranking),
                entries("lanes", network.lanes(), ranking),
                entries("amounts", network.amounts(), ranking),
                entries("limits", network.limits(), ranking))
            .filter(list -> list.count() > 0)
            .toList(),
        network.plan() == null ? null : network.plan().size());
  }

  private static Entries entries(String name, List<? extends NetworkItem<?>> all, Ranking ranking) {
    List<? extends NetworkItem<?>> shown = all.subList(0, Math.min(all.size(), SHOWN));
    List<Field<?>> fields = new ArrayList<>(shown.isEmpty() ? List.of() : shown.get(0).fields());
    fields.removeIf(field -> shown.stream().allMatch(item -> item.get(field) == null));
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (NetworkItem<?> item : shown) {
      List<@Nullable Object> row = new ArrayList<>();
      fields.forEach(field -> row.add(cell(item.get(field), ranking)));
      rows.add(row);
    }
    return new Entries(name, all.size(), fields.stream().map(Field::name).toList(), rows);
  }

  private static @Nullable Object cell(@Nullable Object value, Ranking ranking) {
    if (value instanceof SupplyLimit limit) {
      return limit.amount() == null ? "unlimited" : cell(limit.amount(), ranking);
    }
    if (value instanceof Boolean truth) {
      return truth ? "yes" : "no";
    }
    if (value instanceof ProductCosts costs) {
      return costs.byProduct().entrySet().stream()
          .map(cost -> cost.getKey() + ": " + ranking.rank(cost.getValue()))
          .collect(Collectors.joining(", "));
    }
    if (value instanceof Rational crisp) {
      return cell(Trapezoid.of(List.of(crisp)), ranking);
    }
    return value instanceof FuzzyNumber fuzzy ? TableOutline.Value.of(fuzzy, ranking) : value;
  }
}
