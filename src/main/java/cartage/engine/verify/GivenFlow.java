package cartage.engine.verify;

import static cartage.engine.verify.VerificationFailure.requireEqual;

import cartage.engine.certificate.GivenCompletion;
import cartage.number.Rational;
import cartage.problem.change.Baseline;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A given plan's lines as a flow through a network, with the solver's word on what is done at each
 * node. It confirms that no other completion serves more required demand, or as much for less,
 * within the product's share of each storage.
 */
final class GivenFlow {
  /**
   * All that the plan sends one way in one period.
   *
   * @param lane null if it is closed, or would arrive too late
   * @param head the node that it reaches, which is past the last if it is late
   */
  record RouteTotal(
      Baseline.Route route, Rational quantity, @Nullable OpenLane lane, int tail, long head) {}

  private final ExpandedNetwork network;
  private final GivenCompletion.NodeFlows flows;
  private final Rational[] sent;
  private final Rational[] arrived;

  /**
   * By node, the fractional quantities in or out, whichever is more: of all periods if it holds
   * stock.
   */
  private final Rational[] fractions;

  /** By node, the goods that it lacks at best, or if negative, cannot be rid of. */
  private final Rational[] imbalance;

  /** By node, the limit that its imbalance passes. */
  private final Rational[] passed;

  GivenFlow(ExpandedNetwork network, List<RouteTotal> lines, GivenCompletion.NodeFlows flows) {
    this.network = network;
    this.flows = flows;
    for (List<Rational> byNode : List.of(flows.drawn(), flows.delivered(), flows.stock())) {
      requireEqual("the number of nodes completed", byNode.size(), network.size());
    }
    sent = total(lines, RouteTotal::tail);
    arrived = total(lines, RouteTotal::head);
    List<RouteTotal> fractional =
        lines.stream().filter(line -> !line.quantity().isWhole()).toList();
    Rational[] out = pooled(total(fractional, RouteTotal::tail));
    fractions = pooled(total(fractional, RouteTotal::head));
    Arrays.setAll(fractions, node -> fractions[node].max(out[node]));
    imbalance = PlanEntries.zeros(network.size());
    passed = imbalance.clone();
    for (int place = 0; place < network.places(); place++) {
      findImbalances(place);
      checkBalances(place);
      checkCheapest(place);
    }
  }

  private Rational[] total(List<RouteTotal> lines, ToLongFunction<RouteTotal> end) {
    Rational[] totals = PlanEntries.zeros(network.size());
    for (RouteTotal line : lines) {
      if (end.applyAsLong(line) < totals.length) {
        int node = (int) end.applyAsLong(line);
        totals[node] = totals[node].plus(line.quantity());
      }
    }
    return totals;
  }

  private Rational[] pooled(Rational[] byNode) {
    Rational[] byPlace = PlanEntries.zeros(network.places());
    for (int node = 0; node < byNode.length; node++) {
      byPlace[network.place(node)] = byPlace[network.place(node)].plus(byNode[node]);
    }
    Arrays.setAll(
        byNode,
        node -> network.at(node).site().holdsStock() ? byPlace[network.place(node)] : byNode[node]);
    return byNode;
  }

  /** Follows the interval of the stocks that a place can have from one period to the next. */
  private void findImbalances(int place) {
    Bounds stock = Bounds.NOTHING;
    for (int node = place; node < network.size(); node += network.places()) {
      PlacePeriod at = network.at(node);
      Rational inflow = arrived[node].minus(sent[node]);
      Rational least = stock.least().plus(inflow).minus(at.demand().limit());
      Rational most = stock.raisedBy(at.supply().most()).raisedBy(inflow).most();
      Bounds storage = network.storage(node);
      if (most != null && most.signum() < 0) {
        imbalance[node] = most.negate();
        passed[node] = sent[node].plus(most);
      } else if (storage.isExceededBy(least)) {
        imbalance[node] = storage.limit().minus(least);
        passed[node] = storage.limit().plus(at.demand().limit());
      }
      stock =
          new Bounds(
                  least.plus(imbalance[node]).max(Rational.ZERO),
                  most == null ? null : most.max(Rational.ZERO))
              .heldTo(storage);
    }
  }

