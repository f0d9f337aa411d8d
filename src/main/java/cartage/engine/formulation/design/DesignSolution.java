package cartage.engine.formulation.design;

import cartage.engine.formulation.network.CrispNetwork;
import cartage.engine.formulation.network.CrispSite;
import cartage.engine.formulation.network.LaneFlow;
import cartage.engine.formulation.network.NetworkFlows;
import cartage.fuzzy.FuzzyNumber;
import cartage.number.Rational;
import cartage.problem.Lane;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A flow for each product, with the least that must be opened and paid to carry them. Each flow is
 * valid in its product's own network, but together they may break a limit.
 */
public final class DesignSolution {
  /** Fewer places over a count first, then less unmet, then cheaper. */
  public static final Comparator<DesignSolution> BETTER_FIRST =
      Comparator.comparingInt(DesignSolution::miscount)
          .thenComparing(DesignSolution::unmet)
          .thenComparing(DesignSolution::objective);

  private final Design design;
  private final List<NetworkFlows> flows;
  private final Map<Integer, Rational> carried = new TreeMap<>();
  private final BitSet open;
  private final int miscount;
  private final Rational objective;
  private Rational ofFlows = Rational.ZERO;
  private Rational unmet = Rational.ZERO;

  public DesignSolution(Design design, List<NetworkFlows> flows) {
    this.design = design;
    this.flows = flows;
    BitSet inUse = new BitSet();
    for (int product = 0; product < flows.size(); product++) {
      add(product, inUse);
    }
    open = design.sites().open(inUse, design.ranking());
    miscount = design.sites().miscount(open);
    objective =
        ofFlows.plus(
            Rational.sum(
                charges().stream()
                    .map(charge -> design.ranking().rank(charge.cost()).times(charge.times()))
                    .toList()));
  }

  private void add(int product, BitSet inUse) {
    CrispNetwork network = design.products().get(product);
    NetworkFlows own = flows.get(product);
    for (LaneFlow flow : own.lanes()) {
      carried.merge(design.position(product, flow), flow.quantity(), Rational::plus);
      ofFlows = ofFlows.plus(network.lanes().cost().get(flow.lane()).times(flow.quantity()));
      inUse.set(design.place(flow.node()));
    }
    for (int node = 0; node < design.nodes(); node++) {
      CrispSite site = network.nodes().get(node);
      Rational delivered = own.delivered().get(node);
      Rational lack = site.demand().low().minus(delivered).max(Rational.ZERO);
      ofFlows =
          ofFlows
              .plus(site.supplyCost().times(own.drawn().get(node)))
              .plus(site.holdingCost().times(own.stock().get(node)));
      if (site.isOptional()) {
        ofFlows = ofFlows.plus(site.penalty().times(lack)).minus(site.price().times(delivered));
      } else {
        unmet = unmet.plus(lack);
      }
      if (!own.stock().get(node).isZero()) {
        inUse.set(design.place(node));
      }
    }
  }

  /** The fixed costs of the open places and of the lanes in use. */
  List<FixedCharge> charges() {
    List<FixedCharge> charges = new ArrayList<>(FixedCharge.ofPlaces(design.sites(), open));
    carried.forEach(
        (lane, quantity) -> {
          LaneTerms terms = design.lanes().get(lane).terms();
          FuzzyNumber cost = terms.given().get(Lane.FIXED_COST);
          if (cost != null) {
            charges.add(new FixedCharge(cost, terms.charges(quantity)));
          }
        });
    return charges;
  }

  public Design design() {
    return design;
  }

  /** By product. */
  public List<NetworkFlows> flows() {
    return flows;
  }

  /** What each shared lane in use carries, by its position. */
  public Map<Integer, Rational> carried() {
    return carried;
  }

  /** A copy. */
  public BitSet open() {
    return (BitSet) open.clone();
  }

  /** A new set of the places that could have been opened, and are not. */
  public BitSet closed() {
    BitSet closed = design.sites().undecided();
    closed.andNot(open);
    return closed;
  }

  /** By how many places the groups have too many or too few open. */
  public int miscount() {
    return miscount;
  }

  /** Of the required demand. */
  public Rational unmet() {
    return unmet;
  }

  /** Total cost + penalty − revenue. */
  public Rational objective() {
    return objective;
  }

  /** The same without any fixed cost. */
  public Rational objectiveOfFlows() {
    return ofFlows;
  }

  /** For each single-sourced place that receives anything, how much comes from each sender. */
  public Map<Integer, Map<Integer, Rational>> senders() {
    Map<Integer, Map<Integer, Rational>> senders = new TreeMap<>();
    carried.forEach(
        (position, quantity) -> {
          SharedLane lane = design.lanes().get(position);
          if (design.isSingleSourced(design.place(lane.arrival()))) {
            senders
                .computeIfAbsent(design.place(lane.arrival()), place -> new TreeMap<>())
                .merge(design.place(lane.node()), quantity, Rational::plus);
          }
        });
    return senders;
  }

  /** What all products together count towards a limit. */
  public Rational total(SideConstraint side) {
    Stream<Rational> stocks =
        side.stocks().stream().flatMap(node -> flows.stream().map(own -> own.stock().get(node)));
    Stream<Rational> lanes =
        side.lanes().stream().map(lane -> carried.getOrDefault(lane, Rational.ZERO));
    return Rational.sum(Stream.concat(stocks, lanes).toList());
  }

  /** The most by which a side constraint or a minimum load is missed. */
  public Rational overrun() {
    Rational most = Rational.ZERO;
    for (SideConstraint side : design.sideConstraints()) {
      most = most.max(side.range().miss(total(side)));
    }
    for (Map.Entry<Integer, Rational> lane : carried.entrySet()) {
      most =
          most.max(design.lanes().get(lane.getKey()).terms().minimumLoad().minus(lane.getValue()));
    }
    return most;
  }

  /** Whether it keeps the counts and has one sender wherever it must. */
  public boolean keepsChoices() {
    return miscount == 0 && senders().values().stream().allMatch(from -> from.size() == 1);
  }

  /** Whether it keeps every choice and every shared limit exactly. */
  public boolean isValid() {
    return keepsChoices() && overrun().isZero();
  }
}
