package cartage.engine.strategy.uncertainty;

import cartage.engine.certificate.Certificate;
import cartage.engine.certificate.GraphEvidence;
import cartage.engine.certificate.ReportedBound;
import cartage.engine.flow.Range;
import cartage.engine.flow.SolveContext;
import cartage.engine.flow.SolveStopped;
import cartage.engine.flow.StepNotes;
import cartage.engine.formulation.Formulation;
import cartage.engine.formulation.Rounding;
import cartage.engine.formulation.graph.FlowGraph;
import cartage.engine.formulation.graph.IncrementGraph;
import cartage.engine.formulation.graph.RequestGraph;
import cartage.engine.solver.GraphSolver;
import cartage.engine.solver.GraphSolver.Circulation;
import cartage.engine.solver.GraphSolver.GraphAnswer;
import cartage.engine.solver.GraphSolver.TightCut;
import cartage.engine.strategy.Answers;
import cartage.engine.text.Listing;
import cartage.fuzzy.Ranking;
import cartage.fuzzy.Trapezoid;
import cartage.number.Rational;
import cartage.problem.OptionCatalog;
import cartage.problem.Options;
import cartage.problem.Place;
import cartage.problem.result.Answer;
import cartage.problem.result.ConflictingLimits;
import cartage.problem.result.Finding;
import cartage.problem.result.Infeasibility;
import cartage.problem.result.Outcome;
import cartage.problem.result.Plan;
import cartage.problem.result.StrandedSupply;
import cartage.problem.result.Warning;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Finds the fuzzy plan of least ranked cost, as one flow on an {@link IncrementGraph}. Only if that
 * flow passes a capacity does the outside solver come in.
 */
public final class FuzzyPlanning {
  private static final List<String> POINT_NAMES =
      List.of(
          "point 1, the lowest",
          "point 2, the likely low",
          "point 3, the likely high",
          "point 4, the highest");

  private static final Warning UNRELIABLE =
      new Warning(
          Warning.UNRELIABLE_BOUND,
          "The outside solver could not share out the capacities precisely enough to prove this fuzzy plan the cheapest. It is valid, and a cheaper one may exist. Round the amounts to fewer digits, and close a lane instead of giving it a vast cost.");

  private final Options options;
  private final RequestGraph request;
  private final Consumer<Certificate> certificates;
  private final SolveContext context;

  public FuzzyPlanning(
      Formulation formulation, Consumer<Certificate> certificates, SolveContext context) {
    this.options = formulation.options();
    this.request = RequestGraph.of(formulation, null);
    this.certificates = certificates;
    this.context = context;
  }

  /** Throws {@link SolveStopped}, since there is no plan until there is the best. */
  public Answer solve() {
    IncrementGraph increments = increments(IncrementGraph.POINTS);
    FlowGraph graph = increments.graph();
    GraphSolver kernel = new GraphSolver(graph, graph.ample());
    if (!(kernel.solve(graph.room(), context) instanceof Circulation relaxed)) {
      return infeasible();
    }
    Rational least = graph.total(relaxed.flows());
    StepNotes.probe(
        context,
        least,
        () ->
            "Solve the four increments of the plan as one flow. Its ranked cost is %s."
                .formatted(least));
    Map<Integer, Trapezoid> quantities = increments.quantities(relaxed.flows());
    if (increments.sharedRoom().entrySet().stream()
        .noneMatch(
            room ->
                quantities
                    .getOrDefault(room.getKey(), Trapezoid.ZERO)
                    .d()
                    .isAbove(graph.low(room.getKey()).plus(room.getValue())))) {
      return answer(increments, relaxed, relaxed.potentials(), least);
    }
    SharedCapacities.SharedFlow shared =
        new SharedCapacities(increments, kernel, context).solve(relaxed);
    if (shared == null) {
      return infeasible();
    }
    Rational cost = graph.total(shared.flow().flows());
    StepNotes.probe(
        context,
        cost,
        () ->
            "That flow passes a capacity. Share each capacity among the increments. The ranked cost is then %s."
                .formatted(cost));
    // A bound above the cost of a valid plan is false, and the relaxation's stands in for it.
    boolean reliable = !shared.bound().minus(cost).isAbove(cost.times(Answers.OPTIMAL_WITHIN));
    Rational bound = reliable ? shared.bound().max(least) : least;
    certificates.accept(new ReportedBound.OnCost(bound));
    Answer answer = answer(increments, shared.flow(), List.of(), bound);
    return answer.outcome() == Outcome.OPTIMAL ? answer : answer.with(UNRELIABLE);
  }