  private void checkBalances(int place) {
    Rational broughtIn = Rational.ZERO;
    for (int node = place; node < network.size(); node += network.places()) {
      PlacePeriod at = network.at(node);
      Rational in = drawn(node).plus(arrived[node]).plus(broughtIn).plus(imbalance[node]);
      if (!at.supply().contains(drawn(node))
          || !Bounds.upTo(at.demand().most()).contains(delivered(node))
          || !network.storage(node).contains(stock(node))
          || !in.equals(delivered(node).plus(sent[node]).plus(stock(node)))) {
        throw VerificationFailure.because("the completion does not fit {}", network.name(node));
      }
      broughtIn = stock(node);
    }
  }

  /** The potentials that complementary slackness leaves to a node; null where there is no end. */
  private record PotentialRange(@Nullable Rational low, @Nullable Rational high) {
    static final PotentialRange ANY = new PotentialRange(null, null);

    /** If a unit can be had there at a value, none is worth more; if disposed of, none less. */
    PotentialRange given(Rational value, boolean canGet, boolean canDispose) {
      return new PotentialRange(
          canDispose && (low == null || value.isAbove(low)) ? value : low,
          canGet && (high == null || value.isBelow(high)) ? value : high);
    }

    /** Those of the next period, if more or less stock can be carried to it. */
    PotentialRange carried(Rational cost, boolean more, boolean less) {
      return new PotentialRange(
          less && low != null ? low.plus(cost) : null,
          more && high != null ? high.plus(cost) : null);
    }

    boolean isEmpty() {
      return low != null && high != null && low.isAbove(high);
    }
  }

  /** A place's nodes form a path, so potentials exist if no period's interval of them is empty. */
  private void checkCheapest(int place) {
    // Required demand is worth more than any path through the place can cost.
    Rational required = Rational.ONE;
    for (int node = place; node < network.size(); node += network.places()) {
      PlacePeriod at = network.at(node);
      required =
          required.plus(
              Rational.sum(
                  List.of(
                      at.supplyCost().abs(),
                      at.holdingCost().abs(),
                      at.price().abs(),
                      at.penalty())));
    }
    PotentialRange potentials = PotentialRange.ANY;
    for (int node = place; node < network.size(); node += network.places()) {
      PlacePeriod at = network.at(node);
      Bounds demand = at.demand();
      Rational delivered = delivered(node);
      potentials =
          potentials
              .given(
                  network.values().signed(at.supplyCost()),
                  !drawn(node).equals(at.supply().most()),
                  !drawn(node).isZero())
              .given(
                  at.optional() ? at.price().plus(at.penalty()) : required,
                  !delivered.min(demand.least()).isZero(),
                  delivered.isBelow(demand.least()))
              .given(
                  at.price(),
                  delivered.isAbove(demand.least()),
                  delivered.max(demand.least()).isBelow(demand.limit()));
      if (potentials.isEmpty()) {
        throw VerificationFailure.because("a better completion exists at {}", network.name(node));
      }
      potentials =
          potentials.carried(
              network.values().signed(at.holdingCost()),
              !stock(node).equals(flows.room().getOrDefault(node, network.storage(node).most())),
              !stock(node).isZero());
    }
  }

  Rational sent(int node) {
    return sent[node];
  }

  Rational drawn(int node) {
    return flows.drawn().get(node);
  }

  Rational delivered(int node) {
    return flows.delivered().get(node);
  }

  Rational stock(int node) {
    return flows.stock().get(node);
  }

  Rational imbalance(int node) {
    return imbalance[node];
  }

  /** The most that a node with an imbalance can have, or else deliver and store. */
  Rational limitPassed(int node) {
    return passed[node];
  }

  /** The number that the tolerance on a limit at a node is a share of. */
  Rational scale(int node, Rational limit) {
    return limit.max(fractions[node]);
  }
}
