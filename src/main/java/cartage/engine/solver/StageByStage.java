package cartage.engine.solver;

import cartage.engine.flow.Flow;
import cartage.engine.flow.FlowTotals;
import cartage.engine.flow.Range;
import cartage.engine.flow.ReducedCostSigns;
import cartage.engine.flow.SolveContext;
import cartage.engine.flow.SolveStopped;
import cartage.engine.flow.StepNotes;
import cartage.engine.flow.TransportationProblem;
import cartage.engine.formulation.Schedule;
import cartage.engine.formulation.table.CrispTable;
import cartage.engine.formulation.table.TableFormulation;
import cartage.engine.solver.simplex.NetworkSimplex;
import cartage.engine.solver.simplex.Solution;
import cartage.engine.solver.tableau.TablePlan;
import cartage.engine.solver.tableau.TableSolver;
import cartage.engine.text.Listing;
import cartage.number.Rational;
import cartage.problem.Lanes;
import cartage.problem.Method;
import cartage.problem.PapersSetting;
import cartage.problem.Place;
import cartage.problem.step.Scope;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a table method on one stage after the other.
 *
 * <p>A constructive method has a free hand in the first stage, as in Sudhakar's procedure. An exact
 * method must reach the optimum of both stages together, so the exact solver first settles how much
 * each source gives in each, and which lanes a bottleneck rules out.
 */
final class StageByStage implements Planner {
  private final TableFormulation model;
  private final SolveContext context;
  private final boolean exact;
  private boolean finished = true;

  StageByStage(TableFormulation model, SolveContext context) {
    this.model = model;
    this.context = context;
    this.exact = model.whole().options().method().family() == Method.Family.EXACT;
  }

  @Override
  public boolean finished() {
    return finished;
  }

  @Override
  public Schedule plan(int objective, List<Rational> ceilings, Schedule optimum) {
    List<CrispTable> tables = new ArrayList<>();
    for (int stage = 0; stage < model.stages(); stage++) {
      CrispTable table = model.table(stage, objective);
      Lanes open = table.network().lanes();
      if (exact && !ceilings.isEmpty()) {
        open =
            open.closing(ReducedCostSigns.against(table.network(), ceilings.get(stage)).positive());
      }
      int ruledOut = open.closed().cardinality() - table.network().lanes().closed().cardinality();
      if (ruledOut > 0) {
        StepNotes.prepare(
            within(objective, stage),
            () ->
                "Close the lanes that are dearer than the least bottleneck: %d in all."
                    .formatted(ruledOut));
      }
      tables.add(table.on(table.network().withLanes(open)));
    }
    if (model.stages() == 1) {
      boolean carriesFuzzy = PapersSetting.holds(model.whole().problem(), model.options());
      TablePlan plan =
          complete(
              TableMethods.solve(
                  tables.get(0), optimum.stages().get(0), carriesFuzzy, within(objective, 0)));
      return new Schedule(List.of(plan.flows()), plan.fuzzyQuantities());
    }
    return inTwoStages(objective, tables.get(0), tables.get(1), optimum);
  }

  private Schedule inTwoStages(
      int objective, CrispTable first, CrispTable second, Schedule optimum) {
    SolveContext early = within(objective, 0);
    TransportationProblem inAll =
        TableMethods.fixedAt(
            model.whole(), model.moved(optimum), context.within(model.scope(objective)));
    List<Flow> flows = null;
    List<Flow> rest = null;
    if (!exact) {
      TransportationProblem free =
          first.network().withRanges(model.firstLimits(inAll.sends()), first.network().receives());
      flows = flows(TableMethods.solverFor(first.on(free)).solve(early));
      rest =
          completion(
              remainder(second, inAll, flows),
              Range.shortfall(model.whole().network().receives(), model.moved(optimum).received()));
    }
    if (flows == null || rest == null) {
      List<Rational> split = FlowTotals.of(inAll.lanes(), optimum.stages().get(0)).sent();
      String why =
          exact
              ? "The exact solver splits the supplies"
              : "That first stage would block the second. Start again, with the supplies split by the exact solver";
      List<Place> sources = inAll.sources();
      StepNotes.prepare(
          early,
          () -> "%s. The first stage gets: %s.".formatted(why, Listing.amounts(sources, split)));
      TransportationProblem bound =
          first
              .network()
              .withRanges(split.stream().map(Range::exactly).toList(), first.network().receives());
      flows = flows(TableMethods.solverFor(first.on(bound)).solve(early));
      rest = optimum.stages().get(1);
    }
    TableSolver last =
        TableMethods.solverFor(second.on(remainder(second, inAll, flows)))
            .knowing(rest, second.residual());
    return new Schedule(List.of(flows, flows(last.solve(within(objective, 1)))));
  }

  private static TransportationProblem remainder(
      CrispTable second, TransportationProblem inAll, List<Flow> first) {
    FlowTotals gone = FlowTotals.of(inAll.lanes(), first);
    return second
        .network()
        .withRanges(
            Range.less(inAll.sends(), gone.sent()), Range.less(inAll.receives(), gone.received()));
  }

  /** The best second stage, or null if it would strand supply or leave more unmet than it must. */
  private @Nullable List<Flow> completion(TransportationProblem second, Rational unavoidable) {
    Solution best = NetworkSimplex.solve(second, context.silent());
    best.requireOptimal();
    FlowTotals moved = FlowTotals.of(second.lanes(), best.flows());
    boolean delivers =
        second.shortagePenalty() != null
            || Range.shortfall(second.receives(), moved.received()).equals(unavoidable);
    return delivers && Range.shortfall(second.sends(), moved.sent()).isZero() ? best.flows() : null;
  }

  private List<Flow> flows(@Nullable TablePlan plan) {
    return complete(plan).flows();
  }

  private TablePlan complete(@Nullable TablePlan plan) {
    if (plan == null) {
      throw new SolveStopped();
    }
    finished &= plan.finished();
    return plan;
  }

  private SolveContext within(int objective, int stage) {
    return context.within(
        new Scope(
            model.stages() == 1 ? null : stage + 1, model.scope(objective).objective(), null));
  }
}
