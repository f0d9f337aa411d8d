package cartage.engine.model.range;

import cartage.engine.model.Blockage;
import cartage.engine.model.BlockageSearch;
import cartage.engine.model.CrispModel;
import cartage.engine.model.Notes;
import cartage.engine.model.PlaceRanges;
import cartage.engine.model.Plans;
import cartage.engine.model.Rounding;
import cartage.engine.model.WarmSolver;
import cartage.engine.network.Flow;
import cartage.engine.network.Network;
import cartage.engine.network.Range;
import cartage.engine.network.Totals;
import cartage.engine.network.Trace;
import cartage.engine.simplex.Solution;
import cartage.engine.verify.Criterion;
import cartage.engine.verify.LevelAudit;
import cartage.engine.verify.Witness;
import cartage.number.Rational;
import cartage.problem.Place;
import cartage.problem.result.CostRange;
import cartage.problem.result.Prices;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cost range at one level. The best is one solve. The worst is the maximum of a convex
 * function, the optimal cost, and so lies at a vertex of the scenarios that can be served.
 */
final class LevelSearch {
  private static final int FEWEST_STARTS = 8;
  private static final int MOST_STARTS = 128;

  /** Between those, a table gets as many starts of the local search as go into this many lanes. */
  private static final int LANES_SEARCHED = 1_000_000;

  private final CrispModel model;
  private final Rational alpha;
  private final LevelAudit audit;
  private final WarmSolver forBest;
  private final WarmSolver forWorst;
  private final Trace trace;
  private @Nullable Rational worst;

  /** The easiest end of a level that can be served. */
  private record Start(Scenarios scenarios, Rational best) {}

  /** A scenario that can be served. */
  private record Served(Rational cost, Prices prices) {}

  LevelSearch(
      CrispModel model,
      Rational alpha,
      LevelAudit audit,
      WarmSolver forBest,
      WarmSolver forWorst,
      Trace trace) {
    this.model = model;
    this.alpha = alpha;
    this.audit = audit;
    this.forBest = forBest;
    this.forWorst = forWorst;
    this.trace = trace;
  }

  /** Exact if the hardest scenario is the worst; otherwise the top of one climb. */
  CostRange.Level estimate() {
    Start start = start();
    if (start == null) {
      Notes.probe(trace, null, () -> "No scenario can be served.");
      return new CostRange.Level(alpha, null, null, true);
    }
    Rational best = start.best();
    Notes.probe(trace, best, () -> "The cheapest scenario costs %s.".formatted(best));
    Scenarios scenarios = start.scenarios();
    if ((scenarios.isRising() || scenarios.widths().isEmpty())
        && visit(scenarios, scenarios.widths()) != null) {
      return conclude(best, true, List.of());
    }
    search(scenarios, 1);
    return conclude(best, false, List.of());
  }

  /** Visits every vertex, or climbs from many starts if there are too many. */
  CostRange.Level refine() {
    Start start = Objects.requireNonNull(start());
    Vertices vertices = Vertices.of(start.scenarios(), trace.silent());
    if (vertices == null) {
      int starts = LANES_SEARCHED / Math.max(1, model.network().lanes().size());
      search(start.scenarios(), Math.max(FEWEST_STARTS, Math.min(MOST_STARTS, starts)));
      return conclude(start.best(), false, List.of());
    }
    int count = vertices.scenarios().size();
    Notes.probe(trace, null, () -> "Solve all %d extreme scenarios.".formatted(count));
    vertices.scenarios().forEach(strains -> visit(start.scenarios(), strains));
    return conclude(start.best(), true, vertices.cuts());
  }

  private @Nullable Start start() {
    Network cuts = PlaceRanges.cuts(model, alpha).withCost(model.problem().cost().highs(alpha));
    Scenarios scenarios = Scenarios.of(cuts);
    Network any = scenarios.any().withCost(model.problem().cost().lows(alpha));
    trace.stopIfDue();
    Solution cheapest = forBest.solve(any, trace.silent());
    cheapest.requireOptimal();
    Blockage starved =
        Objects.requireNonNull(new BlockageSearch(any, cheapest.flows()).starvedDestinations());
    if (!starved.places().isEmpty()) {
      Network easiest = scenarios.network(scenarios.easiest());
      if (starved.shortfall().isAbove(Rounding.dust(easiest.sends(), easiest.receives()))) {
        audit.concludeUnserved(starved.places());
        return null;
      }
      scenarios = Scenarios.of(withoutRounding(cuts, cheapest.flows()));
      any = scenarios.any().withCost(any.cost());
      cheapest = forBest.solve(any, trace.silent());
    }
    audit.confirmBest(witness(any, cheapest, true));
    return new Start(scenarios, Plans.cost(any, cheapest.flows()));
  }

  /** Lowers the demands by what the fullest plan misses, which is only rounding. */
  private Network withoutRounding(Network cuts, List<Flow> fullest) {
    List<Rational> received = Totals.of(cuts.lanes(), fullest).received();
    List<Rational> missed =
        IntStream.range(0, received.size())
            .mapToObj(k -> cuts.receives().get(k).shortfall(received.get(k)))
            .toList();
    audit.forgive(missed);
    return cuts.withRanges(
        cuts.sends(),
        IntStream.range(0, missed.size())
            .mapToObj(k -> cuts.receives().get(k).less(missed.get(k)))
            .toList());
  }

  private void search(Scenarios scenarios, int starts) {
    Climb climb = new Climb(scenarios, trace.silent());
    climb(scenarios, climb, Objects.requireNonNull(visit(scenarios, scenarios.easiest())).prices());
    for (int attempt = 1; attempt < starts; attempt++) {
      climb(scenarios, climb, climb.randomPrices());
    }
  }

  private void climb(Scenarios scenarios, Climb climb, Prices start) {
    Served here = Objects.requireNonNull(visit(scenarios, climb.dearestAt(start)));
    while (true) {
      Served next = Objects.requireNonNull(visit(scenarios, climb.dearestAt(here.prices())));
      if (!next.cost().isAbove(here.cost())) {
        return;
      }
      here = next;
    }
  }

  /** Solves a scenario and has it verified. Null if it cannot be served. */
  private @Nullable Served visit(Scenarios scenarios, List<Rational> strains) {
    trace.stopIfDue();
    Network network = scenarios.network(strains);
    Solution solution = forWorst.solve(network, trace.silent());
    Prices prices = solution.provenPrices();
    if (!Range.shortfall(
            network.receives(), Totals.of(network.lanes(), solution.flows()).received())
        .isZero()) {
      return null;
    }
    Rational cost = Plans.cost(network, solution.flows());
    boolean dearest = worst == null || cost.isAbove(worst);
    audit.confirmScenario(strains, witness(network, solution, dearest));
    if (dearest) {
      worst = cost;
    }
    return new Served(cost, prices);
  }

  private CostRange.Level conclude(Rational best, boolean exact, Collection<List<Place>> cuts) {
    CostRange.Level level = new CostRange.Level(alpha, best, worst, exact);
    audit.conclude(level, cuts);
    Notes.probe(
        trace,
        worst,
        () ->
            "The dearest scenario%s costs %s."
                .formatted(exact ? "" : " that a local search finds", level.worst()));
    return level;
  }

  private static Witness witness(Network network, Solution solution, boolean withProof) {
    Witness.Link proof = new Witness.Link(Criterion.Sum.of(0, 1), List.of(solution.provenPrices()));
    return new Witness(
        Plans.shipments(network, solution.flows(), null), withProof ? List.of(proof) : List.of());
  }
}
