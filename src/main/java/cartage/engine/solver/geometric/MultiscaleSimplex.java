package cartage.engine.solver.geometric;

import cartage.engine.flow.SolveContext;
import cartage.engine.flow.SolveStopped;
import cartage.engine.flow.StepNotes;
import cartage.engine.formulation.network.RateGraph;
import cartage.engine.solver.simplex.GraphSimplex;
import cartage.engine.sort.Buckets;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The exact network simplex method for a {@link RateGraph}, on one thread and in memory that grows
 * with the places and not with the lanes.
 *
 * <p>It is column generation. The pivots see an {@link ArcPool} of a few lanes a place. A scan
 * finds each place's best others, or proves that none would improve the flow, by bounds on whole
 * clusters ({@link LaneSearch}). The start is the basis of a coarser problem, solved in the same
 * way ({@link Coarsening}, {@link Tethers}). Costs that do not fit 64 bits are rounded, and {@link
 * CostRefinement} takes it from there.
 */
public final class MultiscaleSimplex {
  /** How many lanes a scan adds for each place at most. */
  private static final int LANES_PER_NODE = 4;

  /** About how many arcs for each cluster stay candidates from one round to the next. */
  private static final int KEPT_PER_CLUSTER = 4;

  /** Tethers that outlast so many rounds serve places that no lane can, and are cut. */
  private static final int TETHERED_ROUNDS = 6;

  /** A coarse level is only a start, so it ends once a round has one pivot to so many clusters. */
  private static final int CLUSTERS_PER_LAST_PIVOT = 20;

  /** Above any reduced cost that has no priority, and below any that has a positive one. */
  private static final long ANY_COST = WorkingUnits.PRIORITY / 2;

  private static final int SAMPLE = 1024;

  private final RateGraph graph;
  private final SolveContext context;
  private final WorkingUnits units;
  private final List<ClusterLevel> levels;
  private final ArcPool arcs;
  private final Tethers tethers;
  private final BigInteger[] imbalances;
  private final SplittableRandom random = new SplittableRandom(0);
  private List<BlockPricing> blocks = List.of();
  private long pivots;
  private int scans;

  private MultiscaleSimplex(RateGraph graph, SolveContext context) {
    this.graph = graph;
    this.context = context;
    units = new WorkingUnits(graph);
    levels = Coarsening.of(graph, context::stopIfDue);
    context.stopIfDue();
    arcs = new ArcPool(graph, units, levels.get(0));
    tethers = new Tethers(graph, arcs, units);
    imbalances = new BigInteger[graph.root()];
    Arrays.setAll(imbalances, node -> units.whole(graph.imbalance(node)));
  }

  /**
   * Throws {@link SolveStopped} if the solve must stop. No loop of lanes may have a negative cost,
   * and none may come to have one when a place is merged with others of its kind.
   */
  public static GraphOptimum solve(RateGraph graph, SolveContext context) {
    return new MultiscaleSimplex(graph, context).solve();
  }

  private GraphOptimum solve() {
    GraphSimplex simplex = solveLevel(levels.get(0));
    for (ClusterLevel level : levels.subList(1, levels.size())) {
      simplex = solveLevel(level);
    }
    TreePrices prices = new TreePrices(arcs, simplex);
    for (int round = 0; !units.isExact(); round++) {
      if (new CostRefinement(graph, arcs, units, prices, context).run(simplex, round) == 0) {
        break;
      }
      prices = new TreePrices(arcs, simplex);
    }
    context.stopIfDue();
    return new GraphOptimum(graph, arcs, units, simplex, prices);
  }

