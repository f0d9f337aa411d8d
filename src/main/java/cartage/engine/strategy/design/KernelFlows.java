package cartage.engine.strategy.design;

import cartage.engine.flow.Range;
import cartage.engine.flow.SolveContext;
import cartage.engine.formulation.design.Decisions;
import cartage.engine.formulation.design.Design;
import cartage.engine.formulation.design.DesignSolution;
import cartage.engine.formulation.design.ProductNetworks;
import cartage.engine.formulation.design.SharedLane;
import cartage.engine.formulation.network.CrispNetwork;
import cartage.engine.formulation.network.CrispSite;
import cartage.engine.formulation.network.NetworkFlows;
import cartage.engine.formulation.network.NetworkFormulation;
import cartage.engine.formulation.network.TimedLane;
import cartage.engine.solver.WarmSolver;
import cartage.engine.strategy.Feasibility;
import cartage.engine.strategy.Optimum;
import cartage.engine.strategy.PhaseOne;
import cartage.engine.strategy.Search;
import cartage.number.Rational;
import cartage.problem.result.Finding;
import cartage.problem.result.Infeasibility;
import cartage.problem.result.StrandedSupply;
import cartage.problem.result.UnboundedLoop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Solves each product's flow exactly under some decisions, each time from where its last solve
 * ended.
 */
final class KernelFlows {
  /** The products' flows with every place open and nothing shared. No design leaves less unmet. */
  record Relaxation(
      @Nullable DesignSolution solution, @Nullable String whyShort, @Nullable UnboundedLoop loop) {}

  private final Design design;
  private final List<WarmSolver> kernels;

  KernelFlows(Design design) {
    this.design = design;
    this.kernels = design.products().stream().map(product -> new WarmSolver()).toList();
  }

  /** It has no solution if some product has no valid flow. */
  Relaxation relax(SolveContext context) {
    List<NetworkFlows> flows = new ArrayList<>();
    String whyShort = null;
    UnboundedLoop loop = null;
    for (int product = 0; product < kernels.size(); product++) {
      NetworkFormulation formulation =
          new NetworkFormulation(design.products().get(product), context::stopIfDue);
      Feasibility feasibility =
          new PhaseOne(formulation, unused -> {}, context).run(kernels.get(product));
      if (!(feasibility instanceof Search search)) {
        Finding cut = ((Feasibility.Infeasible) feasibility).reason();
        return new Relaxation(
            null,
            ProductNetworks.about(
                design.network(),
                product,
                cut instanceof Infeasibility starved
                    ? starved.message()
                    : ((StrandedSupply) cut).message()),
            null);
      }
      Optimum optimum = search.cheapest();
      flows.add(formulation.layout().flows(optimum.schedule()));
      String starvation = search.starvation();
      whyShort =
          whyShort != null || starvation == null
              ? whyShort
              : ProductNetworks.about(design.network(), product, starvation);
      loop =
          loop != null
              ? loop
              : formulation.layout().unboundedLoop(optimum.schedule(), optimum.prices(), context);
    }
    return new Relaxation(new DesignSolution(design, flows), whyShort, loop);
  }

  /** Each product may use all of what is shared. Null if some product has no valid flow. */
  @Nullable DesignSolution solve(Decisions decisions, SolveContext context) {
    return solve(decisions, Allotments.NONE, context);
  }

  @Nullable DesignSolution solve(Decisions decisions, Allotments allotments, SolveContext context) {
    List<NetworkFlows> flows = new ArrayList<>();
    for (int product = 0; product < kernels.size(); product++) {
      CrispNetwork network = limited(product, decisions, allotments);
      if (network == null) {
        return null;
      }
      NetworkFormulation formulation = new NetworkFormulation(network, context::stopIfDue);
      if (!(new PhaseOne(formulation, unused -> {}, context).run(kernels.get(product))
          instanceof Search search)) {
        return null;
      }
      flows.add(formulation.layout().flows(search.cheapest().schedule()));
    }
    return new DesignSolution(design, flows);
  }

  /** Null if some lane is left with no quantity that it may carry. */
  private @Nullable CrispNetwork limited(int product, Decisions decisions, Allotments allotments) {
    CrispNetwork network = design.products().get(product);
    List<CrispSite> nodes = new ArrayList<>(network.nodes());
    allotments
        .stocks(product)
        .forEach(
            (node, share) -> {
              CrispSite site = nodes.get(node);
              Rational most =
                  Objects.requireNonNull(share.high()).min(Objects.requireNonNull(site.storage()));
              nodes.set(node, site.withLimits(site.capacity(), most));
            });
    for (int node = 0; node < nodes.size(); node++) {
      if (decisions.closed().get(network.place(node))) {
        nodes.set(node, nodes.get(node).withLimits(Rational.ZERO, Rational.ZERO));
      }
    }
    Map<TimedLane, Range> ranges = new HashMap<>();
    for (Map.Entry<Integer, Range> entry : decisions.lanes().entrySet()) {
      SharedLane lane = design.lanes().get(entry.getKey());
      Range total = entry.getValue();
      if (!narrow(
          ranges,
          product,
          lane,
          lane.isShared() ? new Range(Rational.ZERO, total.high()) : total)) {
        return null;
      }
    }
    for (Map.Entry<Integer, Range> entry : allotments.lanes(product).entrySet()) {
      if (!narrow(ranges, product, design.lanes().get(entry.getKey()), entry.getValue())) {
        return null;
      }
    }
    return network.withNodes(nodes).narrowedTo(ranges);
  }

  private boolean narrow(
      Map<TimedLane, Range> ranges, int product, SharedLane lane, Range further) {
    if (!lane.takes(product)) {
      return true;
    }
    TimedLane timed = new TimedLane(lane.node(), lane.lanes()[product]);
    Range both =
        ranges
            .getOrDefault(timed, design.products().get(product).range(timed.node(), timed.lane()))
            .within(further);
    if (both != null) {
      ranges.put(timed, both);
    }
    return both != null;
  }
}
