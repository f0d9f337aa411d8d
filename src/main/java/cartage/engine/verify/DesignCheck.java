package cartage.engine.verify;

import static cartage.engine.verify.VerificationFailure.require;
import static cartage.engine.verify.VerificationFailure.requireEqual;
import static cartage.engine.verify.VerificationFailure.requirePresent;

import cartage.engine.certificate.Certificate;
import cartage.engine.certificate.FeasibleFlow;
import cartage.engine.certificate.ProductAnswer;
import cartage.engine.certificate.ReportedBound;
import cartage.number.Rational;
import cartage.problem.Lane;
import cartage.problem.Network;
import cartage.problem.NetworkItem;
import cartage.problem.SharedLimit;
import cartage.problem.result.Answer;
import cartage.problem.result.ConflictingLimits;
import cartage.problem.result.FlowTolerance;
import cartage.problem.result.Outcome;
import cartage.problem.result.Plan;
import cartage.problem.result.Proof;
import cartage.problem.result.Shipment;
import cartage.problem.result.UnboundedLoop;
import cartage.problem.result.Violation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks the answer to a design. Its plan is always held to the request, exactly. Its bound is
 * either proved product by product, or is an outside solver's word, which the answer must not
 * overstate.
 */
final class DesignCheck implements AnswerCheck {

  private static final Pattern ENTRY_FIELD =
      Pattern.compile("/(places|lanes|rates|amounts|limits)/(\\d{1,9})/(\\w+)");

  private final ExpandedDesign design;
  private final ProductProofs parts;
  private @Nullable Rational leastShortage;
  private @Nullable Rational leastCost;
  private boolean reportedInfeasible;
  private @Nullable DesignFlow somePlan;
  private Proof proof = Proof.CERTIFICATE;

  DesignCheck(ExpandedDesign design, Runnable cancellationCheck) {
    this.design = design;
    this.parts = new ProductProofs(design, cancellationCheck);
  }

  @Override
  public boolean accept(Certificate certificate) {
    if (certificate instanceof ProductAnswer part) {
      parts.accept(part);
    } else if (certificate instanceof ReportedBound.OnShortage bound) {
      leastShortage = bound.value();
    } else if (certificate instanceof ReportedBound.OnCost bound) {
      require(leastShortage != null, "a bound on the cost comes with none on the shortage");
      leastCost = bound.value();
    } else if (certificate instanceof ReportedBound.NoPlan) {
      reportedInfeasible = true;
    } else if (certificate instanceof FeasibleFlow some) {
      somePlan = new DesignFlow(design, some.plan());
      checkOwnLimits(somePlan);
    } else {
      return false;
    }
    return true;
  }

  @Override
  public Proof proof() {
    return proof;
  }

  @Override
  public void verify(Answer answer, Findings findings) {
    boolean hasPlan =
        answer.outcome() != Outcome.INFEASIBLE && answer.outcome() != Outcome.UNBOUNDED;
    if (!hasPlan && !parts.isEmpty()) {
      parts.verifyWithoutPlan(answer, findings);
      return;
    }
    Optimality optimality =
        switch (answer.outcome()) {
          case INFEASIBLE -> checkInfeasible(findings.claim(ConflictingLimits.class));
          case UNBOUNDED -> checkUnbounded(findings.claim(UnboundedLoop.class));
          case OPTIMAL, FEASIBLE, INVALID ->
              checkPlan(requirePresent("plan", answer.plan()), findings);
        };
    optimality.check(answer, design.values());
    requireEqual("a table's prices", answer.prices(), null);
  }

  private Optimality checkPlan(Plan plan, Findings findings) {
    DesignFlow flow = new DesignFlow(design, plan);
    BitSet open = design.claimOpenPlaces(findings);
    FlowTolerance tolerance = parts.isEmpty() ? findings.claimIfPresent(FlowTolerance.class) : null;
    checkOwnLimits(flow);
    requireNone(
        DesignLimits.broken(
            design, flow, open, limit -> tolerance == null ? Rational.ZERO : tolerance.amount()));
    require(tolerance == null || tolerance.amount().signum() > 0, "the tolerance is not above 0");
    flow.checkFigures(open, Rational::isAbove);
    Rational objective = Optimality.objective(plan.costs(), design.values());
    return parts.isEmpty()
        ? besideReport(flow, objective, findings)
        : parts.judge(flow, objective, open, findings);
  }

  private static void checkOwnLimits(DesignFlow flow) {
    for (ExpandedFlow product : flow.products()) {
      product.checkLimits(() -> {});
      product.network().shortage().checkAllowed(product.shortfall());
    }
  }

  private static void requireNone(Collection<Violation> broken) {
    if (!broken.isEmpty()) {
      throw VerificationFailure.because(
          "the plan has {}", DesignLimits.describe(broken.iterator().next()));
    }
  }

  private Optimality besideReport(DesignFlow flow, Rational objective, Findings findings) {
    proof = Proof.SOLVER;
    require(!reportedInfeasible, "there is a plan, and the solver reported that none exists");
    if (leastShortage != null) {
      ShortageRule.checkLeast(flow.shortfall(), leastShortage);
    }
    return leastCost == null
        ? Optimality.UNKNOWN
        : Optimality.beside(objective, leastCost, findings, design.values());
  }

