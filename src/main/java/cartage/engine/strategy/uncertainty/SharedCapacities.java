package cartage.engine.strategy.uncertainty;

import cartage.engine.flow.SolveContext;
import cartage.engine.flow.SolveStopped;
import cartage.engine.formulation.NumberArrays;
import cartage.engine.formulation.graph.FlowGraph;
import cartage.engine.formulation.graph.IncrementGraph;
import cartage.engine.solver.GraphSolver;
import cartage.engine.solver.GraphSolver.Circulation;
import cartage.engine.solver.program.ProgramBuilder;
import cartage.engine.solver.program.ProgramSolver;
import cartage.engine.solver.program.ScalingSolver;
import cartage.number.Rational;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Shares out capacities among a fuzzy plan's increments, which is no flow problem. The outside
 * solver finds the shares, and the kernel then finds the flows within them exactly.
 */
record SharedCapacities(IncrementGraph increments, GraphSolver kernel, SolveContext context) {
  /** Shares that rounding spoilt are sought again with this much of each capacity kept back. */
  private static final double RESERVE = 1e-7;

  /** The ceiling on costs is so many times the dearest that is known to be needed. */
  private static final double COST_SPAN = 1e4;

  private static final int MAX_DENOMINATOR = 1000;
  private static final double TOLERANCE = 1e-7;
  private static final int DIGITS = 12;

  /** A flow that keeps every capacity, and the outside solver's bound. */
  record SharedFlow(Circulation flow, Rational bound) {}

  /**
   * Null if there is no such flow. A vast cost would drown the others in the solver's doubles, so
   * costs are cut off at a ceiling. That keeps the bound true, and an optimum that uses no such arc
   * is optimal at the full costs too.
   *
   * @param relaxed the optimum with the capacities not shared
   */
  @Nullable SharedFlow solve(Circulation relaxed) {
    double[] costs = new double[increments.graph().arcs()];
    increments.graph().cost().approximate(0, costs.length, costs);
    double ceiling =
        COST_SPAN
            * relaxed.flows().keySet().stream().mapToDouble(arc -> costs[arc]).max().orElse(0);
    while (true) {
      ProgramSolver.Report optimum = program(increments, 0, ceiling, context);
      double[] values = optimum.values();
      if (values == null) {
        return null;
      }
      double reached = ceiling;
      if (IntStream.range(0, costs.length)
          .noneMatch(arc -> values[arc] > 0 && costs[arc] > reached)) {
        return new SharedFlow(exact(values, ceiling), Rational.printedAs(optimum.bound()));
      }
      ceiling = COST_SPAN * Arrays.stream(costs).filter(cost -> cost > reached).min().orElseThrow();
    }
  }

  private Circulation exact(double[] values, double ceiling) {
    Circulation flow = within(values);
    double[] cautious =
        flow == null ? program(increments, RESERVE, ceiling, context).values() : null;
    flow = cautious == null ? flow : within(cautious);
    if (flow == null) {
      throw new ProgramSolver.Failure(
          "The capacities leave so little room that the fuzzy plan could not be made exact. Raise them slightly, or give the amounts fewer digits.",
          null);
    }
    return flow;
  }

  static boolean hasFlow(IncrementGraph increments, SolveContext context) {
    return program(increments, 0, 0, context).values() != null;
  }

  /** Supply that is not drawn goes back to the root for nothing, so it need not be taken in. */
  private static boolean isIntake(FlowGraph graph, int arc) {
    return graph.tails()[arc] == graph.root();
  }

  /**
   * No cost is negative, so no arc need carry more than all the demands and minimums together. A
   * vast limit is cut down to twice that, or it would drown the others as a vast cost does.
   */
  private static double ample(FlowGraph graph) {
    return 2
        * graph.lows().keySet().stream()
            .filter(arc -> !isIntake(graph, arc))
            .mapToDouble(arc -> graph.low(arc).doubleValue())
            .sum();
  }

