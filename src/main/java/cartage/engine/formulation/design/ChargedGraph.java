package cartage.engine.formulation.design;

import cartage.engine.flow.Range;
import cartage.engine.formulation.CrispAmounts;
import cartage.engine.solver.program.LinearProgram;
import cartage.number.Rational;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One product's flow as a graph in floating point, whose arcs may have a charge. Each flow variable
 * is an arc, and one more node, the last, stands for the outside. A place's capacity is an arc from
 * its node to a second one, which its lanes leave.
 */
public final class ChargedGraph {
  private final DesignSolution start;
  private final FlowVariables variables;
  private final int nodes;
  private final int[] tail;
  private final int[] head;
  private final double[] low;
  private final double[] high;
  private final double[] cost;
  private final double[] charge;
  private final double[] loadSize;
  private final double[] flow;
  private final double tolerance;

  ChargedGraph(
      DesignSolution start, LinearProgram program, FlowVariables variables, double[] values) {
    this.start = start;
    this.variables = variables;
    Design design = start.design();
    int own = design.nodes();
    int arcs = values.length + own;
    nodes = 2 * own + 1;
    tail = IntStream.range(0, arcs).map(arc -> nodes - 1).toArray();
    head = tail.clone();
    low = Arrays.copyOf(Arrays.copyOf(program.low(), values.length), arcs);
    high = Arrays.copyOf(program.high(), arcs);
    cost = Arrays.copyOf(Arrays.copyOf(program.cost(), values.length), arcs);
    charge = new double[arcs];
    loadSize = new double[arcs];
    flow = Arrays.copyOf(values, arcs);
    BitSet closed = start.closed();
    for (int node = 0; node < own; node++) {
      int row = variables.balanceRow(0, node);
      for (int k = program.rowStarts()[row]; k < program.rowStarts()[row + 1]; k++) {
        (program.coefficients()[k] > 0 ? head : tail)[program.columns()[k]] = node;
      }
      int through = values.length + node;
      tail[through] = node;
      head[through] = own + node;
      high[through] =
          closed.get(design.place(node))
              ? 0
              : FlowBounds.limit(design.products().get(0).nodes().get(node).capacity());
    }
    for (int position = 0; position < design.lanes().size(); position++) {
      SharedLane lane = design.lanes().get(position);
      int arc = variables.onLane(0, position);
      if (arc != FlowVariables.NONE) {
        tail[arc] = own + lane.node();
        flow[values.length + lane.node()] += flow[arc];
        // The programme's own bound is implied by the amounts, and would only block pivots.
        high[arc] =
            high[values.length + lane.node()] == 0
                ? 0
                : FlowBounds.limit(lane.terms().range().high());
        charge[arc] = lane.terms().charge().doubleValue();
        loadSize[arc] = FlowBounds.limit(lane.terms().loadSize());
      }
    }
    tolerance = 1e-11 * Arrays.stream(flow).max().orElse(0);
  }

  public int nodes() {
    return nodes;
  }

  public int arcs() {
    return tail.length;
  }

  public int tail(int arc) {
    return tail[arc];
  }

  public int head(int arc) {
    return head[arc];
  }

  /** A copy of the solution's flow on each arc. */
  public double[] startingFlow() {
    return flow.clone();
  }

  /** How far an arc's flow can rise, or else fall. It is 0 if that is only rounding. */
  public double room(int arc, double amount, boolean up) {
    double room = up ? high[arc] - amount : amount - low[arc];
    return room > tolerance ? room : 0;
  }

  public double charge(int arc) {
    return charge[arc];
  }

  /** What an arc costs at some amount, charges included. */
  public double cost(int arc, double amount) {
    return cost[arc] * amount + (charge[arc] == 0 ? 0 : charge[arc] * charges(arc, amount));
  }

  private double charges(int arc, double amount) {
    if (amount <= tolerance) {
      return 0;
    }
    return amount <= loadSize[arc] ? 1 : Math.ceil((amount - tolerance) / loadSize[arc]);
  }

  /** The graph's programme, without the charged lanes that none of some flows uses. */
  public LinearProgram among(List<double[]> flows, LinearProgram program) {
    double[] most = program.high().clone();
    IntStream.range(0, arcs())
        .filter(arc -> charge[arc] != 0 && flows.stream().allMatch(one -> one[arc] <= tolerance))
        .forEach(arc -> most[arc] = program.low()[arc]);
    return program.narrowed(most, program.lazyRows());
  }

  /** Holds each charged lane to the charges that some flows pay on it. */
  public Decisions decisions(double[] flows) {
    Design design = start.design();
    Map<Integer, Range> lanes = new HashMap<>();
    for (int position = 0; position < design.lanes().size(); position++) {
      int arc = variables.onLane(0, position);
      Rational size = design.lanes().get(position).terms().loadSize();
      if (arc != FlowVariables.NONE && charge[arc] != 0) {
        long paid = (long) charges(arc, flows[arc]);
        if (paid == 0 || size != null) {
          Rational room = size == null ? Rational.ZERO : size.times(paid);
          lanes.put(position, Range.upTo(CrispAmounts.usable(room, design.options(), true)));
        }
      }
    }
    return new Decisions(start.closed(), lanes);
  }
}
