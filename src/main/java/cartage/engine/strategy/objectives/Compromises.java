package cartage.engine.strategy.objectives;

import cartage.engine.certificate.Criterion;
import cartage.engine.flow.SolveContext;
import cartage.engine.flow.StepNotes;
import cartage.engine.formulation.Schedule;
import cartage.engine.formulation.table.TableFormulation;
import cartage.engine.solver.Planner;
import cartage.engine.strategy.Answers;
import cartage.engine.strategy.Optimum;
import cartage.engine.strategy.Search;
import cartage.engine.strategy.Strategy;
import cartage.number.Rational;
import cartage.problem.Objective;
import cartage.problem.OptionCatalog;
import cartage.problem.Options.Compromise;
import cartage.problem.result.Answer;
import cartage.problem.result.Finding;
import cartage.problem.result.Plan;
import cartage.problem.result.Tradeoff;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reconciles several objectives in the way that was asked for. */
public final class Compromises implements Strategy {
  private final Search search;
  private final TableFormulation model;
  private final Planner planner;
  private final SolveContext context;
  private final Compromise compromise;
  private @Nullable PayoffTable payoffs;

  public Compromises(Search search, TableFormulation model, Planner planner, SolveContext context) {
    this.search = search;
    this.model = model;
    this.planner = planner;
    this.context = context;
    this.compromise = model.options().get(OptionCatalog.COMPROMISE);
  }

  @Override
  public Answer reach(Optimum cheapest) {
    PayoffTable table = PayoffTable.of(search, model, cheapest, context);
    payoffs = table;
    search.keep(table.rows().get(0)::schedule);
    Answer answer =
        switch (compromise) {
          case MAX_MIN -> shared(new MaxMin(search, model, table, context).solve());
          case WEIGHTED -> shared(weighted());
          case LEXICOGRAPHIC -> shared(table.rows().get(0).schedule());
          case SEPARATE -> separate(table);
        };
    return model.objectives() == 2
        ? new FrontSearch(search, model, table, context).addedTo(answer)
        : answer;
  }

  @Override
  public List<Finding> describe(Schedule schedule) {
    return List.of(tradeoff(Collections.nCopies(model.objectives(), schedule)));
  }

  private Answer shared(Schedule schedule) {
    return Answers.judged(
        search, schedule, true, model.totals(schedule).get(0), Rational.ZERO, describe(schedule));
  }

  /** Ties are broken by the objectives in order, so that a weight of 0 wastes nothing. */
  private Schedule weighted() {
    Optimum least = search.minimise(search.valid(), weights(), null, context);
    search.keep(least::schedule);
    Schedule schedule =
        search.confirmed(search.then(least, PayoffTable.inOrder(model), context)).schedule();
    List<Rational> totals = model.totals(schedule);
    StepNotes.probe(
        context,
        weights().of(totals),
        () -> "Break ties by the objectives in order: " + PayoffTable.named(model, totals) + ".");
    return schedule;
  }

  private Answer separate(PayoffTable table) {
    List<Schedule> schedules =
        IntStream.range(0, model.objectives())
            .mapToObj(k -> planner.plan(k, List.of(), table.rows().get(k).schedule()))
            .toList();
    List<Rational> gaps =
        IntStream.range(0, model.objectives())
            .mapToObj(k -> model.totals(schedules.get(k)).get(k).minus(table.best(k)))
            .toList();
    return Answers.judged(
        search,
        schedules.get(0),
        gaps.stream().allMatch(Rational::isZero),
        table.best(0),
        gaps.get(0),
        List.of(tradeoff(schedules)));
  }

  /** Costs each objective under its own entry of the list. */
  private Tradeoff tradeoff(List<Schedule> schedules) {
    boolean separate = compromise == Compromise.SEPARATE;
    List<Tradeoff.Entry> entries = new ArrayList<>();
    Rational satisfaction = null;
    for (Objective objective : model.whole().problem().objectives()) {
      int k = entries.size();
      Plan plan = model.plan(schedules.get(k), k);
      Tradeoff.Standing standing =
          payoffs == null ? null : payoffs.standing(k, plan.costs().total());
      entries.add(
          new Tradeoff.Entry(
              objective.name(),
              plan.costs(),
              model.stageCosts(schedules.get(k), k),
              standing,
              separate ? plan : null));
      if (standing != null && !separate) {
        satisfaction =
            satisfaction == null
                ? standing.satisfaction()
                : satisfaction.min(standing.satisfaction());
      }
    }
    return new Tradeoff(
        entries,
        satisfaction,
        compromise == Compromise.WEIGHTED ? weights().of(model.totals(schedules.get(0))) : null);
  }

  private Criterion.Sum weights() {
    return new Criterion.Sum(
        model.whole().problem().objectives().stream()
            .map(Objective::weight)
            .map(weight -> weight == null ? Rational.ONE : weight)
            .toList());
  }
}
