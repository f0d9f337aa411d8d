package cartage.jobs.memory;

import cartage.engine.formulation.design.Coupling;
import cartage.engine.formulation.graph.IncrementGraph;
import cartage.engine.size.LaneStorage;
import cartage.engine.size.NetworkSize;
import cartage.engine.solver.simplex.NetworkSimplex;
import cartage.engine.validation.Validation;
import cartage.fuzzy.FuzzyArray;
import cartage.problem.Lane;
import cartage.problem.Lanes;
import cartage.problem.Network;
import cartage.problem.Objective;
import cartage.problem.Options;
import cartage.problem.PlainTable;
import cartage.problem.Problem;
import cartage.problem.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Estimates the heap that a job takes at its peak, from reading the request to writing the result.
 */
public final class MemoryEstimate {
  private static final long FIXED_BYTES = 32 * 1024;

  /** The objects round a request's arrays. */
  private static final long BYTES_PER_REQUEST = 1024;

  /** A place's share of the plan in exact numbers, the prices, the history and the check. */
  private static final long BYTES_PER_PLACE = 1536;

  /** As measured where demand goes unmet, which takes a further copy of the lanes. */
  private static final long WORKING_TABLES = 5;

  /** A network's lane in one period: its cost, its ends and its state in the kernel. */
  private static final long BYTES_PER_NETWORK_LANE = 60;

  /** Where lanes are generated: a place, its candidate lanes, and its share of plan and check. */
  private static final long BYTES_PER_GENERATING_PLACE = 3072;

  /** A listed lane or a row of amounts, which is an object. */
  private static final long BYTES_PER_ENTRY = 250;

  /** An entry of a lane's productCosts, with its share of the map. */
  private static final long BYTES_PER_PRODUCT_COST = 150;

  /** A flow's column and rows in the outside solver's programme. The child's memory is apart. */
  private static final long BYTES_PER_VARIABLE = 600;

  /** A place's share of a plan that is kept in exact numbers. */
  private static final long BYTES_PER_BASE_PLACE = 512;

  /** An arc of a request's graph, in the kernel, the analysis and the verifier. */
  private static final long BYTES_PER_ARC = 150;

  private MemoryEstimate() {}

  /** How many arcs the models that work on a graph make of each lane. */
  private static long arcsPerLane(Options options) {
    if (options.quantities() == Options.Quantities.FUZZY) {
      return IncrementGraph.POINTS;
    }
    return options.hedge() != null ? 2 : options.sensitivity() ? 1 : 0;
  }

  public static long of(Request request) {
    return FIXED_BYTES
        + (request.instance() instanceof Network network
            ? ofNetwork(network, request.options())
            : ofTable(request));
  }

  /** What a request takes by itself, if its JSON has so many bytes. Those bound its names. */
  public static long ofParsed(Request request, long jsonBytes) {
    return BYTES_PER_REQUEST
        + Character.BYTES * jsonBytes
        + (request.instance() instanceof Network network
            ? ofEntries(network) + BYTES_PER_ENTRY * new NetworkSize(network).nodes()
            : ofValues(request.problem()));
  }

  /** What a base takes beside each of its scenarios: its values, its plan and its basis. */
  public static long ofBase(Request base) {
    if (base.instance() instanceof Network network) {
      return ofEntries(network) + BYTES_PER_BASE_PLACE * new NetworkSize(network).nodes();
    }
    Lanes lanes = base.problem().lanes();
    return ofValues(base.problem())
        + BYTES_PER_BASE_PLACE * (lanes.sources() + lanes.destinations());
  }

