package cartage.engine.verify;

import static cartage.engine.verify.VerificationFailure.require;
import static cartage.engine.verify.VerificationFailure.requireEqual;
import static cartage.engine.verify.VerificationFailure.requirePresent;

import cartage.engine.certificate.BestDesign;
import cartage.engine.certificate.Certificate;
import cartage.engine.certificate.GivenCompletion;
import cartage.number.Rational;
import cartage.problem.result.Answer;
import cartage.problem.result.BestBound;
import cartage.problem.result.Costs;
import cartage.problem.result.Finding;
import cartage.problem.result.Outcome;
import cartage.problem.result.Plan;
import cartage.problem.result.Proof;
import cartage.problem.result.UnboundedLoop;
import cartage.problem.result.Violation;
import cartage.problem.result.Violations;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Confirms what is said of a design's given plan: its figures, its violations and its gap. */
final class GivenDesignCheck implements AnswerCheck {
  /** A valid plan that is this share of its sums below a bound shows that the bound is false. */
  private static final Rational REFUTES_BEYOND = Rational.parse("1e-6");

  private final ExpandedDesign design;
  private final DesignCheck search;
  private final List<GivenCompletion> completions = new ArrayList<>();
  private @Nullable Answer best;

  /** The design is read with {@link ProductViews#given}. */
  GivenDesignCheck(ExpandedDesign design, DesignCheck search) {
    this.design = design;
    this.search = search;
  }

  @Override
  public boolean accept(Certificate certificate) {
    if (certificate instanceof GivenCompletion flows) {
      completions.add(flows);
    } else if (certificate instanceof BestDesign found) {
      search.verifyAlone(found.answer());
      best = found.answer();
    } else {
      return search.accept(certificate);
    }
    return true;
  }

  @Override
  public Proof proof() {
    return search.proof();
  }

  @Override
  public void verify(Answer answer, Findings findings) {
    if (answer.outcome() == Outcome.INFEASIBLE) {
      search.verify(answer, findings);
      return;
    }
    requireEqual("the number of products completed", completions.size(), design.products().size());
    checkShares(GivenCompletion::asWritten);
    checkShares(GivenCompletion::onOpenLanes);
    List<GivenReading> readings =
        IntStream.range(0, completions.size())
            .mapToObj(
                product ->
                    new GivenReading(design.products().get(product), completions.get(product)))
            .toList();
    Plan plan = requirePresent("plan", answer.plan());
    DesignFlow flow = new DesignFlow(design, plan);
    for (int product = 0; product < readings.size(); product++) {
      readings.get(product).checkStated(flow.products().get(product));
    }
    PlanTolerance tolerance =
        new PlanTolerance(
            Rational.sum(readings.stream().map(given -> given.tolerance().residual()).toList()));
    BitSet open = design.claimOpenPlaces(findings);
    requireEqual("the set of open places", open, design.withIdleOpened(flow.placesInUse()));
    flow.checkFigures(
        open,
        (quantity, held) -> quantity.isAbove(held) && !tolerance.isRounding(quantity, held, held));

    Set<Violation> broken = brokenByProducts(readings);
    broken.addAll(DesignLimits.broken(design, flow, open, tolerance::at));
    GivenReading.checkViolations(findings.claim(Violations.class).broken(), broken);
    checkRepeated(BestBound.class, findings);
    checkRepeated(UnboundedLoop.class, findings);
    Optimality optimality =
        broken.isEmpty()
            ? judge(plan, readings)
            : new Optimality(best == null ? null : best.optimalCost(), null, Outcome.INVALID);
    optimality.check(answer, design.values());
    requireEqual("a table's prices", answer.prices(), null);
  }

  /** How a storage is best divided is the outside solver's word, but none of it may be withheld. */
  private void checkShares(Function<GivenCompletion, GivenCompletion.NodeFlows> reading) {
    Map<Integer, Rational> shared = new HashMap<>();
    completions.forEach(
        product ->
            reading
                .apply(product)
                .room()
                .forEach((node, room) -> shared.merge(node, room, Rational::plus)));
    ExpandedNetwork nodes = design.products().get(0);
    shared.forEach(
        (node, room) -> {
          Rational storage = nodes.at(node).storage().most();
          require(
              storage != null && !room.isBelow(storage),
              "storage is withheld at {}",
              nodes.name(node));
        });
  }

  private <T extends Finding> void checkRepeated(Class<T> kind, Findings findings) {
    requireEqual(
        "the finding of " + kind.getSimpleName(),
        findings.claimIfPresent(kind),
        best == null ? null : best.finding(kind).orElse(null));
  }

  /** The shortage is judged over all products, since they may share what limits it. */
  private Set<Violation> brokenByProducts(List<GivenReading> readings) {
    Rational unavoidable = unavoidable();
    boolean tooShort = unavoidable != null && unmet(readings).isAbove(unavoidable);
    Set<Violation> broken = new HashSet<>();
    for (int product = 0; product < readings.size(); product++) {
      for (Violation violation : readings.get(product).broken(tooShort ? Rational.ZERO : null)) {
        broken.add(violation.about(design.request().product(product), ""));
      }
    }
    return broken;
  }

  private static Rational unmet(List<GivenReading> readings) {
    return Rational.sum(readings.stream().map(GivenReading::unmet).toList());
  }

  /** The shortage that is no violation; null if none is one. */
  private @Nullable Rational unavoidable() {
    if (!design.products().get(0).shortage().allowed()) {
      return Rational.ZERO;
    }
    Plan plan = best == null ? null : best.plan();
    return plan == null ? null : new DesignFlow(design, plan).shortfall();
  }

  private Optimality judge(Plan plan, List<GivenReading> readings) {
    if (best == null) {
      require(
          unmet(readings).isZero(), "demand is left unmet, and none is shown to be unavoidable");
      return Optimality.UNKNOWN;
    }
    require(best.outcome() != Outcome.INFEASIBLE, "the plan is valid, and none is said to exist");
    Rational bound = best.bound();
    if (bound == null) {
      return Optimality.UNKNOWN;
    }
    Costs costs = plan.costs();
    Rational above = Optimality.objective(costs, design.values()).minus(bound);
    Rational sums =
        costs
            .totalWithPenalty()
            .abs()
            .plus(Objects.requireNonNullElse(costs.revenue(), Rational.ZERO).abs());
    require(
        !above.negate().isAbove(sums.times(REFUTES_BEYOND)),
        "the plan is below the bound of {}",
        bound);
    boolean whole = plan.shipments().stream().allMatch(shipment -> shipment.quantity().isWhole());
    Rational gap =
        above.isAbove(whole ? Rational.ZERO : sums.times(Optimality.OPTIMAL_WITHIN))
            ? above
            : Rational.ZERO;
    return new Optimality(
        best.optimalCost(),
        gap,
        gap.isZero() && best.optimalCost() != null ? Outcome.OPTIMAL : Outcome.FEASIBLE);
  }
}
