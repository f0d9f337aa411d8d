package cartage.engine.model;

import cartage.engine.network.Flow;
import cartage.engine.network.Network;
import cartage.engine.network.Range;
import cartage.engine.network.Totals;
import cartage.engine.network.Trace;
import cartage.engine.tableau.TablePlan;
import cartage.engine.tableau.TableSolver;
import cartage.number.Rational;
import cartage.problem.Options;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs a table method on one stage, whatever ranges its places have. */
public final class AnyTable {
  private AnyTable() {}

  /** Whether a method can take the model's amounts as they are. */
  public static boolean hasFixedAmounts(Options options) {
    return options.surplus() == Options.Surplus.KEEP
        && options.quantities() != Options.Quantities.POSSIBLE;
  }

  /**
   * Null if the method was stopped before it had a plan.
   *
   * @param carriesFuzzy whether shipments are to have fuzzy quantities
   */
  public static @Nullable TablePlan solve(
      CrispModel model, List<Flow> optimum, boolean carriesFuzzy, Trace trace) {
    Options options = model.options();
    if (options.surplus() == Options.Surplus.EXPAND
        && options.quantities() != Options.Quantities.POSSIBLE) {
      return new RaniTable(model).solve(carriesFuzzy, trace);
    }
    Network fixed = fixedAt(model, Totals.of(model.network().lanes(), optimum), trace);
    return solverFor(model.on(fixed)).knowing(optimum, model.dust()).solve(trace);
  }

  public static TableSolver solverFor(CrispModel model) {
    return TableSolver.on(model.network(), model.options()).withFuzzyCosts(model.problem().cost());
  }

  /**
   * A table needs fixed amounts, so those that may vary are taken from the optimum. A kept supply
   * stays a limit, and a demand that is left short stays whole, so that the table shows both.
   */
  public static Network fixedAt(CrispModel model, Totals optimum, Trace trace) {
    Network network = model.network();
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
    Notes.prepare(
        trace,
        () ->
            "The exact solver fixes the amounts. Supplies: %s. Demands: %s."
                .formatted(
                    Notes.amounts(network.sources(), supplies),
                    Notes.amounts(network.destinations(), demands)));
    return network.withRanges(sends, demands.stream().map(Range::exactly).toList());
  }
}
