package cartage.engine.model.stage;

import cartage.engine.model.AnyTable;
import cartage.engine.model.CrispModel;
import cartage.engine.model.Notes;
import cartage.engine.network.Flow;
import cartage.engine.network.Network;
import cartage.engine.network.Range;
import cartage.engine.network.Stopped;
import cartage.engine.network.Totals;
import cartage.engine.network.Trace;
import cartage.engine.simplex.NetworkSimplex;
import cartage.engine.simplex.Solution;
import cartage.engine.tableau.TablePlan;
import cartage.engine.tableau.TableSolver;
import cartage.number.Rational;
import cartage.problem.Lanes;
import cartage.problem.Method;
import cartage.problem.Place;
import cartage.problem.step.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Runs a table method on one stage after the other.
 *
 * <p>A constructive method has a free hand in the first stage, as in Sudhakar's procedure. An exact
 * method must reach the optimum of both stages together, so the exact solver first settles how much
 * each source gives in each, and which lanes a bottleneck rules out.
 */
public final class StageByStage implements Planner {
  private final StagedModel model;
  private final Trace trace;
  private final boolean exact;
  private boolean finished = true;

  public StageByStage(StagedModel model, Trace trace) {
    this.model = model;
    this.trace = trace;
    this.exact = model.whole().options().method().family() == Method.Family.EXACT;
  }

  /** False if the time limit stopped an exact method while it was improving a plan. */
  public boolean finished() {
    return finished;
  }

  @Override
  public Schedule plan(int objective, IntFunction<Lanes> lanes, Schedule optimum) {
    List<CrispModel> tables = new ArrayList<>();
    for (int stage = 0; stage < model.stages(); stage++) {
      CrispModel table = model.table(stage, objective);
      Lanes open = exact ? lanes.apply(stage) : table.network().lanes();
      int ruledOut = open.closed().cardinality() - table.network().lanes().closed().cardinality();
      if (ruledOut > 0) {
        Notes.prepare(
            within(objective, stage),
            () ->
                "Close the lanes that are dearer than the least bottleneck: %d in all."
                    .formatted(ruledOut));
      }
      tables.add(table.on(table.network().withLanes(open)));
    }
    if (model.stages() == 1) {
      return new Schedule(
          List.of(
              flows(
                  AnyTable.solve(
                      tables.get(0), optimum.stages().get(0), false, within(objective, 0)))));
    }
    return inTwoStages(objective, tables.get(0), tables.get(1), optimum);
  }

  private Schedule inTwoStages(
      int objective, CrispModel first, CrispModel second, Schedule optimum) {
    Trace early = within(objective, 0);
    Network inAll =
        AnyTable.fixedAt(model.whole(), model.moved(optimum), trace.within(model.scope(objective)));
    List<Flow> flows = null;
    List<Flow> rest = null;
    if (!exact) {
      Network free =
          first.network().withRanges(model.firstLimits(inAll.sends()), first.network().receives());
      flows = flows(AnyTable.solverFor(first.on(free)).solve(early));
      rest =
          completion(
              remainder(second, inAll, flows),
              Range.shortfall(model.whole().network().receives(), model.moved(optimum).received()));
    }
    if (flows == null || rest == null) {
      List<Rational> split = Totals.of(inAll.lanes(), optimum.stages().get(0)).sent();
      String why =
          exact
              ? "The exact solver splits the supplies"
              : "That first stage would block the second. Start again, with the supplies split by the exact solver";
      List<Place> sources = inAll.sources();
      Notes.prepare(
          early,
          () -> "%s. The first stage gets: %s.".formatted(why, Notes.amounts(sources, split)));
      Network bound =
          first
              .network()
              .withRanges(split.stream().map(Range::exactly).toList(), first.network().receives());
      flows = flows(AnyTable.solverFor(first.on(bound)).solve(early));
      rest = optimum.stages().get(1);
    }
    TableSolver last =
        AnyTable.solverFor(second.on(remainder(second, inAll, flows))).knowing(rest, second.dust());
    return new Schedule(List.of(flows, flows(last.solve(within(objective, 1)))));
  }

  private static Network remainder(CrispModel second, Network inAll, List<Flow> first) {
    Totals gone = Totals.of(inAll.lanes(), first);
    return second
        .network()
        .withRanges(
            Range.less(inAll.sends(), gone.sent()), Range.less(inAll.receives(), gone.received()));
  }

  /** The best second stage, or null if it would strand supply or leave more unmet than it must. */
  private @Nullable List<Flow> completion(Network second, Rational unavoidable) {
    Solution best = NetworkSimplex.solve(second, trace.silent());
    best.requireOptimal();
    Totals moved = Totals.of(second.lanes(), best.flows());
    boolean delivers =
        second.shortagePenalty() != null
            || Range.shortfall(second.receives(), moved.received()).equals(unavoidable);
    return delivers && Range.shortfall(second.sends(), moved.sent()).isZero() ? best.flows() : null;
  }

  private List<Flow> flows(@Nullable TablePlan plan) {
    if (plan == null) {
      throw new Stopped();
    }
    finished &= plan.finished();
    return plan.flows();
  }

  private Trace within(int objective, int stage) {
    return trace.within(
        new Scope(
            model.stages() == 1 ? null : stage + 1, model.scope(objective).objective(), null));
  }
}