  private IncrementGraph increments(int points) {
    return new IncrementGraph(
        request, points, options.rankingFunction().weights(), context::stopIfDue);
  }

  private Answer answer(
      IncrementGraph increments, Circulation flow, List<Rational> potentials, Rational bound) {
    Ranking ranking = options.rankingFunction();
    Map<Integer, Trapezoid> quantities = increments.quantities(flow.flows());
    Map<Integer, Rational> ranks = new HashMap<>();
    Map<GraphEvidence.ArcEnds, Trapezoid> placeArcs = new HashMap<>();
    Trapezoid cost = Trapezoid.ZERO;
    for (int arc : quantities.keySet()) {
      Trapezoid quantity = Objects.requireNonNull(quantities.get(arc));
      ranks.put(arc, ranking.rank(quantity));
      cost = cost.plus(increments.cost(arc).times(quantity));
      if (arc >= request.lanes()) {
        placeArcs.put(
            new GraphEvidence.ArcEnds(request.graph().tails()[arc], request.graph().heads()[arc]),
            quantity);
      }
    }
    certificates.accept(new GraphEvidence.FuzzyFlows(placeArcs, potentials));
    Plan ranked = request.plan(ranks);
    Plan plan =
        new Plan(
            ranked.shipments().stream()
                .map(
                    shipment -> shipment.withFuzzyQuantity(quantities.get(request.arcOf(shipment))))
                .toList(),
            ranked.costs().withFullyFuzzy(cost),
            ranked.balances(),
            ranked.placeFlows());
    return Answers.bounded(plan, ranking.rank(cost), bound, options, List.of());
  }

  /** Names the first point that cannot be met along with those before it. */
  private Answer infeasible() {
    for (int points = 1; ; points++) {
      IncrementGraph increments = increments(points);
      FlowGraph graph = increments.graph();
      GraphAnswer found = new GraphSolver(graph, graph.ample()).solve(graph.room(), context);
      String when = "At " + POINT_NAMES.get(points - 1) + ", ";
      if (found instanceof TightCut cut) {
        certificates.accept(new GraphEvidence.LayeredCut(points, cut.nodes(), cut.starved()));
        return Answers.without(Outcome.INFEASIBLE, explain(increments, cut, when));
      }
      if (points > 1
          && !increments.sharedRoom().isEmpty()
          && (points == IncrementGraph.POINTS || !SharedCapacities.hasFlow(increments, context))) {
        certificates.accept(new ReportedBound.NoPlan());
        return Answers.without(
            Outcome.INFEASIBLE,
            new ConflictingLimits(
                List.of(OptionCatalog.QUANTITIES.pointer()),
                when
                    + "the capacities leave no way to meet the demand, given that no shipment may be less than at the point before. Raise a capacity, or use quantities: ranked."));
      }
    }
  }

  private static Finding explain(IncrementGraph increments, TightCut cut, String when) {
    FlowGraph graph = increments.graph();
    Rational needed = Rational.ZERO;
    Rational possible = Rational.ZERO;
    for (int arc = 0; arc < graph.arcs(); arc++) {
      boolean enters = cut.nodes().get(graph.heads()[arc]);
      if (enters == cut.nodes().get(graph.tails()[arc])) {
        continue;
      }
      if (enters == cut.starved()) {
        possible = possible.plus(Objects.requireNonNull(graph.high(arc)));
      } else {
        needed = needed.plus(graph.low(arc));
      }
    }
    List<Place> places = increments.destinationsIn(cut.nodes());
    if (!cut.starved()) {
      return new StrandedSupply(
          places,
          needed,
          possible,
          when
              + "lanes' minimums bring %s where only %s can be taken. Lower a minimum."
                  .formatted(needed, possible));
    }
    String who = places.isEmpty() ? "lanes' minimums" : Listing.brief(places, Place::name);
    return new Infeasibility(
        places,
        needed,
        possible,
        when
            + "%s is needed for %s, but at most %s can get there%s. %s, or use quantities: ranked."
                .formatted(
                    needed,
                    who,
                    possible,
                    increments.points() == 1
                        ? ""
                        : ", given that no shipment may be less than at the point before",
                    Rounding.residual(
                                List.of(Range.exactly(possible)), List.of(Range.exactly(needed)))
                            .isZero()
                        ? "Raise that point of a supply or a limit"
                        : "That is only rounding, but a fuzzy plan meets each point exactly. Round a supply or a limit up"));
  }
}
