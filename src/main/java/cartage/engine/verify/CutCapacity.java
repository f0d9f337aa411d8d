package cartage.engine.verify;

import static cartage.engine.verify.VerificationFailure.require;

import cartage.engine.certificate.NetworkCut;
import cartage.number.Rational;
import cartage.problem.LaneItem;
import java.util.function.IntPredicate;

/** Adds up the bounds of the arcs that cross a {@link NetworkCut}. */
final class CutCapacity {
  private final ExpandedNetwork network;
  private final NetworkCut cut;
  private CutCondition total = CutCondition.EMPTY;

  private CutCapacity(ExpandedNetwork network, NetworkCut cut) {
    this.network = network;
    this.cut = cut;
  }

  static CutCondition of(ExpandedNetwork network, NetworkCut cut, Runnable cancellationCheck) {
    require(
        Math.max(cut.balance().length(), cut.dispatch().length()) <= network.size(),
        "the cut has a node that the network lacks");
    require(cut.starved() || cut.firm(), "a cut that is not starved must be firm");
    CutCapacity sum = new CutCapacity(network, cut);
    for (int node = 0; node < network.size(); node++) {
      sum.addNode(node);
    }
    OpenLanes.LaneVisitor each =
        (item, from, to, leadTime, lowerBound) -> sum.addLane(item, from, to, leadTime);
    network.lanes().forEachListed(null, cancellationCheck, each);
    for (MadeLanes made : network.lanes().rates()) {
      if (LaneSweep.suits(made) && network.lanes().bounds(made.rate()).least().isZero()) {
        sum.sweep(made, cancellationCheck);
      } else {
        network.lanes().forEachMade(made, cancellationCheck, each);
      }
    }
    return sum.total;
  }

  /** With no minimum only the scarce way counts: from a side that is worth 0 to one worth 1. */
  private void sweep(MadeLanes made, Runnable cancellationCheck) {
    LaneSweep sweep = new LaneSweep(network, made, cancellationCheck);
    Bounds bounds = network.lanes().bounds(made.rate());
    int leadTime = OpenLanes.leadTime(made.rate());
    for (int period = 0; period < network.periods() - leadTime; period++) {
      int sent = period;
      IntPredicate tailInside = from -> cut.dispatch().get(network.node(from, sent));
      IntPredicate headInside = to -> cut.balance().get(network.node(to, sent + leadTime));
      sweep.run(
          MadeLanes.LowerLine.FREE,
          from -> worth(tailInside.test(from)),
          to -> worth(headInside.test(to)),
          (from, to) -> {
            boolean scarce = worth(tailInside.test(from)).isBelow(worth(headInside.test(to)));
            if (scarce) {
              add(tailInside.test(from), headInside.test(to), bounds);
            }
            return !scarce;
          });
    }
  }

  private Rational worth(boolean inside) {
    return inside == cut.starved() ? Rational.ONE : Rational.ZERO;
  }

  private void addNode(int node) {
    PlacePeriod at = network.at(node);
    boolean inside = cut.balance().get(node);
    add(false, inside, at.supply());
    add(inside, false, new Bounds(cut.firm() ? Rational.ZERO : at.required(), at.demand().most()));
    add(inside, cut.dispatch().get(node), at.capacity());
    if (network.hasNext(node)) {
      add(inside, cut.balance().get(node + network.places()), at.storage());
    }
  }

  private void addLane(LaneItem<?> item, int from, int to, int leadTime) {
    for (int period = 0; period < network.periods() - leadTime; period++) {
      boolean tailInside = cut.dispatch().get(network.node(from, period));
      boolean headInside = cut.balance().get(network.node(to, period + leadTime));
      if (tailInside != headInside) {
        add(tailInside, headInside, network.lanes().bounds(item));
      }
    }
  }

  private void add(boolean tailInside, boolean headInside, Bounds bounds) {
    total = total.plus(tailInside, headInside, cut.starved(), bounds);
  }
}
