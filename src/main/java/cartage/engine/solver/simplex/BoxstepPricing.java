package cartage.engine.solver.simplex;

import cartage.engine.flow.TransportationProblem;
import cartage.number.Rational;
import cartage.problem.Lanes;
import cartage.problem.result.Prices;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * Starts a large solve from a guess p at the optimal potentials, in the manner of the boxstep
 * method.
 *
 * <p>A shortfall's true cost outweighs all others, so the first pivots would meet demand over any
 * lane, and the rest would undo that. Here a shortfall costs only what keeps the potentials in a
 * box,
 *
 * <pre>π ≥ p − δ at a source,   π ≤ p + δ at a destination.</pre>
 *
 * Lanes then enter in about the order of their reduced costs under p, and the tree stays in small
 * parts that are cheap to pivot in. δ grows round by round, and at last the shortfalls get their
 * true costs. So a bad guess costs only time.
 */
final class BoxstepPricing implements Pricing {
  private static final int MIN_LANES = 50_000;

  /** Without a guess each lane that fills takes a pivot or two, so there it pays sooner. */
  private static final int MIN_LIMITED_LANES = 5_000;

  /**
   * With this share of the supply to spare, most places are simply served from their cheapest
   * lanes.
   */
  private static final double MAX_SPARE = 0.25;

  /** The gap is the size of reduced cost under the guess that so many lanes a place come within. */
  private static final double LANES_IN_GAP = 2.5;

  private static final int DRAWS_IN_GAP = 32;

  /** Past this many gaps the guess has nothing more to say. */
  private static final double MAX_RADIUS = 512;

  /**
   * With few lanes a place a scan is cheap beside the pivots, and so the box grows in finer steps.
   */
  private static final int FEW_LANES = 32;

  private static final Growth FINE = new Growth(0.25, 1.5);
  private static final Growth COARSE = new Growth(1, 2);

  /** Beside any path's cost, this is still far from a priority. */
  private static final long MAX_COST = WorkingCosts.PRIORITY / 64;

  /** The first δ in gaps, and what each round multiplies it by. */
  private record Growth(double first, double factor) {}

  private final BasicSolution plan;
  private final Arcs arcs;
  private final Lanes lanes;
  private final FullPricing pricing;
  private final Growth growth;
  private final double gap;

  /** By place. */
  private final long[] guess;

  private final long[] trueCosts;

  /** δ in gaps, and infinite once the box is gone. */
  private double radius;

  /**
   * @param solver gives the optimal prices of a coarser table
   */
  BoxstepPricing(
      BasicSolution plan, boolean vectorised, Function<TransportationProblem, Prices> solver) {
    this.plan = plan;
    arcs = plan.arcs();
    lanes = arcs.problem().lanes();
    // The long side of a wide table is nearly all leaves, which the guess has mostly placed.
    int kept = 4 * Math.min(lanes.sources(), lanes.destinations()) + arcs.root() / 10;
    pricing = new FullPricing(plan, vectorised, kept);
    guess =
        lanes.isDense()
            ? PriceEstimate.potentials(plan, pricing.table(), solver)
            : cheapestLanesIn();
    trueCosts = new long[arcs.root()];
    Arrays.setAll(trueCosts, place -> plan.costs().of(Arcs.shortfall(place)));
    gap = findGap();
    growth = lanes.size() < (long) FEW_LANES * arcs.root() && !lanes.isDense() ? FINE : COARSE;
    radius = growth.first();
  }

  /**
   * Whether a guess would pay for itself. Every source must have a high, or a shortfall that pays
   * would make a loop with no limit.
   */
  static boolean suits(BasicSolution plan) {
    TransportationProblem problem = plan.arcs().problem();
    boolean limited = !problem.capacities().isEmpty();
    return problem.lanes().size()
            >= (limited && problem.lanes().isDense() ? MIN_LIMITED_LANES : MIN_LANES)
        && (!limited || plan.flows() instanceof LongFlows)
        && problem.sends().stream().allMatch(range -> range.high() != null)
        && (limited || PriceEstimate.spareShare(problem) < MAX_SPARE);
  }

  @Override
  public void initialise() {
    priceShortfalls();
    if (lanes.isDense() && !arcs.problem().capacities().isEmpty()) {
      long[] costs = new long[lanes.destinations()];
      for (int source = 0; source < lanes.sources(); source++) {
        listLanesToFill(source, costs);
      }
    }
    pricing.initialise();
  }

  @Override
  public long greedyCost(int slot) {
    return plan.candidates().reducedCost(slot, plan.tree());
  }