  /** The places in use and on the loop are open, and idle ones make up any count left short. */
  private void checkOpenWith(UnboundedLoop loop, DesignFlow flow) {
    BitSet open = flow.placesInUse();
    loop.lanes().stream()
        .mapToInt(step -> step.from().index())
        .filter(design::isUndecided)
        .forEach(open::set);
    requireNone(
        DesignLimits.broken(design, flow, design.withIdleOpened(open), limit -> Rational.ZERO));
  }

  /**
   * Opening the loop's places and lanes costs a fixed sum, which enough rounds outweigh if they pay
   * for their loads. Where a choice can bar the loop, the plan must be one that delivers the most.
   */
  private Optimality checkUnbounded(UnboundedLoop loop) {
    DesignFlow flow = somePlan;
    if (flow == null) {
      throw VerificationFailure.because("there is no proof that any plan exists");
    }
    require(!loop.lanes().isEmpty(), "the loop has no lanes");
    ExpandedNetwork network = design.products().get(design.position(loop.lanes().get(0).product()));
    NetworkCheck.checkLoop(network, loop);
    checkOpenWith(loop, flow);
    Rational gain = loop.gain();
    boolean canBeBarred = false;
    Map<Integer, Integer> senders = new HashMap<>();
    flow.carried().keySet().forEach(route -> senders.put(route.destination(), route.source()));
    for (Shipment step : loop.lanes()) {
      OpenLane lane = network.laneOf(step);
      boolean limitedMode =
          lane.mode() != null
              && design.request().limits().stream()
                  .anyMatch(limit -> Objects.equals(limit.get(SharedLimit.MODE), lane.mode()));
      boolean isSecondSource =
          design.isSingleSourced(lane.to())
              && senders.computeIfAbsent(lane.to(), none -> lane.from()) != lane.from();
      require(
          !limitedMode && !isSecondSource,
          "the loop is limited from {} to {}",
          step.from(),
          step.to());
      canBeBarred |=
          design.isSingleSourced(lane.to())
              || (design.isCounted(lane.from()) && design.isUndecided(lane.from()));
      Rational size = lane.terms().get(Lane.LOAD_SIZE);
      if (size != null) {
        gain = gain.minus(design.values().rank(lane.terms().get(Lane.FIXED_COST)).dividedBy(size));
      }
    }
    require(gain.signum() > 0, "the loop does not pay for its loads");
    if (canBeBarred && !flow.shortfall().isZero()) {
      ShortageRule.checkLeast(
          flow.shortfall(), requirePresent("bound on the shortage", leastShortage));
      proof = Proof.SOLVER;
    }
    return Optimality.UNBOUNDED;
  }

  private Optimality checkInfeasible(ConflictingLimits conflict) {
    conflict.pointers().forEach(this::checkPointer);
    if (reportedInfeasible) {
      proof = Proof.SOLVER;
    } else {
      require(
          IntStream.range(0, design.request().limits().size())
              .anyMatch(limit -> isBrokenCount(limit, conflict.pointers())),
          "there is no proof of infeasibility");
    }
    return Optimality.INFEASIBLE;
  }

  /** A pointer is to an option, or to a field that an entry of the request sets. */
  private void checkPointer(String pointer) {
    if (pointer.startsWith("/options/")) {
      return;
    }
    Matcher steps = ENTRY_FIELD.matcher(pointer);
    require(steps.matches(), "{} points at no limit", pointer);
    Network request = design.request();
    List<? extends NetworkItem<?>> entries =
        switch (steps.group(1)) {
          case "places" -> request.places();
          case "lanes" -> request.lanes();
          case "rates" -> request.rates();
          case "amounts" -> request.amounts();
          default -> request.limits();
        };
    require(
        entries.stream()
            .skip(Integer.parseInt(steps.group(2)))
            .limit(1)
            .anyMatch(
                entry ->
                    entry.fields().stream()
                        .anyMatch(
                            field ->
                                field.name().equals(steps.group(3)) && entry.get(field) != null)),
        "{} points at no limit",
        pointer);
  }

  /** Whether the limit is named, and the settled places that are named break it by themselves. */
  private boolean isBrokenCount(int position, List<String> pointers) {
    SharedLimit limit = design.request().limits().get(position);
    String group = limit.get(SharedLimit.GROUP);
    if (group == null) {
      return false;
    }
    Set<String> named = Set.copyOf(pointers);
    BitSet members = design.members(group);
    int[] settled =
        members.stream().filter(place -> named.contains("/places/" + place + "/open")).toArray();
    long open = Arrays.stream(settled).filter(place -> design.isSetTo(place, true)).count();
    long possible = members.cardinality() - (settled.length - open);
    Integer least = limit.get(SharedLimit.MIN_OPEN);
    Integer most = limit.get(SharedLimit.MAX_OPEN);
    return (most != null && open > most && named.contains("/limits/" + position + "/maxOpen"))
        || (least != null
            && possible < least
            && named.contains("/limits/" + position + "/minOpen"));
  }
}
