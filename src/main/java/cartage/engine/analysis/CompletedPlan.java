package cartage.engine.analysis;

import cartage.engine.certificate.GivenCompletion;
import cartage.engine.certificate.NetworkOptimum;
import cartage.engine.flow.SolveContext;
import cartage.engine.formulation.network.CrispNetwork;
import cartage.engine.formulation.network.CrispSite;
import cartage.engine.formulation.network.LaneFlow;
import cartage.engine.formulation.network.NetworkFlows;
import cartage.engine.formulation.network.NetworkPlans;
import cartage.number.Rational;
import cartage.problem.change.Baseline;
import cartage.problem.result.Plan;
import cartage.problem.result.Shipment;
import cartage.problem.result.Violation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One product's given lines, completed with what is drawn, delivered and held at each place. */
final class CompletedPlan {
  private final CrispNetwork network;
  private final FeasibilityTolerance tolerance;
  private final GivenLines lanes;
  private final List<GivenLines.Line> lines;
  private final List<GivenLines.Line> open;
  private final PlanCompletion asWritten;

  /** Of the open lines alone. */
  private final PlanCompletion completion;

  CompletedPlan(CrispNetwork network, Rational residual) {
    this.network = network;
    tolerance = new FeasibilityTolerance(residual);
    lanes = new GivenLines(network);
    lines = lanes.given();
    open = lines.stream().filter(GivenLines.Line::isOpen).toList();
    asWritten = complete(lines);
    completion = open.size() == lines.size() ? asWritten : complete(open);
  }

  private CompletedPlan(CompletedPlan alone, PlanCompletion asWritten, PlanCompletion completion) {
    network = alone.network;
    tolerance = alone.tolerance;
    lanes = alone.lanes;
    lines = alone.lines;
    open = alone.open;
    this.asWritten = asWritten;
    this.completion = completion;
  }

  /** The products' plans, completed again so that they share each storage. */
  static List<CompletedPlan> together(List<CompletedPlan> alone, SharedStorage storage) {
    List<PlanCompletion> asWritten =
        storage.divide(alone.stream().map(plan -> plan.asWritten).toList());
    List<PlanCompletion> onOpenLanes =
        alone.stream().allMatch(plan -> plan.open.size() == plan.lines.size())
            ? asWritten
            : storage.divide(alone.stream().map(plan -> plan.completion).toList());
    return IntStream.range(0, alone.size())
        .mapToObj(
            product ->
                new CompletedPlan(
                    alone.get(product), asWritten.get(product), onOpenLanes.get(product)))
        .toList();
  }

  private PlanCompletion complete(List<GivenLines.Line> some) {
    return new PlanCompletion(network, new NodeTotals(network, some, tolerance));
  }

  GivenCompletion certificate() {
    return new GivenCompletion(asWritten.flows(), completion.flows());
  }

  /** The required demand that is left unmet, beyond the tolerance. */
  Rational unmet() {
    return asWritten.unmet();
  }

  /**
   * The limits that the lines break.
   *
   * @param unmetInAll this product's {@link #unmet} and any other's
   * @param excused how much of that is no violation; null for any amount
   */
  List<Violation> violations(Rational unmetInAll, @Nullable Rational excused) {
    return NetworkViolations.of(
        network,
        lanes,
        lines,
        tolerance,
        asWritten,
        excused != null && unmetInAll.isAbove(excused) ? excused : null);
  }

  Rational gapTo(NetworkOptimum optimum, Plan costed) {
    return new NetworkGap(network, tolerance, optimum, lanes.of(optimum.plan()), open, completion)
        .of(costed);
  }

  /** What another plan leaves unmet of this product's required demand. */
  Rational shortageOf(Plan other) {
    return network.requiredUnmet(other);
  }

  /** An amount that all but meets a limit is put at that limit, so that no rounding is reported. */
  Plan costed(SolveContext context) {
    GivenCompletion.NodeFlows exact = completion.flows();
    NodeTotals totals = completion.totals();
    NetworkFlows flows =
        new NetworkFlows(
            open.stream()
                .map(line -> new LaneFlow(line.node(), line.lane(), line.quantity()))
                .toList(),
            settled(totals, exact.drawn(), site -> Stream.ofNullable(site.supply())),
            settled(
                totals,
                exact.delivered(),
                site -> Stream.of(site.demand().high(), site.demand().low())),
            settled(totals, exact.stock(), site -> Stream.ofNullable(site.storage())));
    Plan costed = NetworkPlans.of(network, flows, tolerance.residual());
    Rational cost = Rational.ZERO;
    for (int k = 0; k < open.size(); k++) {
      Shipment shipment = costed.shipments().get(k);
      Baseline.Route route = open.get(k).route();
      cost = cost.plus(shipment.unitCost().times(shipment.quantity()));
      context.step(
          GivenPlanAnalysis.step(
              shipment, () -> CrispNetwork.name(network.network(), route), cost));
    }
    return costed;
  }

  private List<Rational> settled(
      NodeTotals totals, List<Rational> amounts, Function<CrispSite, Stream<Rational>> limits) {
    List<Rational> settled = new ArrayList<>(amounts.size());
    for (Rational amount : amounts) {
      int node = settled.size();
      settled.add(
          amount.isZero()
              ? amount
              : Stream.concat(limits.apply(network.nodes().get(node)), Stream.of(Rational.ZERO))
                  .min(Comparator.comparing(limit -> limit.minus(amount).abs()))
                  .filter(limit -> totals.isRounding(node, amount, limit))
                  .orElse(amount));
    }
    return settled;
  }
}
