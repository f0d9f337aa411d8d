package cartage.engine.analysis;

import cartage.engine.certificate.BestDesign;
import cartage.engine.certificate.Certificate;
import cartage.engine.flow.SolveContext;
import cartage.engine.formulation.Objectives;
import cartage.engine.formulation.Warnings;
import cartage.engine.formulation.design.DesignPlans;
import cartage.engine.formulation.design.FixedCharge;
import cartage.engine.formulation.design.ProductNetworks;
import cartage.engine.formulation.design.SiteChoices;
import cartage.engine.formulation.network.CrispNetwork;
import cartage.engine.solver.Solvers;
import cartage.engine.solver.program.ProgramSolver;
import cartage.fuzzy.Ranking;
import cartage.number.Rational;
import cartage.problem.Lane;
import cartage.problem.LaneItem;
import cartage.problem.Network;
import cartage.problem.Options;
import cartage.problem.Site;
import cartage.problem.result.Answer;
import cartage.problem.result.BestBound;
import cartage.problem.result.Costs;
import cartage.problem.result.Finding;
import cartage.problem.result.Outcome;
import cartage.problem.result.Plan;
import cartage.problem.result.UnboundedLoop;
import cartage.problem.result.Violation;
import cartage.problem.result.Violations;
import cartage.problem.result.Warning;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Completes, checks and costs a design's given plan, and sets it beside the best design or its
 * bound. Each product is completed by itself, within its share of any {@link SharedStorage}. The
 * places that the plan uses are open, with those that are set to be, and with the cheapest idle
 * ones if a minOpen asks for more.
 */
public final class GivenDesignPlan {
  /** Printed fractions put a plan so far off, as a share of its sums. */
  private static final Rational ROUNDING_SHARE = Rational.parse("1e-9");

  private final Network network;
  private final Options options;
  private final Consumer<Certificate> certificates;
  private final SolveContext context;
  private final SiteChoices sites;
  private final List<CompletedPlan> products;
  private final FeasibilityTolerance tolerance;

  public GivenDesignPlan(
      Network network, Options options, Consumer<Certificate> certificates, SolveContext context) {
    this.network = network;
    this.options = options;
    this.certificates = certificates;
    this.context = context;
    this.sites = new SiteChoices(network);
    Rational residual = Rational.ZERO;
    List<CompletedPlan> alone = new ArrayList<>();
    for (Network own : ProductNetworks.of(network)) {
      CrispNetwork crisp =
          new CrispNetwork(unlimited(own, alone.size()), options, context::stopIfDue);
      alone.add(new CompletedPlan(crisp, crisp.residual()));
      residual = residual.plus(crisp.residual());
    }
    Supplier<ProgramSolver> solver = () -> Solvers.of(options.method()).outside().orElseThrow();
    this.products = CompletedPlan.together(alone, new SharedStorage(solver, context));
    this.tolerance = new FeasibilityTolerance(residual);
  }

  /**
   * With the product's own lines. What places and lanes send is judged for all products together.
   */
  private Network unlimited(Network own, int product) {
    return own.toBuilder()
        .places(own.places().stream().map(place -> place.with(Site.CAPACITY, null)).toList())
        .lanes(own.lanes().stream().map(GivenDesignPlan::unlimited).toList())
        .rates(own.rates().stream().map(GivenDesignPlan::unlimited).toList())
        .plan(
            Objects.requireNonNull(network.plan()).stream()
                .filter(line -> line.product() == product)
                .toList())
        .build();
  }

  private static <S extends LaneItem<S>> S unlimited(S lane) {
    return lane.with(Lane.CAPACITY, null).with(Lane.MINIMUM, null);
  }

