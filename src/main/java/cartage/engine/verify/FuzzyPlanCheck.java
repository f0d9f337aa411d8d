package cartage.engine.verify;

import static cartage.engine.verify.VerificationFailure.require;
import static cartage.engine.verify.VerificationFailure.requireEqual;
import static cartage.engine.verify.VerificationFailure.requirePresent;

import cartage.engine.certificate.Certificate;
import cartage.engine.certificate.GraphEvidence;
import cartage.engine.certificate.ReportedBound;
import cartage.fuzzy.Trapezoid;
import cartage.number.Rational;
import cartage.problem.OptionCatalog;
import cartage.problem.Place;
import cartage.problem.result.Answer;
import cartage.problem.result.ConflictingLimits;
import cartage.problem.result.Infeasibility;
import cartage.problem.result.LaneName;
import cartage.problem.result.Outcome;
import cartage.problem.result.Plan;
import cartage.problem.result.Proof;
import cartage.problem.result.StrandedSupply;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a fuzzy plan. At each point it must be a flow that meets that point of the amounts, and no
 * quantity may fall from one point to the next. Its increments are then a flow on the layered graph
 * of {@link GraphEvidence.FuzzyFlows}, where potentials prove it the cheapest, and a cut that there
 * is none.
 */
final class FuzzyPlanCheck implements AnswerCheck {
  private static final int POINTS = 4;

  /** Takes an arc of the layered graph. */
  private interface LayerVisitor {
    void visit(int tail, int head, Bounds bounds, Rational cost, Rational flow);
  }

  private final FlowCheck base;
  private final CrispValues values;
  private final List<Rational> weights;

  /** By arc of the request's graph. */
  private final Map<Integer, Trapezoid> quantities = new HashMap<>();

  private GraphEvidence.@Nullable FuzzyFlows flows;
  private GraphEvidence.@Nullable LayeredCut cut;
  private @Nullable ReportedBound reported;

  FuzzyPlanCheck(FlowCheck base, CrispValues values) {
    this.base = base;
    this.values = values;
    this.weights = values.rankWeights();
  }

  @Override
  public boolean accept(Certificate certificate) {
    if (certificate instanceof GraphEvidence.FuzzyFlows given) {
      flows = given;
    } else if (certificate instanceof GraphEvidence.LayeredCut given) {
      cut = given;
    } else if (certificate instanceof ReportedBound given) {
      reported = given;
    } else {
      return false;
    }
    return true;
  }

  @Override
  public Proof proof() {
    return reported == null ? Proof.CERTIFICATE : Proof.SOLVER;
  }

  @Override
  public void verify(Answer answer, Findings findings) {
    Optimality optimality =
        answer.outcome() == Outcome.INFEASIBLE
            ? checkInfeasible(findings)
            : checkPlan(requirePresent("plan", answer.plan()), findings);
    optimality.check(answer, values);
    requireEqual("the proof by prices", answer.prices(), null);
  }

  private Optimality checkPlan(Plan plan, Findings findings) {
    GraphEvidence.FuzzyFlows proof = requirePresent("proof of the fuzzy plan", flows);
    ArcGraph graph =
        base.graph(
            new Plan(
                plan.shipments().stream().map(each -> each.withFuzzyQuantity(null)).toList(),
                plan.costs().withFullyFuzzy(null),
                plan.balances(),
                plan.placeFlows()));
    plan.shipments()
        .forEach(
            each ->
                quantities.put(
                    graph.find(LaneName.of(each)),
                    requirePresent("fuzzy quantity", each.fuzzyQuantity())));
    for (int arc = graph.lanes(); arc < graph.size(); arc++) {
      quantities.put(
          arc,
          proof
              .placeArcs()
              .getOrDefault(
                  new GraphEvidence.ArcEnds(graph.tail(arc), graph.head(arc)), Trapezoid.ZERO));
    }
    Rational[] total = PlanEntries.zeros(POINTS);
    quantities.forEach(
        (arc, quantity) -> {
          requireEqual("the rank of a fuzzy quantity", graph.flow(arc), values.rank(quantity));
          List<Rational> cost = graph.exact(arc).given().get().points();
          Arrays.setAll(
              total,
              point -> total[point].plus(cost.get(point).times(quantity.points().get(point))));
        });
    Trapezoid cost = Trapezoid.of(List.of(total));
    requireEqual("the fully fuzzy cost", plan.costs().fullyFuzzy(), cost);
    checkLayers(graph, reported == null ? proof.potentials() : null);
    if (reported == null) {
      return Optimality.of(values.rank(cost), values.rank(cost));
    }
    require(
        reported instanceof ReportedBound.OnCost,
        "there is a plan, and the solver reported no bound");
    return Optimality.beside(
        values.rank(cost), ((ReportedBound.OnCost) reported).value(), findings, values);
  }

  private void checkLayers(ArcGraph graph, @Nullable List<Rational> potentials) {
    Rational[] balances = PlanEntries.zeros(root(graph, POINTS) + 1);
    require(
        potentials == null || potentials.size() == balances.length,
        "the potentials are not those of the layers");
    forEachArc(
        graph,
        POINTS,
        (tail, head, bounds, cost, flow) -> {
          require(bounds.contains(flow), "an increment of {} is outside {}", flow, bounds);
          balances[tail] = balances[tail].minus(flow);
          balances[head] = balances[head].plus(flow);
          require(
              potentials == null
                  || bounds.isComplementary(
                      flow, cost.plus(potentials.get(tail)).compareTo(potentials.get(head))),
              "the potentials do not fit an increment of {}",
              flow);
        });
    require(
        Arrays.stream(balances).allMatch(Rational::isZero),
        "at some point a place gives out what it does not take in");
  }

