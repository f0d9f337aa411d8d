package cartage.engine.analysis;

import cartage.engine.flow.FlowTotals;
import cartage.engine.flow.SolveContext;
import cartage.engine.flow.TransportationProblem;
import cartage.engine.formulation.Warnings;
import cartage.engine.formulation.table.CrispTable;
import cartage.engine.formulation.table.TablePlans;
import cartage.engine.solver.GivenPlan;
import cartage.number.Rational;
import cartage.problem.PapersSetting;
import cartage.problem.result.Answer;
import cartage.problem.result.Outcome;
import cartage.problem.result.Plan;
import cartage.problem.result.Shipment;
import cartage.problem.result.Violation;
import cartage.problem.result.Violations;
import cartage.problem.result.Warning;
import cartage.problem.step.Cell;
import cartage.problem.step.Step;
import cartage.problem.step.StepKind;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks and costs a given plan, and sets it beside the optimum if that is known. */
public final class GivenPlanAnalysis implements Analysis {
  private final CrispTable model;
  private final TransportationProblem network;
  private final GivenPlan plan;
  private final SolveContext context;

  public GivenPlanAnalysis(CrispTable model, SolveContext context) {
    this.model = model;
    this.network = model.network();
    this.plan = new GivenPlan(model.problem(), model.options());
    this.context = context;
  }

  @Override
  public @Nullable Answer applyTo(Answer exact) {
    return beside(exact);
  }

  @Override
  public @Nullable Answer withoutAnswer() {
    return beside(null);
  }

  /** Null if time ran out before it was known whether the plan's shortage could be avoided. */
  private @Nullable Answer beside(@Nullable Answer exact) {
    Answer optimum = exact != null && exact.outcome() == Outcome.OPTIMAL ? exact : null;
    List<Violation> violations =
        ViolationFinder.of(model, plan, optimum == null ? null : optimum.plan());
    boolean infeasible = exact != null && exact.outcome() == Outcome.INFEASIBLE;
    if (violations.isEmpty() && infeasible) {
      return exact;
    }
    FlowTotals totals =
        new FeasibilityTolerance(model.residual())
            .settled(network, FlowTotals.of(network.lanes(), plan.flows()));
    Plan costed = costed(totals);
    boolean unexplained =
        optimum == null
            && network.shortagePenalty() == null
            && !costed.balances().unmetDemand().isEmpty();
    if (violations.isEmpty() && unexplained) {
      return null;
    }
    Rational gap =
        violations.isEmpty() && optimum != null
            ? new GivenGap(model, plan.flows(), optimum).of(costed)
            : null;
    Outcome outcome = outcome(violations, gap);
    List<Warning> warnings =
        Warnings.about(costed, model.residual(), GivenNetworkPlan.NOT_DELIVERED);
    if (optimum == null && !infeasible) {
      warnings.add(Warnings.OPTIMUM_UNKNOWN);
    }
    return new Answer(
        outcome,
        costed,
        optimum == null ? null : optimum.optimalCost(),
        gap,
        optimum != null && outcome == Outcome.OPTIMAL ? optimum.prices() : null,
        List.of(new Violations(violations)),
        warnings);
  }

  static Outcome outcome(List<Violation> violations, @Nullable Rational gap) {
    if (!violations.isEmpty()) {
      return Outcome.INVALID;
    }
    return gap != null && gap.isZero() ? Outcome.OPTIMAL : Outcome.FEASIBLE;
  }

  private Plan costed(FlowTotals totals) {
    Plan costed = TablePlans.of(model, plan.flows(), totals);
    Rational cost = Rational.ZERO;
    for (Shipment shipment : costed.shipments()) {
      cost = cost.plus(shipment.unitCost().times(shipment.quantity()));
      context.step(step(shipment, new Cell(shipment.from(), shipment.to())::toString, cost));
    }
    if (!PapersSetting.holds(model.problem(), model.options())) {
      return costed;
    }
    return FuzzyAllocations.with(
        model, costed, plan.open().stream().map(line -> line.amount().outline()).toList());
  }

  static Supplier<Step> step(Shipment shipment, Supplier<String> lane, Rational cost) {
    Cell cell = new Cell(shipment.from(), shipment.to());
    return () ->
        new Step(
            StepKind.ALLOCATE,
            "The given plan ships %s from %s, at %s a unit."
                .formatted(shipment.quantity(), lane.get(), shipment.unitCost()),
            cell,
            shipment.quantity(),
            cost,
            List.of());
  }
}