  private static long ofNetwork(Network network, Options options) {
    NetworkSize size = new NetworkSize(network);
    if (LaneStorage.generates(network, options)) {
      long held = size.nodes() + (long) new LaneStorage(network, options).fullLanes();
      return ofEntries(network)
          + BYTES_PER_GENERATING_PLACE * held
          + BYTES_PER_ENTRY * (size.listedFlows() + size.ratePlaces());
    }
    long flows = size.flows();

    // A cost range holds a scenario's lanes beside the network's own.
    long copies = options.costRange().isEmpty() ? 1 : 2;
    long perLane =
        copies * BYTES_PER_NETWORK_LANE
            + options.method().bytesPerLane()
            + BYTES_PER_ARC * arcsPerLane(options);
    long bytes = ofEntries(network) + perLane * flows + BYTES_PER_PLACE * size.nodes();
    PlainTable plain =
        network.rates().isEmpty() ? null : Validation.requiredTable(network, options);
    if (plain != null && !plain.table().cost().shapes().isEmpty()) {
      // A polygonal or intuitionistic rate has made an object for each cell.
      bytes += plain.table().cost().bytes();
    }
    if (!Coupling.isDesign(network)) {
      return bytes;
    }
    // Each product has a network of its own.
    bytes += BYTES_PER_ENTRY * network.lanes().size() * network.productCount();
    // However few its variables, a search may take all of its time limit, so it is never small.
    return Coupling.of(network) == null
        ? bytes
        : Math.max(bytes + BYTES_PER_VARIABLE * flows, MemoryBudget.SMALL_BYTES);
  }

  private static long ofEntries(Network network) {
    long entries = (long) network.lanes().size() + network.amounts().size();
    return BYTES_PER_ENTRY * entries + BYTES_PER_PRODUCT_COST * productCosts(network);
  }

  private static long productCosts(Network network) {
    return network.products().isEmpty()
        ? 0
        : network.lanes().stream()
            .flatMap(lane -> Stream.ofNullable(lane.get(Lane.PRODUCT_COSTS)))
            .mapToLong(costs -> costs.byProduct().size())
            .sum();
  }

  private static long ofTable(Request request) {
    Problem problem = request.problem();
    Lanes lanes = problem.lanes();
    List<FuzzyArray> tables = costTables(problem);
    long held = ofValues(problem);
    // Arrays grow by half while they are read, and are copied to their final size.
    long reading = held * 5 / 2;
    long perLane =
        request.options().method().bytesPerLane()
            + derivedTables(request, tables) * Long.BYTES
            + BYTES_PER_ARC * arcsPerLane(request.options());
    long solving = held + NetworkSimplex.workingBytes(lanes) + perLane * lanes.size();
    return Math.max(reading, solving) + BYTES_PER_PLACE * (lanes.sources() + lanes.destinations());
  }

  private static List<FuzzyArray> costTables(Problem problem) {
    List<FuzzyArray> tables =
        new ArrayList<>(problem.objectives().stream().map(Objective::cost).toList());
    if (problem.stages() != null && problem.stages().secondCost() != null) {
      tables.add(problem.stages().secondCost().cost());
    }
    return tables;
  }

  private static long ofValues(Problem problem) {
    return problem.lanes().bytes()
        + problem.capacities().limits().bytes()
        + costTables(problem).stream().mapToLong(FuzzyArray::bytes).sum();
  }

  /** The ranks of fuzzy costs, and the working copies of the models that solve more than once. */
  private static long derivedTables(Request request, List<FuzzyArray> tables) {
    long ranked = tables.stream().filter(table -> !table.isCrisp()).count();
    boolean solvesOnce =
        tables.size() == 1
            && request.problem().stages() == null
            && request.options().costRange().isEmpty()
            && request.options().aggregate() == Options.Aggregate.SUM;
    if (solvesOnce) {
      // Rani's steps copy the table with a dummy row and column.
      boolean copies =
          request.options().surplus() == Options.Surplus.EXPAND
              && request.options().method().usesTable();
      return copies ? 2 + 3 * ranked : ranked;
    }
    // The verifier ranks for itself, and two stages are solved as one table of twice the size.
    long working = WORKING_TABLES + tables.size();
    return 2 * ranked + (request.problem().stages() == null ? working : 2 * working + 2);
  }
}