  private Optimality checkInfeasible(Findings findings) {
    if (reported instanceof ReportedBound.NoPlan) {
      requireEqual(
          "the limits in conflict",
          findings.claim(ConflictingLimits.class).pointers(),
          List.of(OptionCatalog.QUANTITIES.pointer()));
      return Optimality.INFEASIBLE;
    }
    GraphEvidence.LayeredCut proof = requirePresent("proof of infeasibility", cut);
    require(proof.points() >= 1 && proof.points() <= POINTS, "a cut has {} points", proof.points());
    ArcGraph graph = base.graph(null);
    BitSet inside = proof.nodes();
    CutCondition[] total = {CutCondition.EMPTY};
    forEachArc(
        graph,
        proof.points(),
        (tail, head, bounds, cost, flow) ->
            total[0] = total[0].plus(inside.get(tail), inside.get(head), proof.starved(), bounds));
    Set<Place> places =
        graph.demands().stream()
            .filter(
                demand ->
                    IntStream.range(0, proof.points())
                        .anyMatch(point -> inside.get(point * graph.nodes() + demand.node())))
            .map(ArcGraph.PlaceAmount::place)
            .collect(Collectors.toSet());
    CutCondition condition = total[0];
    if (proof.starved()) {
      condition.checkStarved(
          findings.claim(Infeasibility.class),
          places,
          true,
          new ShortageRule(false, Rational.ZERO));
    } else {
      condition.checkStranded(findings.claim(StrandedSupply.class), places);
    }
    return Optimality.INFEASIBLE;
  }

  private static int root(ArcGraph graph, int points) {
    return points * (graph.nodes() + graph.supplies().size());
  }

  private void forEachArc(ArcGraph graph, int points, LayerVisitor visitor) {
    BitSet amounts = new BitSet();
    Stream.concat(graph.supplies().stream(), graph.demands().stream())
        .forEach(each -> amounts.set(each.arc()));
    for (int arc = amounts.nextClearBit(0);
        arc < graph.size();
        arc = amounts.nextClearBit(arc + 1)) {
      ArcGraph.ExactArc own = graph.exact(arc);
      Bounds bounds = own.bounds();
      require(
          !bounds.isExceededBy(quantity(arc).d()),
          "a fuzzy quantity of {} passes a capacity of {}",
          quantity(arc),
          bounds.most());
      Bounds later = Bounds.upTo(bounds.raisedBy(bounds.least().negate()).most());
      Rational[] costs = incrementCosts(own);
      for (int point = 0; point < points; point++) {
        int shift = point * graph.nodes();
        visitor.visit(
            shift + own.tail(),
            shift + own.head(),
            point == 0 ? bounds : later,
            costs[point],
            increment(quantity(arc), point));
      }
    }
    for (int point = 0; point < points; point++) {
      forEachAmount(graph, points, point, visitor);
    }
  }

  private void forEachAmount(ArcGraph graph, int points, int point, LayerVisitor visitor) {
    int root = root(graph, points);
    int shift = point * graph.nodes();
    for (ArcGraph.PlaceAmount demand : graph.demands()) {
      Bounds wanted =
          Bounds.exactly(increment(Objects.requireNonNull(demand.amount()).outline(), point));
      visitor.visit(
          shift + demand.node(),
          root,
          wanted,
          Rational.ZERO,
          increment(quantity(demand.arc()), point));
    }
    int own = points * graph.nodes() + point * graph.supplies().size();
    for (ArcGraph.PlaceAmount supply : graph.supplies()) {
      Trapezoid drawn = quantity(supply.arc());
      Trapezoid amount = supply.amount() == null ? drawn : supply.amount().outline();
      Rational intake = increment(amount, point);
      visitor.visit(
          root,
          own,
          supply.amount() == null ? Bounds.ANY : Bounds.exactly(intake),
          Rational.ZERO,
          intake);
      visitor.visit(
          own,
          shift + supply.node(),
          Bounds.ANY,
          incrementCosts(graph.exact(supply.arc()))[point],
          increment(drawn, point));
      visitor.visit(
          own,
          point + 1 < points ? own + graph.supplies().size() : root,
          Bounds.ANY,
          Rational.ZERO,
          amount.points().get(point).minus(drawn.points().get(point)));
      own++;
    }
  }

  private Trapezoid quantity(int arc) {
    return quantities.getOrDefault(arc, Trapezoid.ZERO);
  }

  private static Rational increment(Trapezoid value, int point) {
    return point == 0 ? value.a() : value.points().get(point).minus(value.points().get(point - 1));
  }

  /** An increment is shipped at its own point and at every later one. */
  private Rational[] incrementCosts(ArcGraph.ExactArc arc) {
    List<Rational> cost = arc.given().get().points();
    Rational[] sums = PlanEntries.zeros(POINTS + 1);
    for (int point = POINTS - 1; point >= 0; point--) {
      sums[point] = sums[point + 1].plus(cost.get(point).times(weights.get(point)));
    }
    return sums;
  }
}