  @Override
  public PivotRule rule() {
    return pricing.rule();
  }

  @Override
  public boolean refresh() {
    if (Double.isFinite(radius)) {
      boolean holdsBack =
          anyShortfall(0, arcs.sources()) && anyShortfall(arcs.sources(), arcs.root());
      radius =
          holdsBack && radius < MAX_RADIUS ? radius * growth.factor() : Double.POSITIVE_INFINITY;
      priceShortfalls();
    }
    return pricing.refresh() || Double.isFinite(radius);
  }

  @Override
  public void finish() {
    pricing.finish();
  }

  /** In a sparse table, the guess is that each destination pays for its cheapest lane. */
  private long[] cheapestLanesIn() {
    long[] potentials = new long[arcs.root()];
    Arrays.fill(potentials, lanes.sources(), potentials.length, plan.costs().limit());
    for (int source = 0; source < lanes.sources(); source++) {
      plan.stop().countRow(lanes.end(source) - lanes.start(source));
      for (int lane = lanes.start(source); lane < lanes.end(source); lane++) {
        int head = lanes.sources() + lanes.destination(source, lane);
        if (lanes.isOpen(lane)) {
          potentials[head] = Math.min(potentials[head], plan.costs().of(lane));
        }
      }
    }
    return potentials;
  }

  private double findGap() {
    LogHistogram sizes = new LogHistogram();
    SplittableRandom random = new SplittableRandom(0);
    double share = Math.min(1, LANES_IN_GAP * arcs.root() / lanes.size());
    for (int draw = 0; draw < DRAWS_IN_GAP / share; draw++) {
      int lane = random.nextInt(lanes.size());
      if (lanes.isOpen(lane)) {
        long difference =
            guess[lanes.source(lane)] - guess[arcs.sources() + lanes.destination(lane)];
        sizes.add(Math.abs(plan.costs().of(lane) + difference), 1);
      }
    }
    return 1 + sizes.quantile(DRAWS_IN_GAP);
  }

  /**
   * A scan finds a few lanes a place, and the guess may fill hundreds. Where costs tie it may
   * favour them all, so each source lists only twice what it needs, from a destination of its own
   * onward.
   */
  private void listLanesToFill(int source, long[] costs) {
    plan.stop().countRow(costs.length);
    plan.costs().copy(lanes.start(source), costs.length, costs);
    Rational supply = Objects.requireNonNull(arcs.range(source).high());
    Rational left = supply.times(2);
    // First the lanes that the guess fills, and then those that it nearly does.
    for (long limit : new long[] {-1, (long) (radius * gap)}) {
      int destination = (int) ((long) source * costs.length / lanes.sources());
      for (int k = 0; k < costs.length && left.signum() > 0; k++) {
        int lane = lanes.start(source) + destination;
        if (costs[destination] + guess[source] - guess[arcs.sources() + destination] <= limit
            && plan.candidates().isUnlisted(lane)) {
          plan.offer(lane, source, destination);
          left = left.minus(Objects.requireNonNullElse(arcs.capacity(lane), supply));
        }
        destination = destination + 1 == costs.length ? 0 : destination + 1;
      }
    }
  }

  private boolean anyShortfall(int fromPlace, int toPlace) {
    for (int place = fromPlace; place < toPlace; place++) {
      if (plan.tree().arc(place) == Arcs.shortfall(place) && !plan.flowAbove(place).isZero()) {
        return true;
      }
    }
    return false;
  }

  private void priceShortfalls() {
    SpanningTree tree = plan.tree();
    CandidateList candidates = plan.candidates();
    for (int slot = 0; slot < candidates.size(); slot++) {
      if (Arcs.is(candidates.arc(slot), Arcs.ArcKind.SHORTFALL)) {
        candidates.setCost(slot, shortfallCost(Arcs.place(candidates.arc(slot))));
      }
    }
    for (int place = 0; place < arcs.root(); place++) {
      if (tree.arc(place) == Arcs.shortfall(place)) {
        tree.setCostUp(place, arcs.isSource(place) ? shortfallCost(place) : -shortfallCost(place));
      }
    }
    tree.reprice();
  }

  private long shortfallCost(int place) {
    if (Double.isInfinite(radius)) {
      return trueCosts[place];
    }
    long delta = (long) Math.min(MAX_COST, radius * gap);
    long cost = delta + (arcs.isSource(place) ? -guess[place] : guess[place]);
    // At a destination with no high, too, a shortfall must not pay.
    return Math.min(trueCosts[place], cost < 0 && arcs.range(place).high() == null ? 0 : cost);
  }
}
