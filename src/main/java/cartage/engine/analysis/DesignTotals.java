package cartage.engine.analysis;

import cartage.engine.formulation.design.DesignPlans;
import cartage.engine.formulation.design.FixedCharge;
import cartage.engine.formulation.design.LaneTerms;
import cartage.fuzzy.FuzzyNumber;
import cartage.number.Rational;
import cartage.problem.Lane;
import cartage.problem.LaneIndex;
import cartage.problem.Network;
import cartage.problem.change.Baseline;
import cartage.problem.result.PlaceFlow;
import cartage.problem.result.Plan;
import cartage.problem.result.Shipment;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the products' plans come to together, on each lane and at each place, period by period. */
final class DesignTotals {
  /** A place by its position, in a period. */
  record PlaceInPeriod(int period, int place) {
    static final Comparator<PlaceInPeriod> ORDER =
        Comparator.comparingInt(PlaceInPeriod::period).thenComparingInt(PlaceInPeriod::place);
  }

  private final LaneIndex index;
  private final FeasibilityTolerance tolerance;
  private final Map<Baseline.Route, Rational> carried = new TreeMap<>(Baseline.Route.PLAN_ORDER);
  private final Map<PlaceInPeriod, Rational> sent = new TreeMap<>(PlaceInPeriod.ORDER);
  private final Map<PlaceInPeriod, Rational> held = new TreeMap<>(PlaceInPeriod.ORDER);

  DesignTotals(Network network, List<Plan> parts, FeasibilityTolerance tolerance) {
    this.index = new LaneIndex(network);
    this.tolerance = tolerance;
    for (Plan part : parts) {
      for (Shipment shipment : part.shipments()) {
        Baseline.Route route = Baseline.Route.of(shipment);
        carried.merge(route, shipment.quantity(), Rational::plus);
        sent.merge(
            new PlaceInPeriod(route.period(), route.source()), shipment.quantity(), Rational::plus);
      }
      for (PlaceFlow flow : part.placeFlows()) {
        if (!flow.stock().isZero()) {
          held.merge(
              new PlaceInPeriod(
                  Objects.requireNonNull(flow.period()).index(), flow.place().index()),
              flow.stock(),
              Rational::plus);
        }
      }
    }
  }

  /** In the order of a plan. Like the other totals, it has only positive amounts. */
  Map<Baseline.Route, Rational> carried() {
    return carried;
  }

  Map<PlaceInPeriod, Rational> sent() {
    return sent;
  }

  Map<PlaceInPeriod, Rational> held() {
    return held;
  }

  LaneIndex index() {
    return index;
  }

  /** Of a route that is carried. */
  Lane lane(Baseline.Route route) {
    return Objects.requireNonNull(index.find(route.source(), route.destination(), route.mode()));
  }

  BitSet placesInUse() {
    BitSet inUse = new BitSet();
    Stream.concat(sent.keySet().stream(), held.keySet().stream())
        .forEach(at -> inUse.set(at.place()));
    return inUse;
  }

  List<FixedCharge> laneCharges() {
    List<FixedCharge> charges = new ArrayList<>();
    for (Baseline.Route route : carried.keySet()) {
      FuzzyNumber cost = lane(route).get(Lane.FIXED_COST);
      if (cost != null) {
        charges.add(new FixedCharge(cost, Objects.requireNonNullElse(loads(route), 1L)));
      }
    }
    return charges;
  }

  Plan withLoads(Plan plan) {
    return DesignPlans.withLoads(plan, this::loads);
  }

  /** Null on a lane with no load size. What overflows only by rounding takes no further load. */
  private @Nullable Long loads(Baseline.Route route) {
    Rational size = lane(route).get(Lane.LOAD_SIZE);
    if (size == null) {
      return null;
    }
    Rational quantity = Objects.requireNonNull(carried.get(route));
    long loads = LaneTerms.loads(quantity, size);
    Rational inFull = size.times(quantity.dividedBy(size).floor().longValueExact());
    return loads > 1 && quantity.isAbove(inFull) && tolerance.isRounding(quantity, inFull)
        ? loads - 1
        : loads;
  }
}
