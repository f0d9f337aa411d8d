package cartage.engine.verify;

import static cartage.engine.verify.VerificationFailure.requireEqual;
import static cartage.engine.verify.VerificationFailure.requirePresent;

import cartage.fuzzy.Trapezoid;
import cartage.number.Rational;
import cartage.problem.GivenShipment;
import cartage.problem.Problem;
import cartage.problem.result.Shipment;
import cartage.problem.result.Violation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a request's plan line by line, and finds for itself the limits that it breaks. */
final class GivenViolations {
  private final StagedTable table;
  private final PlanTolerance tolerance;
  private final Map<List<Integer>, Rational> quantities = new HashMap<>();
  private final Map<List<Integer>, Trapezoid> outlines = new HashMap<>();
  private final Map<Integer, Rational> sent = new HashMap<>();
  private final Map<Integer, Rational> received = new HashMap<>();

  GivenViolations(StagedTable table) {
    this.table = table;
    tolerance = new PlanTolerance(table.whole().residual());
    for (GivenShipment line : requirePresent("given plan", table.problem().plan())) {
      Rational quantity = table.values().rank(line.quantity());
      quantities.merge(List.of(line.source(), line.destination()), quantity, Rational::plus);
      outlines.merge(
          List.of(line.source(), line.destination()), line.quantity().outline(), Trapezoid::plus);
      sent.merge(line.source(), quantity, Rational::plus);
      received.merge(line.destination(), quantity, Rational::plus);
    }
    quantities.values().removeIf(Rational::isZero);
  }

  /** The shipments must be the given plan's, but for those on closed lanes. */
  void checkShipments(List<Shipment> shipments) {
    long open =
        quantities.keySet().stream()
            .filter(ends -> table.problem().lanes().isOpen(lane(ends)))
            .count();
    requireEqual("the number of shipments", (long) shipments.size(), open);
    for (Shipment shipment : shipments) {
      List<Integer> ends = List.of(shipment.from().index(), shipment.to().index());
      requireEqual("a given quantity", shipment.quantity(), quantities.get(ends));
      if (shipment.fuzzyQuantity() != null) {
        requireEqual("a given fuzzy quantity", shipment.fuzzyQuantity(), outlines.get(ends));
      }
    }
  }

  /** A place is -1 where there is none. */
  private Violation violation(
      Violation.Code code, int from, int to, Rational quantity, @Nullable Rational limit) {
    Problem problem = table.problem();
    return new Violation(
        code,
        from < 0 ? null : problem.sources().get(from),
        to < 0 ? null : problem.destinations().get(to),
        quantity,
        limit,
        "");
  }

  private int lane(List<Integer> ends) {
    return table.problem().lanes().find(ends.get(0), ends.get(1));
  }

  /**
   * The violations, without their words. Shortages count if they come to more than is unavoidable,
   * and never if that is null.
   */
  Set<Violation> violations(@Nullable Rational unavoidable) {
    Set<Violation> found = new HashSet<>();
    quantities.forEach((ends, quantity) -> checkLane(ends, quantity, found));
    for (int source = 0; source < table.whole().sends().size(); source++) {
      Bounds bounds = table.whole().sends().get(source);
      Rational moved = sent.getOrDefault(source, Rational.ZERO);
      if (tolerance.isOver(moved, bounds.most())) {
        found.add(violation(Violation.Code.SUPPLY_EXCEEDED, source, -1, moved, bounds.most()));
      } else if (!tolerance.excess(bounds.least(), moved, bounds.least()).isZero()) {
        found.add(violation(Violation.Code.SUPPLY_UNSENT, source, -1, moved, bounds.least()));
      }
    }
    List<Violation> shortages = new ArrayList<>();
    Rational unmet = Rational.ZERO;
    for (int destination = 0; destination < table.whole().receives().size(); destination++) {
      Bounds bounds = table.whole().receives().get(destination);
      Rational moved = received.getOrDefault(destination, Rational.ZERO);
      Rational lack = tolerance.excess(bounds.least(), moved, bounds.least());
      if (tolerance.isOver(moved, bounds.most())) {
        found.add(violation(Violation.Code.DEMAND_EXCEEDED, -1, destination, moved, bounds.most()));
      } else if (!lack.isZero()) {
        shortages.add(
            violation(Violation.Code.DEMAND_UNMET, -1, destination, moved, bounds.least()));
        unmet = unmet.plus(lack);
      }
    }
    if (unavoidable != null && unmet.isAbove(unavoidable)) {
      found.addAll(shortages);
    }
    return found;
  }

  private void checkLane(List<Integer> ends, Rational quantity, Set<Violation> found) {
    if (!table.problem().lanes().isOpen(lane(ends))) {
      found.add(
          violation(Violation.Code.CLOSED_LANE, ends.get(0), ends.get(1), quantity, Rational.ZERO));
      return;
    }
    Rational capacity = table.capacity(lane(ends)).most();
    if (tolerance.isOver(quantity, capacity)) {
      found.add(
          violation(
              Violation.Code.CAPACITY_EXCEEDED, ends.get(0), ends.get(1), quantity, capacity));
    }
    if (!table.values().isInUnits(quantity)) {
      found.add(violation(Violation.Code.NOT_WHOLE, ends.get(0), ends.get(1), quantity, null));
    }
  }
}
