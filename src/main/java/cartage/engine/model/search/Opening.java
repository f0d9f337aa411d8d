package cartage.engine.model.search;

import cartage.engine.model.Blockage;
import cartage.engine.model.Notes;
import cartage.engine.model.WarmSolver;
import cartage.engine.model.stage.StagedModel;
import cartage.engine.network.Flow;
import cartage.engine.network.Network;
import cartage.engine.network.Range;
import cartage.engine.network.Stopped;
import cartage.engine.network.Totals;
import cartage.engine.network.Trace;
import cartage.engine.simplex.NetworkSimplex;
import cartage.engine.simplex.Solution;
import cartage.engine.verify.Audit;
import cartage.engine.verify.Criterion;
import cartage.problem.Options;
import cartage.problem.result.Finding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds which plans of a model are valid, and the cheapest of them under the first objective. */
public final class Opening {
  private final StagedModel model;
  private final Audit audit;
  private final Trace trace;
  private final Criterion cost;
  private @Nullable Search search;
  private @Nullable Finding obstacle;

  public Opening(StagedModel model, Audit audit, Trace trace) {
    this.model = model;
    this.audit = audit;
    this.trace = trace.within(model.scope(0));
    this.cost = Criterion.Sum.of(0, model.objectives());
  }

  /** Null if there is an {@link #obstacle}. Throws {@link Stopped} if it cannot finish. */
  public @Nullable Optimum cheapest(WarmSolver solver) {
    Layout layout = new Layout(model, model.whole().network().shortagePenalty() != null, trace);
    Network network = Tariffs.priced(layout.network(), cost, model, layout, trace);
    Solution solution = solver.solve(network, layout.labelling(trace));
    if (meetsLows(network, solution.flows())) {
      search =
          new Search(
              model,
              layout,
              audit,
              Region.all(network),
              Blockage.NONE,
              layout.schedule(solution.flows()));
      return new Optimum(layout, search.valid(), cost, network, solution);
    }
    solution.requireOptimal();
    return cheapestWithShortage(layout);
  }

  /** Null until a valid plan is known. */
  public @Nullable Search search() {
    return search;
  }

  /** Why there is no valid plan, if that is known. */
  public @Nullable Finding obstacle() {
    return obstacle;
  }

  private @Nullable Optimum cheapestWithShortage(Layout plain) {
    Layout layout = new Layout(model, true, trace);
    Criterion unmet = new Criterion.Shortfall();
    Network network = Tariffs.priced(layout.network(), unmet, model, layout, trace);
    Solution solution = NetworkSimplex.solve(network, trace.silent());
    Optimum fullest = new Optimum(layout, Region.all(network), unmet, network, solution);
    Obstacles obstacles = new Obstacles(model, audit);
    if (!meetsLows(network, solution.flows())) {
      obstacle = obstacles.firm(layout, solution.flows(), trace.silent());
      return null;
    }
    Blockage starved = obstacles.starved(plain, solution.flows());
    if (model.whole().options().shortage() == Options.Shortage.FAIL
        && starved.shortfall().isAbove(model.whole().dust())) {
      obstacle = obstacles.explain(starved, plain.destinationsByStage(starved.places()));
      return null;
    }
    audit.confirmShortage(model.shipments(fullest.schedule(), 0), fullest.proof().get(0).stages());
    // The audit keeps that proof, so later ones start from here.
    Region ties = fullest.ties();
    search =
        new Search(
            model,
            layout,
            audit,
            new Region(ties.network(), ties.fixed(), List.of()),
            starved,
            fullest.schedule());
    Notes.probe(
        trace,
        null,
        () ->
            "Demand of %s cannot be met. Start again, among the plans that deliver all the rest."
                .formatted(starved.shortfall()));
    return search.minimise(search.valid(), cost, fullest.basis(), trace);
  }

  private static boolean meetsLows(Network network, List<Flow> flows) {
    Totals moved = Totals.of(network.lanes(), flows);
    return Range.shortfall(network.sends(), moved.sent()).isZero()
        && Range.shortfall(network.receives(), moved.received()).isZero();
  }
}
