package cartage.engine.verify;

import static cartage.engine.verify.VerificationFailure.require;
import static cartage.engine.verify.VerificationFailure.requirePresent;

import cartage.number.Rational;
import cartage.problem.result.Answer;
import cartage.problem.result.Outcome;
import cartage.problem.result.Plan;
import cartage.problem.result.Shipment;
import cartage.problem.result.Violation;
import cartage.problem.result.Violations;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Confirms what is said of a table's given plan: its figures, its violations and its gap. */
final class GivenPlanCheck {
  private final StagedTable table;
  private final TableCheck.@Nullable CheapestPlan optimum;
  private final PlanTolerance tolerance;

  /** The optimum is null if it is not known. */
  GivenPlanCheck(StagedTable table, TableCheck.@Nullable CheapestPlan optimum) {
    this.table = table;
    this.optimum = optimum;
    tolerance = new PlanTolerance(table.whole().residual());
  }

  Optimality check(Answer answer, Findings findings) {
    Plan plan = requirePresent("plan", answer.plan());
    GivenViolations given = new GivenViolations(table);
    given.checkShipments(plan.shipments());
    TableFlow flow = TableFlow.of(table, plan.shipments());
    TableFlow snapped =
        new TableFlow(
            table,
            flow.shipments(),
            flow.stages(),
            tolerance.snapped(table.whole().sends(), flow.sent()),
            tolerance.snapped(table.whole().receives(), flow.received()));
    TableFigures.check(snapped, 0, plan);
    List<Violation> stated = findings.claim(Violations.class).broken();
    GivenReading.checkViolations(stated, given.violations(unavoidable()));
    if (!stated.isEmpty()) {
      return new Optimality(optimum == null ? null : optimum.value(), null, Outcome.INVALID);
    }
    if (optimum == null) {
      require(
          !table.penalties().isEmpty() || plan.balances().unmetDemand().isEmpty(),
          "demand is left unmet, and none is shown to be unavoidable");
      return Optimality.UNKNOWN;
    }
    Rational gap = requirePresent("gap", answer.gap());
    Rational dearer =
        Optimality.objective(plan.costs(), table.values())
            .minus(optimum.value())
            .max(Rational.ZERO);
    require(
        gap.signum() >= 0 && !gap.minus(dearer).abs().isAbove(worthOfRounding(plan, optimum)),
        "the gap is given as {} but is {}",
        gap,
        dearer);
    return Optimality.of(optimum.value().plus(gap), optimum.value());
  }

  /** The shortage that is no violation; null if none is one. */
  private @Nullable Rational unavoidable() {
    if (!table.shortage().allowed()) {
      return Rational.ZERO;
    }
    return optimum == null || !table.penalties().isEmpty() ? null : shortfall(optimum);
  }

  private Rational shortfall(TableCheck.CheapestPlan best) {
    Rational unmet = best.flow().shortfall();
    return unmet.isAbove(table.whole().residual()) ? unmet : Rational.ZERO;
  }

  /**
   * The most that the tolerance on the optimum's lanes and places can be worth at its prices;
   * nothing among whole numbers.
   */
  private Rational worthOfRounding(Plan plan, TableCheck.CheapestPlan best) {
    StageFlow flow = best.flow().stages().get(0);
    if (table.whole().residual().isZero()
        && Stream.concat(plan.shipments().stream(), best.flow().shipments().stream())
            .allMatch(shipment -> shipment.quantity().isWhole())) {
      return Rational.ZERO;
    }
    List<Rational> sources = best.prices().sources();
    List<Rational> destinations = best.prices().destinations();
    Rational worth = Rational.ZERO;
    for (int k = 0; k < flow.size(); k++) {
      Shipment shipment = flow.shipment(k);
      Rational reduced =
          table
              .values()
              .signed(flow.ranks(0).get(k))
              .minus(sources.get(shipment.from().index()))
              .minus(destinations.get(shipment.to().index()));
      worth = worth.plus(reduced.abs().times(tolerance.at(shipment.quantity())));
    }
    for (int place = 0; place < sources.size(); place++) {
      worth = worth.plus(sources.get(place).abs().times(tolerance.at(flow.sent().get(place))));
    }
    // Destinations that share out a shortage can pass rounding on to the dearest of them.
    Rational shared =
        shortfall(best).isZero()
            ? Rational.ZERO
            : destinations.stream().map(Rational::abs).reduce(Rational.ZERO, Rational::max);
    for (int place = 0; place < destinations.size(); place++) {
      Rational ofShortage =
          table.penalties().isEmpty() ? shared.times(2) : table.penalties().get(place);
      Rational price = destinations.get(place).abs().plus(ofShortage).times(2);
      Rational amount = flow.received().get(place).max(table.whole().receives().get(place).least());
      worth = worth.plus(price.times(tolerance.at(amount)));
    }
    return worth;
  }
}