  /**
   * Null if time ran out before it was known whether the plan's shortage could be avoided.
   *
   * @param best null if the search was stopped before it had an answer
   */
  public @Nullable Answer beside(@Nullable Answer best) {
    List<Plan> parts = products.stream().map(product -> product.costed(context)).toList();
    DesignTotals totals = new DesignTotals(network, parts, tolerance);
    Ranking ranking = options.rankingFunction();
    BitSet open = sites.open(totals.placesInUse(), ranking);
    Rational unmet = Rational.sum(products.stream().map(CompletedPlan::unmet).toList());
    List<Violation> violations = ofProducts(unmet, excusedShortage(best));
    violations.addAll(DesignViolations.of(network, options, totals, open, tolerance));
    if (violations.isEmpty()
        && (best == null ? !unmet.isZero() : best.outcome() == Outcome.INFEASIBLE)) {
      return best;
    }
    if (best != null) {
      certificates.accept(new BestDesign(best));
    }
    products.forEach(product -> certificates.accept(product.certificate()));

    List<FixedCharge> charges = new ArrayList<>(FixedCharge.ofPlaces(sites, open));
    charges.addAll(totals.laneCharges());
    Plan costed = totals.withLoads(DesignPlans.joined(parts, charges, ranking));
    Rational optimum = best == null ? null : best.optimalCost();
    Rational bound = best == null ? null : best.bound();
    Rational gap = violations.isEmpty() && bound != null ? gap(costed, bound) : null;
    List<Finding> findings = new ArrayList<>(DesignPlans.openPlaces(network, sites, open));
    findings.add(new Violations(violations));
    if (best != null) {
      // They explain what the gap is measured from, or why there is none.
      best.finding(BestBound.class).ifPresent(findings::add);
      best.finding(UnboundedLoop.class).ifPresent(findings::add);
    }
    return new Answer(
        GivenPlanAnalysis.outcome(violations, optimum == null ? null : gap),
        costed,
        optimum,
        gap,
        null,
        findings,
        warnings(costed, best));
  }

  private List<Violation> ofProducts(Rational unmet, @Nullable Rational excused) {
    List<Violation> violations = new ArrayList<>();
    for (int product = 0; product < products.size(); product++) {

      for (Violation violation : products.get(product).violations(unmet, excused)) {
        violations.add(
            violation.about(
                network.product(product),
                ProductNetworks.about(network, product, violation.message())));
      }
    }
    return violations;
  }

  /** What the best design leaves unmet is excused, and so is any amount (null) if there is none. */
  private @Nullable Rational excusedShortage(@Nullable Answer best) {
    if (options.shortage() == Options.Shortage.FAIL) {
      return Rational.ZERO;
    }
    Plan plan = best == null ? null : best.plan();
    return plan == null
        ? null
        : Rational.sum(products.stream().map(product -> product.shortageOf(plan)).toList());
  }

  private Rational gap(Plan costed, Rational bound) {
    Costs costs = costed.costs();
    Rational above = Objectives.value(costs, options).minus(bound);
    Rational rounding =
        costed.shipments().stream().allMatch(shipment -> shipment.quantity().isWhole())
            ? Rational.ZERO
            : costs
                .totalWithPenalty()
                .abs()
                .plus(Objects.requireNonNullElse(costs.revenue(), Rational.ZERO).abs())
                .times(ROUNDING_SHARE);
    return above.isAbove(rounding) ? above : Rational.ZERO;
  }

  private List<Warning> warnings(Plan costed, @Nullable Answer best) {
    List<Warning> warnings =
        Warnings.about(costed, tolerance.residual(), GivenNetworkPlan.NOT_DELIVERED);
    Set<String> codes =
        best == null
            ? Set.of(Warning.TIME_LIMIT)
            : best.warnings().stream().map(Warning::code).collect(Collectors.toSet());
    if (codes.contains(Warning.TIME_LIMIT)) {
      warnings.add(
          best == null || best.bound() == null
              ? Warnings.OPTIMUM_UNKNOWN
              : new Warning(
                  Warning.TIME_LIMIT,
                  "The time limit came before the optimum, so the gap is measured from a bound and may be more than can be saved. Raise timeLimitSeconds to narrow it."));
    }
    if (codes.contains(Warning.UNRELIABLE_BOUND)) {
      warnings.add(
          new Warning(
              Warning.UNRELIABLE_BOUND,
              "The costs or amounts differ so much in size that the outside solver's bound is unreliable. Any gap is measured from a weaker bound, and may be more than can be saved."));
    }
    return warnings;
  }
}