  private GraphSimplex solveLevel(ClusterLevel level) {
    ClusterLevel coarser = arcs.level();
    arcs.dropIf(lane -> true);
    arcs.setLevel(level);
    tethers.tie(coarser);
    GraphSimplex simplex = fit(true);
    blocks = IntStream.range(0, graph.blocks().size()).mapToObj(this::pricing).toList();
    offerParts(coarser, simplex);
    context.stopIfDue();
    pivots = 0;
    scans = 0;
    while (true) {
      long made = round(simplex);
      int left = tethers.tighten();
      if (level.isFinest()
          ? made == 0 && left == 0
          : made * CLUSTERS_PER_LAST_PIVOT <= level.size()) {
        break;
      }
      if (left > 0 && level.isFinest() && scans >= TETHERED_ROUNDS) {
        tethers.cut();
        simplex = fit(false);
      } else if (left > 0) {
        simplex.price(arcs::cost);
      }
    }
    tell(level);
    return simplex;
  }

  private GraphSimplex fit(boolean allowsTethers) {
    context.stopIfDue();
    return new BasisFit(graph, arcs, imbalances).fit(units, allowsTethers);
  }

  private BlockPricing pricing(int number) {
    context.stopIfDue();
    RateGraph.RateBlock block = graph.blocks().get(number);
    return new BlockPricing(
        graph,
        arcs,
        units,
        number,
        arcs.level().representativesAmong(block.tails()),
        arcs.level().representativesAmong(block.heads()));
  }

  /** Offers the lanes between the parts of each two clusters that a basic lane joined. */
  private void offerParts(ClusterLevel coarser, GraphSimplex simplex) {
    ClusterLevel level = arcs.level();
    int[][] parts =
        Buckets.of(
            level.size(),
            coarser.size(),
            cluster -> coarser.cluster(level.representative(cluster)));
    for (int cluster = 0; cluster < level.size(); cluster++) {
      int arc = simplex.arc(cluster);
      if (arcs.isLane(arc)) {
        for (int tail : parts[coarser.cluster(arcs.tailNode(arc))]) {
          for (int head : parts[coarser.cluster(arcs.headNode(arc))]) {
            blocks
                .get(arcs.kind(arc))
                .offer(level.representative(tail), level.representative(head));
          }
        }
      }
    }
  }

  /** Scans and then pivots, and returns how many pivots it made. If none, the flow is optimal. */
  private long round(GraphSimplex simplex) {
    long[] potentials = simplex.potentials();
    long stale = staleFrom(potentials);
    if (scans > 0) {
      arcs.dropIf(lane -> arcs.reducedCost(lane, potentials) >= stale);
    }
    // The first scan takes lanes that do not yet improve the flow too, since many soon will.
    long limit = scans == 0 ? ANY_COST : 0;
    for (BlockPricing block : blocks) {
      block.scan(potentials, scans, LANES_PER_NODE, limit, BlockPricing.LaneTest.ANY, context);
    }
    scans++;
    int[] candidates =
        Arrays.stream(arcs.nonbasic())
            .filter(arc -> arcs.isLane(arc) || arcs.reducedCost(arc, potentials) <= stale)
            .toArray();
    context.stopIfDue();
    long made = simplex.improve(arcs.byPosition(candidates), arcs::residualCost, context);
    pivots += made;
    return made;
  }

  /** The reduced cost below which about a few arcs for each cluster lie, or 0 if that is more. */
  private long staleFrom(long[] potentials) {
    int[] nonbasic = arcs.nonbasic();
    long kept = (long) KEPT_PER_CLUSTER * arcs.level().size();
    if (nonbasic.length <= kept) {
      return ANY_COST;
    }
    long[] sample = new long[SAMPLE];
    Arrays.setAll(
        sample, k -> arcs.reducedCost(nonbasic[random.nextInt(nonbasic.length)], potentials));
    Arrays.sort(sample);
    return Math.max(0, Math.min(ANY_COST, sample[(int) (SAMPLE * kept / nonbasic.length)]));
  }

  private void tell(ClusterLevel level) {
    String problem =
        level.isFinest()
            ? "Solve with every place by itself"
            : String.format(
                Locale.ROOT, "Solve with the places merged into %,d clusters", level.size());
    String sentence =
        String.format(
            Locale.ROOT,
            "%s. Pivots: %,d. Searches for better lanes: %,d.",
            problem,
            pivots,
            scans);
    StepNotes.probe(context, null, () -> sentence);
  }
}
