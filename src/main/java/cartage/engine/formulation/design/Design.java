package cartage.engine.formulation.design;

import cartage.engine.formulation.NumberArrays;
import cartage.engine.formulation.network.CrispNetwork;
import cartage.engine.formulation.network.LaneFlow;
import cartage.fuzzy.Ranking;
import cartage.number.Rational;
import cartage.problem.Lanes;
import cartage.problem.Network;
import cartage.problem.Options;
import cartage.problem.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A network with every value crisp: a flow for each product, what they share, and what is to be
 * chosen.
 */
public final class Design {
  private final Network network;
  private final Options options;
  private final List<CrispNetwork> products;
  private final SiteChoices sites;
  private final List<SharedLane> lanes = new ArrayList<>();

  /** By product, and then by period × lanes + lane: the position among the shared lanes. */
  private final int[][] positions;

  private final List<SideConstraint> sideConstraints;

  public Design(Network network, Options options, Runnable cancellationCheck) {
    this.network = network;
    this.options = options;
    products =
        ProductNetworks.of(network).stream()
            .map(own -> new CrispNetwork(own, options, cancellationCheck))
            .toList();
    sites = new SiteChoices(network);
    positions = new int[products.size()][];
    Arrays.setAll(
        positions,
        product -> new int[network.periodCount() * products.get(product).lanes().size()]);
    Map<Integer, LaneTerms> terms = new HashMap<>();
    for (int node = 0; node < nodes(); node++) {
      cancellationCheck.run();
      listLanes(node, terms);
    }
    sideConstraints = SideConstraint.of(network, options, products, lanes);
  }

  /** Two products' lanes are the same if they have the same origin and reach the same node. */
  private void listLanes(int node, Map<Integer, LaneTerms> terms) {
    Map<Long, Integer> known = new HashMap<>();
    for (int product = 0; product < products.size(); product++) {
      CrispNetwork own = products.get(product);
      int end = own.endOfLanes(node);
      for (int lane = own.lanes().start(own.place(node)); lane < end; lane++) {
        int origin = own.lanes().origin(lane);
        int arrival = own.arrival(node, lane);
        int position =
            known.computeIfAbsent((long) origin << Integer.SIZE | arrival, key -> lanes.size());
        if (position == lanes.size()) {
          int[] none = new int[products.size()];
          Arrays.fill(none, Lanes.NONE);
          lanes.add(
              new SharedLane(node, arrival, terms.computeIfAbsent(origin, this::terms), none));
        }
        lanes.get(position).lanes()[product] = lane;
        positions[product][own.period(node) * own.lanes().size() + lane] = position;
      }
    }
  }

  private LaneTerms terms(int origin) {
    return LaneTerms.of(
        origin >= 0 ? network.lanes().get(origin) : network.rates().get(~origin),
        options,
        ranking());
  }

  public Network network() {
    return network;
  }

  public Options options() {
    return options;
  }

  public Ranking ranking() {
    return products.get(0).ranking();
  }

  public List<CrispNetwork> products() {
    return products;
  }

  public SiteChoices sites() {
    return sites;
  }

  /** In order of the nodes that they leave. */
  public List<SharedLane> lanes() {
    return lanes;
  }

  public List<SideConstraint> sideConstraints() {
    return sideConstraints;
  }

  /** Places × periods. */
  public int nodes() {
    return products.get(0).nodes().size();
  }

  public int place(int node) {
    return products.get(0).place(node);
  }

  public boolean isSingleSourced(int place) {
    return Boolean.TRUE.equals(network.places().get(place).get(Site.SINGLE_SOURCE));
  }

  /** The position of the shared lane that one product's flow is on. */
  public int position(int product, LaneFlow flow) {
    CrispNetwork own = products.get(product);
    return positions[product][own.period(flow.node()) * own.lanes().size() + flow.lane()];
  }

  /** What supply and demand differ by only through rounding, over all products. */
  public Rational residual() {
    return Rational.sum(products.stream().map(CrispNetwork::residual).toList());
  }

  /** The high ends of the demands that are not 0, over all products. */
  public DoubleSummaryStatistics demandSizes() {
    return products.stream()
        .flatMap(product -> product.nodes().stream())
        .mapToDouble(site -> site.demand().high().doubleValue())
        .filter(demand -> demand > 0)
        .summaryStatistics();
  }

  /** The largest number of which every amount and limit is a whole multiple. */
  public Rational commonUnit() {
    Stream<@Nullable Rational> ofPlaces =
        products.stream()
            .flatMap(product -> product.nodes().stream())
            .flatMap(
                site ->
                    Stream.of(
                        site.supply(),
                        site.demand().low(),
                        site.demand().high(),
                        site.capacity(),
                        site.storage()));
    Stream<@Nullable Rational> ofLanes =
        lanes.stream()
            .map(SharedLane::terms)
            .flatMap(
                terms ->
                    Stream.of(
                        terms.range().low(),
                        terms.range().high(),
                        terms.minimumLoad(),
                        terms.loadSize()));
    Stream<@Nullable Rational> ofSides = sideConstraints.stream().map(side -> side.range().high());
    return NumberArrays.commonUnit(
        Stream.of(ofPlaces, ofLanes, ofSides)
            .flatMap(amounts -> amounts)
            .filter(Objects::nonNull)
            .toList());
  }

  /** Of all the products. They are listed afresh on each call. */
  public List<UnlimitedLane> unlimitedLanes() {
    return IntStream.range(0, products.size())
        .mapToObj(product -> UnlimitedLane.of(this, product))
        .flatMap(List::stream)
        .toList();
  }
}