  private static ProgramSolver.Report program(
      IncrementGraph increments, double reserve, double ceiling, SolveContext context) {
    FlowGraph graph = increments.graph();
    double most = ample(graph);
    ProgramBuilder program = new ProgramBuilder();
    IntStream.range(0, graph.root()).forEach(node -> program.addRow(0, 0));
    for (int arc = 0; arc < graph.arcs(); arc++) {
      Rational high = graph.high(arc);
      program.addVariable(
          isIntake(graph, arc) ? 0 : graph.low(arc).doubleValue(),
          high == null ? Double.POSITIVE_INFINITY : Math.min(high.doubleValue(), most),
          Math.min(graph.cost().get(arc).doubleValue(), ceiling),
          false);
      if (graph.tails()[arc] != graph.root()) {
        program.put(graph.tails()[arc], arc, -1);
      }
      if (graph.heads()[arc] != graph.root()) {
        program.put(graph.heads()[arc], arc, 1);
      }
    }
    increments
        .sharedRoom()
        .forEach(
            (arc, room) -> {
              int row =
                  program.addRow(
                      Double.NEGATIVE_INFINITY,
                      graph.low(arc).doubleValue()
                          + Math.min(room.doubleValue(), most) * (1 - reserve));
              IntStream.range(0, increments.points())
                  .forEach(point -> program.put(row, increments.copyOf(arc, point), 1));
            });
    ProgramSolver outside =
        ProgramSolver.find()
            .orElseThrow(
                () ->
                    new ProgramSolver.Failure(
                        "A capacity holds this fuzzy plan back, which needs an outside solver that the engine jar does not hold. Add Cartage's full jar and OR-Tools to the class path, or use the cartage command or the service.",
                        null));
    context.stopIfDue();
    ProgramSolver.Report report =
        new ScalingSolver(outside)
            .solve(
                program.build(),
                new ProgramSolver.SearchSettings(context.remaining(), 0, null),
                ProgramSolver.Observer.until(context::mustStop));
    if (report.ending() == ProgramSolver.Ending.STOPPED) {
      throw new SolveStopped();
    }
    return report;
  }

  /**
   * The cheapest flow within the shares that these values take, with what is spare divided evenly.
   */
  private @Nullable Circulation within(double[] values) {
    FlowGraph graph = increments.graph();
    Map<Integer, Rational> rooms = increments.sharedRoom();
    Rational unit =
        NumberArrays.commonUnit(
            Stream.concat(graph.lows().values().stream(), rooms.values().stream()).toList());
    Map<Integer, Rational> shares = new HashMap<>();
    rooms.forEach(
        (arc, room) -> {
          List<Integer> copies =
              IntStream.range(0, increments.points())
                  .mapToObj(point -> increments.copyOf(arc, point))
                  .toList();
          Rational left = room;
          for (int copy : copies) {
            Rational share =
                simplest(Math.max(0, values[copy] - graph.low(copy).doubleValue()), unit).min(left);
            shares.put(copy, share);
            left = left.minus(share);
          }
          Rational spare = left.dividedBy(Rational.of(copies.size()));
          copies.forEach(copy -> shares.merge(copy, spare, Rational::plus));
        });
    return kernel.solve(graph.room().edited(graph.arcs(), shares), context)
            instanceof Circulation flow
        ? flow
        : null;
  }

  /**
   * A vertex is in simple fractions of the data's unit, which a solver's value misses only by
   * rounding.
   */
  private static Rational simplest(double value, Rational unit) {
    double units = value / unit.doubleValue();
    for (int denominator = 1; denominator <= MAX_DENOMINATOR; denominator++) {
      double numerator = Math.rint(units * denominator);
      if (Math.abs(units - numerator / denominator) < TOLERANCE) {
        return unit.times(Rational.printedAs(numerator)).dividedBy(Rational.of(denominator));
      }
    }
    return Rational.printedAs(value).round(DIGITS);
  }
}
