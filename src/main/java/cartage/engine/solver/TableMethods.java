package cartage.engine.solver;

import cartage.engine.flow.Flow;
import cartage.engine.flow.FlowTotals;
import cartage.engine.flow.Range;
import cartage.engine.flow.SolveContext;
import cartage.engine.flow.StepNotes;
import cartage.engine.flow.TransportationProblem;
import cartage.engine.formulation.table.CrispTable;
import cartage.engine.solver.tableau.TablePlan;
import cartage.engine.solver.tableau.TableSolver;
import cartage.engine.text.Listing;
import cartage.number.Rational;
import cartage.problem.Method;
import cartage.problem.Options;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs a table method on one stage, whatever ranges its places have. */
final class TableMethods {
  private TableMethods() {}

  /** Whether a method can take the model's amounts as they are. */
  private static boolean hasFixedAmounts(Options options) {
    return options.surplus() == Options.Surplus.KEEP
        && options.quantities() != Options.Quantities.POSSIBLE;
  }

  /**
   * Null if the method was stopped before it had a plan.
   *
   * @param papersSetting whether shipments are to have fuzzy quantities
   */
  static @Nullable TablePlan solve(
      CrispTable model, List<Flow> optimum, boolean papersSetting, SolveContext context) {
    Options options = model.options();
    GivenPlan start =
        options.start() == Method.GIVEN ? new GivenPlan(model.problem(), options) : null;
    boolean carriesFuzzy = papersSetting && (start == null || start.isFuzzy());
    if (options.surplus() == Options.Surplus.EXPAND
        && options.quantities() != Options.Quantities.POSSIBLE) {
      return new RaniTable(model).solve(carriesFuzzy, context);
    }
    TransportationProblem fixed =
        fixedAt(model, FlowTotals.of(model.network().lanes(), optimum), context);
    TableSolver solver = solverFor(model.on(fixed)).knowing(optimum, model.residual());
    if (hasFixedAmounts(options)) {
      if (start != null) {
        solver.from(start.onOpenLanes(papersSetting));
      }
      if (carriesFuzzy) {
        solver.withFuzzyAmounts(
            model.problem().supply().outlines(), model.problem().demand().outlines());
      }
    }
    return solver.solve(context);
  }

  /**
   * Fuzzy prices are left out where the table holds negated profits, which they would not match.
   */
  static TableSolver solverFor(CrispTable model) {
    TableSolver solver = TableSolver.on(model.network(), model.options());
    return model.options().sense() == Options.Sense.MAX
        ? solver
        : solver.withFuzzyCosts(model.problem().cost());
  }

  /**
   * A table needs fixed amounts, so those that may vary are taken from the optimum. A kept supply
   * stays a limit, and a demand that is left short stays whole, so that the table shows both.
   */
  static TransportationProblem fixedAt(CrispTable model, FlowTotals optimum, SolveContext context) {
    TransportationProblem network = model.network();
    if (hasFixedAmounts(model.options())) {
      return network;
    }
    boolean kept = model.options().surplus() == Options.Surplus.KEEP;
    List<Range> sends =
        kept ? network.sends() : optimum.sent().stream().map(Range::exactly).toList();
    List<Rational> demands =
        IntStream.range(0, network.receives().size())
            .mapToObj(k -> optimum.received().get(k).max(network.receives().get(k).low()))
            .toList();
    List<Rational> supplies =
        sends.stream().map(range -> Objects.requireNonNull(range.high())).toList();
    StepNotes.prepare(
        context,
        () ->
            "The exact solver fixes the amounts. Supplies: %s. Demands: %s."
                .formatted(
                    Listing.amounts(network.sources(), supplies),
                    Listing.amounts(network.destinations(), demands)));
    return network.withRanges(sends, demands.stream().map(Range::exactly).toList());
  }
}
