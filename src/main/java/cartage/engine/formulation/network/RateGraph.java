package cartage.engine.formulation.network;

import cartage.engine.flow.Range;
import cartage.engine.formulation.CrispAmounts;
import cartage.fuzzy.Interval;
import cartage.number.Rational;
import cartage.problem.Lane;
import cartage.problem.Lanes;
import cartage.problem.Network;
import cartage.problem.Options;
import cartage.problem.Rate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A network as a minimum-cost flow in which the lanes of rates are a rule and not a list. At each
 * node but the root, what leaves less what enters is its imbalance.
 *
 * <p>The first nodes are those of the {@link CrispNetwork}. One that has a capacity or a handling
 * cost sends by way of a dispatch node, over an arc that bears both. A node takes in its highest
 * demand, and the root stands in for what is not delivered. Minimums are shipped beforehand.
 */
public final class RateGraph {
  /** What the flow on an arc stands for. */
  public enum ArcRole {
    SUPPLY,
    /** Demand that need not be delivered, and is not. */
    FORGONE,
    /** Required demand that is not delivered. The least of it comes before the least cost. */
    SHORTAGE,
    DISPATCH,
    STOCK,
    LISTED_LANE
  }

  /**
   * An arc that no rate makes.
   *
   * @param capacity above 0, or null for no limit
   * @param lane a listed lane's number in the {@link LaneTable}
   */
  public record ListedArc(
      ArcRole role, int tail, int head, Rational cost, @Nullable Rational capacity, int lane) {}

  /**
   * The lanes that a rate makes in one period: from each tail to each head at another place, as far
   * as the line reaches, but for those that a listed lane overrides.
   *
   * @param rate its position in the request
   * @param capacity of each lane; above 0, or null for no limit
   * @param overridden pairs of places, as sender × places + receiver
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record RateBlock(
      int rate,
      int[] tails,
      int[] heads,
      RateLine line,
      @Nullable Rational capacity,
      Set<Long> overridden) {}

  private final CrispNetwork network;
  private final Distances distances;

  /** By node of the network, the node that its lanes leave. */
  private final int[] dispatches;

  /** By node but the root, the node of the network that it belongs to. */
  private final int[] owners;

  private final Rational[] imbalances;
  private final List<ListedArc> arcs = new ArrayList<>();
  private final List<RateBlock> blocks = new ArrayList<>();

  /** Each rate must {@link RateLine#fits fit} a line, and have no minimum. */
  public RateGraph(Network request, Options options, Runnable cancellationCheck) {
    network = new CrispNetwork(request, options, new ChosenLanes(), cancellationCheck);
    distances = new Distances(request);
    int nodes = network.nodes().size();
    int[] limited =
        IntStream.range(0, nodes).filter(node -> hasDispatch(network.nodes().get(node))).toArray();
    owners = IntStream.concat(IntStream.range(0, nodes), Arrays.stream(limited)).toArray();
    dispatches = new int[nodes];
    imbalances = new Rational[owners.length];
    for (int node = 0; node < owners.length; node++) {
      dispatches[owners[node]] = node;
      imbalances[node] =
          node < nodes ? network.nodes().get(node).demand().high().negate() : Rational.ZERO;
    }
    for (int node = 0; node < nodes; node++) {
      if (node % LaneTable.WORK_BETWEEN_CHECKS == 0) {
        cancellationCheck.run();
      }
      addAmounts(node);
      addListedLanes(node);
    }
    addRates(cancellationCheck);
  }

  private static boolean hasDispatch(CrispSite site) {
    return site.capacity() != null || !site.handlingCost().isZero();
  }

  private void addAmounts(int node) {
    CrispSite site = network.nodes().get(node);
    Interval demand = site.demand();
    add(ArcRole.SUPPLY, root(), node, site.supplyCost(), site.supply());
    add(ArcRole.FORGONE, root(), node, site.price(), demand.high().minus(demand.low()));
    if (site.isOptional()) {
      add(ArcRole.FORGONE, root(), node, site.price().plus(site.penalty()), demand.low());
    } else {
      add(ArcRole.SHORTAGE, root(), node, Rational.ZERO, demand.low());
    }
    if (dispatches[node] != node) {
      add(ArcRole.DISPATCH, node, dispatches[node], site.handlingCost(), site.capacity());
    }
    if (network.period(node) + 1 < network.periods()) {
      add(ArcRole.STOCK, node, node + network.places(), site.holdingCost(), site.storage());
    }
  }

