package cartage.engine.formulation.network;

import cartage.engine.flow.Range;
import cartage.engine.formulation.Rounding;
import cartage.fuzzy.Ranking;
import cartage.number.Rational;
import cartage.problem.Lane;
import cartage.problem.Network;
import cartage.problem.Options;
import cartage.problem.Site;
import cartage.problem.SiteAmounts;
import cartage.problem.change.Baseline;
import cartage.problem.result.LaneName;
import cartage.problem.result.PlaceFlow;
import cartage.problem.result.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A network under its options, with every value crisp. A node is a place in a period, numbered
 * period × places + place.
 */
public final class CrispNetwork {
  private final Network network;
  private final Options options;
  private final Ranking ranking;
  private final List<CrispSite> nodes;
  private final LaneTable lanes;
  private final Map<TimedLane, Range> narrowed;

  public CrispNetwork(Network network, Options options, Runnable cancellationCheck) {
    this(network, options, null, cancellationCheck);
  }

  /** Of the lanes that rates make it has those that are chosen, or all if that is null. */
  CrispNetwork(
      Network network, Options options, @Nullable ChosenLanes chosen, Runnable cancellationCheck) {
    this.network = network;
    this.options = options;
    this.narrowed = Map.of();
    this.ranking = options.rankingFunction();
    this.nodes = resolveAmounts(cancellationCheck);
    this.lanes =
        LaneTable.of(network, options, nodes.subList(0, places()), chosen, cancellationCheck);
  }

  private CrispNetwork(
      CrispNetwork original,
      List<CrispSite> nodes,
      LaneTable lanes,
      Map<TimedLane, Range> narrowed) {
    this.narrowed = narrowed;
    this.network = original.network;
    this.options = original.options;
    this.ranking = original.ranking;
    this.nodes = nodes;
    this.lanes = lanes;
  }

  /** The same lanes between nodes that differ only in their amounts and limits. */
  public CrispNetwork withNodes(List<CrispSite> changed) {
    return new CrispNetwork(this, changed, lanes, narrowed);
  }

  /** The same network, with some lanes held within narrower ranges in some periods. */
  public CrispNetwork narrowedTo(Map<TimedLane, Range> ranges) {
    return new CrispNetwork(this, nodes, lanes, ranges);
  }

  /** The same nodes, with the listed lanes and these others. */
  CrispNetwork withLanes(ChosenLanes chosen, Runnable cancellationCheck) {
    LaneTable table =
        LaneTable.of(network, options, nodes.subList(0, places()), chosen, cancellationCheck);
    return new CrispNetwork(this, nodes, table, Map.of());
  }

  Map<TimedLane, Range> narrowed() {
    return narrowed;
  }

  /** What a lane out of a node may carry. */
  public Range range(int node, int lane) {
    Range own = narrowed.isEmpty() ? null : narrowed.get(new TimedLane(node, lane));
    return own != null ? own : new Range(lanes.minimum(lane), lanes.capacity(lane));
  }

  private List<CrispSite> resolveAmounts(Runnable cancellationCheck) {
    SiteAmounts amounts = new SiteAmounts(network);
    int size = places() * periods();
    List<CrispSite> crisp = new ArrayList<>(size);
    for (int node = 0; node < size; node++) {
      if (node % LaneTable.WORK_BETWEEN_CHECKS == 0) {
        cancellationCheck.run();
      }
      Site site = amounts.at(place(node), 0, period(node));
      CrispSite before = node < places() ? null : crisp.get(node - places());
      crisp.add(
          before != null && before.given() == site ? before : CrispSite.of(site, options, ranking));
    }
    return crisp;
  }

  public Network network() {
    return network;
  }

  public Options options() {
    return options;
  }

  public Ranking ranking() {
    return ranking;
  }

  public LaneTable lanes() {
    return lanes;
  }

  public List<CrispSite> nodes() {
    return nodes;
  }

  public int places() {
    return network.places().size();
  }

  public int periods() {
    return network.periodCount();
  }

  public int node(int place, int period) {
    return period * places() + place;
  }

  public int node(PlaceFlow flow) {
    return node(flow.place().index(), flow.period() == null ? 0 : flow.period().index());
  }

  public int place(int node) {
    return node % places();
  }

  public int period(int node) {
    return node / places();
  }

  /**
   * One past the last of a node's lanes that arrive by the last period. They begin at its place's.
   */
  public int endOfLanes(int node) {
    return lanes.endBefore(place(node), (periods() - period(node)) * places());
  }

  /** The node at which a lane out of a node arrives. */
  public int arrival(int node, int lane) {
    return node - place(node) + lanes.offset(lane);
  }

  /** The difference between all supply and all required demand if it is only rounding, else 0. */
  public Rational residual() {
    if (nodes.stream().anyMatch(node -> node.supply() == null)) {
      return Rational.ZERO;
    }
    return Rounding.residual(
        nodes.stream().map(node -> new Range(Rational.ZERO, node.supply())).toList(),
        nodes.stream().map(node -> Range.exactly(node.required())).toList());
  }

  /** What a plan leaves unmet of this network's required demand. It may have other products too. */
  public Rational requiredUnmet(Plan plan) {
    return plan.placeFlows().stream()
        .filter(flow -> Objects.equals(flow.product(), network.product(0)))
        .filter(flow -> !nodes.get(node(flow)).isOptional())
        .map(PlaceFlow::unmetDemand)
        .reduce(Rational.ZERO, Rational::plus);
  }

  /** A lane out of a node, as a plan tells it from the others. */
  public Baseline.Route route(int node, int lane) {
    return new Baseline.Route(
        place(node), place(lanes.offset(lane)), 0, lanes.terms(lane).get(Lane.MODE), period(node));
  }

  /** Such as "Rugby", or "Rugby in week 2". */
  public String name(int node) {
    return network.places().get(place(node)).name()
        + (periods() == 1 ? "" : " in " + network.period(period(node)));
  }

  /** Such as "Leeds to Rugby by rail in week 2". */
  public String name(int node, int lane) {
    return name(network, route(node, lane));
  }

  /** The same for a route of any network, which need not be a lane. */
  public static String name(Network network, Baseline.Route route) {
    return new LaneName(
            network.names().get(route.source()),
            network.names().get(route.destination()),
            route.mode(),
            network.periodCount() == 1 ? null : network.period(route.period()))
        .toString();
  }
}
