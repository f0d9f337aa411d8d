package cartage.engine.strategy.objectives;

import cartage.engine.certificate.Criterion;
import cartage.engine.flow.SolveContext;
import cartage.engine.flow.StepNotes;
import cartage.engine.formulation.Schedule;
import cartage.engine.formulation.table.TableFormulation;
import cartage.engine.solver.simplex.Basis;
import cartage.engine.strategy.Optimum;
import cartage.engine.strategy.Search;
import cartage.engine.text.Listing;
import cartage.number.Rational;
import cartage.problem.Objective;
import cartage.problem.result.Tradeoff;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Row k minimises objective k and then the others in order. */
record PayoffTable(List<PayoffRow> rows) {
  /** A plan, with its total under every objective. */
  record PayoffRow(Schedule schedule, List<Rational> costs, Basis basis) {}

  static PayoffTable of(
      Search search, TableFormulation model, Optimum cheapest, SolveContext context) {
    List<PayoffRow> rows = new ArrayList<>();
    for (int objective = 0; objective < model.objectives(); objective++) {
      SolveContext own = context.within(model.scope(objective));
      List<Criterion> others = new ArrayList<>(inOrder(model));
      Criterion first = others.remove(objective);
      // Another objective's basis is a worse start than none.
      Optimum alone = objective == 0 ? cheapest : search.minimise(search.valid(), first, null, own);
      Optimum row = search.confirmed(search.then(alone, others, own));
      List<Rational> totals = model.totals(row.schedule());
      StepNotes.probe(
          own,
          totals.get(objective),
          () -> "Break ties by the other objectives: " + named(model, totals) + ".");
      rows.add(new PayoffRow(row.schedule(), totals, alone.basis()));
    }
    return new PayoffTable(rows);
  }

  static List<Criterion.Sum> inOrder(TableFormulation model) {
    return IntStream.range(0, model.objectives())
        .mapToObj(objective -> Criterion.Sum.of(objective, model.objectives()))
        .toList();
  }

  /** A number for each objective, in words. */
  static String named(TableFormulation model, List<Rational> numbers) {
    return Listing.amounts(
        model.whole().problem().objectives().stream().map(Objective::name).toList(), numbers);
  }

  Rational best(int objective) {
    return rows.get(objective).costs().get(objective);
  }

  /** From the best to the worst. */
  Rational span(int objective) {
    return Collections.max(rows.stream().map(row -> row.costs().get(objective)).toList())
        .minus(best(objective));
  }

  Tradeoff.Standing standing(int objective, Rational cost) {
    Rational best = best(objective);
    Rational span = span(objective);
    Rational regret = span.isZero() ? Rational.ZERO : cost.minus(best).dividedBy(span);
    return new Tradeoff.Standing(
        rows.get(objective).costs(), best, best.plus(span), Rational.ONE.minus(regret));
  }
}
