package cartage.engine.formulation.network;

import cartage.engine.flow.SolveContext;
import cartage.engine.text.Listing;
import cartage.number.Rational;
import cartage.problem.result.UnboundedLoop;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds a loop of unlimited lanes that pays, by the Bellman-Ford method. */
public final class NegativeCycles {
  private final CrispNetwork network;
  private final Function<LaneFlow, Rational> weight;
  private final Map<Integer, Rational> distances = new HashMap<>();

  /** For each node, the lane by which its distance was last lowered. */
  private final Map<Integer, LaneFlow> parents = new HashMap<>();

  private NegativeCycles(CrispNetwork network, Function<LaneFlow, Rational> weight) {
    this.network = network;
    this.weight = weight;
  }

  /** Null if these lanes hold no such loop. */
  static @Nullable UnboundedLoop among(
      CrispNetwork network, List<LaneFlow> used, SolveContext context) {
    List<LaneFlow> unlimited =
        used.stream()
            .filter(flow -> network.lanes().capacity(flow.lane()) == null)
            .filter(flow -> network.nodes().get(flow.node()).capacity() == null)
            .toList();
    return among(network, unlimited, flow -> network.lanes().cost().get(flow.lane()), context);
  }

  /** The same among lanes that have no limit, of a loop that pays at these costs of a unit too. */
  public static @Nullable UnboundedLoop among(
      CrispNetwork network,
      List<LaneFlow> unlimited,
      Function<LaneFlow, Rational> weight,
      SolveContext context) {
    NegativeCycles search = new NegativeCycles(network, weight);
    while (search.relax(unlimited)) {
      context.stopIfDue();
      List<LaneFlow> cycle = search.cycleOfParents();
      if (!cycle.isEmpty()) {
        return search.describe(cycle);
      }
    }
    return null;
  }

  private boolean relax(List<LaneFlow> lanes) {
    boolean lowered = false;
    for (LaneFlow flow : lanes) {
      int head = network.arrival(flow.node(), flow.lane());
      Rational through =
          distances.getOrDefault(flow.node(), Rational.ZERO).plus(weight.apply(flow));
      if (through.isBelow(distances.getOrDefault(head, Rational.ZERO))) {
        distances.put(head, through);
        parents.put(head, flow);
        lowered = true;
      }
    }
    return lowered;
  }

  private Rational cost(LaneFlow flow) {
    return network.lanes().cost().get(flow.lane());
  }

  /** Any cycle among the parents has a negative cost. Empty if there is none. */
  private List<LaneFlow> cycleOfParents() {
    Map<Integer, Integer> walkOf = new HashMap<>();
    for (int start : parents.keySet()) {
      int node = start;
      while (parents.containsKey(node) && walkOf.putIfAbsent(node, start) == null) {
        node = parent(node).node();
      }
      if (Objects.equals(walkOf.get(node), start)) {
        List<LaneFlow> cycle = new ArrayList<>(List.of(parent(node)));
        for (int tail = parent(node).node(); tail != node; tail = parent(tail).node()) {
          cycle.add(parent(tail));
        }
        Collections.reverse(cycle);
        return cycle;
      }
    }
    return List.of();
  }

  private LaneFlow parent(int node) {
    return Objects.requireNonNull(parents.get(node));
  }

  private UnboundedLoop describe(List<LaneFlow> cycle) {
    Rational gain = Rational.sum(cycle.stream().map(this::cost).toList()).negate();
    return new UnboundedLoop(
        cycle.stream()
            .map(
                flow ->
                    NetworkPlans.shipment(
                        network, new LaneFlow(flow.node(), flow.lane(), Rational.ONE)))
            .toList(),
        gain,
        "Each unit sent round the loop of %s earns %s, and nothing limits how many can be. Check the signs of those costs, or give one of the lanes a capacity."
            .formatted(Listing.brief(cycle, flow -> network.name(flow.node(), flow.lane())), gain));
  }
}