  private void add(ArcRole role, int tail, int head, Rational cost, @Nullable Rational capacity) {
    if (!Rational.ZERO.equals(capacity)) {
      arcs.add(new ListedArc(role, tail, head, cost, capacity, Lanes.NONE));
    }
  }

  private void addListedLanes(int node) {
    int tail = dispatches[node];
    int end = network.endOfLanes(node);
    for (int lane = network.lanes().start(network.place(node)); lane < end; lane++) {
      int head = network.arrival(node, lane);
      Range range = network.range(node, lane);
      imbalances[tail] = imbalances[tail].minus(range.low());
      imbalances[head] = imbalances[head].plus(range.low());
      Rational room = range.less(range.low()).high();
      Rational cost =
          network.lanes().cost().get(lane).minus(network.nodes().get(node).handlingCost());
      if (!Rational.ZERO.equals(room)) {
        arcs.add(new ListedArc(ArcRole.LISTED_LANE, tail, head, cost, room, lane));
      }
    }
  }

  private void addRates(Runnable cancellationCheck) {
    Network request = network.network();
    Map<@Nullable String, Set<Long>> listed = new HashMap<>();
    for (int lane = 0; lane < request.lanes().size(); lane++) {
      listed
          .computeIfAbsent(request.lanes().get(lane).get(Lane.MODE), mode -> new HashSet<>())
          .add(pair(request.from(lane), request.to(lane)));
    }
    long longest = distances.longest();
    for (int k = 0; k < request.rates().size(); k++) {
      cancellationCheck.run();
      Rate rate = request.rates().get(k);
      Rational capacity = CrispAmounts.limit(rate.get(Rate.CAPACITY), network.options());
      int[] senders = request.senders(rate);
      int[] receivers = request.receivers(rate);
      RateLine line = new RateLine(rate, network, longest);
      Set<Long> overridden = listed.getOrDefault(rate.get(Rate.MODE), Set.of());
      int lead = LaneTable.leadTime(rate);
      int periods = Rational.ZERO.equals(capacity) ? 0 : network.periods() - lead;
      for (int period = 0; period < periods; period++) {
        int sent = network.node(0, period);
        int arrived = network.node(0, period + lead);
        int[] tails = Arrays.stream(senders).map(place -> dispatches[sent + place]).toArray();
        int[] heads = Arrays.stream(receivers).map(place -> arrived + place).toArray();
        blocks.add(new RateBlock(k, tails, heads, line, capacity, overridden));
      }
    }
  }

  private long pair(int sender, int receiver) {
    return (long) sender * network.places() + receiver;
  }

  /** It has only the listed lanes. */
  public CrispNetwork network() {
    return network;
  }

  public Distances distances() {
    return distances;
  }

  /** The root's number, which is also the number of the other nodes. */
  public int root() {
    return owners.length;
  }

  /** The node of the network that a node belongs to. */
  public int owner(int node) {
    return owners[node];
  }

  public int place(int node) {
    return network.place(owners[node]);
  }

  /** The node that the lanes out of a node of the network leave. */
  public int dispatch(int node) {
    return dispatches[node];
  }

  public Rational imbalance(int node) {
    return imbalances[node];
  }

  public List<ListedArc> arcs() {
    return arcs;
  }

  public List<RateBlock> blocks() {
    return blocks;
  }

  /** Whether a block has a lane between the places of these nodes, if they are near enough. */
  public boolean joins(RateBlock block, int tail, int head) {
    int sender = place(tail);
    int receiver = place(head);
    return sender != receiver
        && (block.overridden().isEmpty() || !block.overridden().contains(pair(sender, receiver)));
  }

  public long distance(int one, int other) {
    return distances.between(place(one), place(other));
  }
}
