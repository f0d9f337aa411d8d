package cartage.engine.formulation.design;

import cartage.engine.solver.program.LinearProgram;
import cartage.engine.solver.program.ProgramBuilder;
import cartage.engine.solver.program.UnarySolver;
import cartage.number.Rational;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A design as a mixed-integer programme: its {@link FlowVariables}, and a class of rows for each
 * kind of choice. With no choices it is a linear programme.
 */
public final class DesignProgram {
  /** What a programme minimises. */
  public enum Minimised {
    /** The design's objective. */
    COST,
    /** The required demand that goes unmet. */
    UNMET,
    /** What it costs to send one more unit round loops that no limit bounds. */
    LOOP
  }

  /**
   * What is sought, and among which plans.
   *
   * @param mostUnmet how much required demand may go unmet in all; null for any amount
   * @param loopsPay whether some loop would pay without limit if its loads were free
   */
  public record Aim(Minimised minimised, @Nullable Rational mostUnmet, boolean loopsPay) {
    public Aim(Minimised minimised, @Nullable Rational mostUnmet) {
      this(minimised, mostUnmet, false);
    }

    double charge(Rational cost) {
      return minimised == Minimised.COST ? cost.doubleValue() : 0;
    }
  }

  private final Design design;
  private final Aim aim;
  private final List<FlowBounds> bounds;
  private final FlowVariables flows;
  private final SiteRows sites;
  private final LaneRows lanes;
  private final List<ChoiceRows> choices;
  private final LoopRows loops;
  private final int firstChoice;
  private final int constant;
  private final double largestDemand;
  private final LinearProgram program;

  public DesignProgram(Design design, Aim aim, Runnable cancellationCheck) {
    this.design = design;
    this.aim = aim;
    ProgramBuilder builder = new ProgramBuilder(cancellationCheck);
    bounds =
        IntStream.range(0, design.products().size())
            .mapToObj(product -> new FlowBounds(design, product, aim.loopsPay(), cancellationCheck))
            .toList();
    flows = new FlowVariables(design, aim, bounds, builder);
    firstChoice = builder.variables();
    sites = new SiteRows(design, aim, flows, builder);
    lanes = new LaneRows(design, aim, flows, builder);
    SourcingRows sourcing = new SourcingRows(design, aim, flows, builder);
    choices = List.of(sites, lanes, sourcing);
    loops =
        new LoopRows(
            aim.minimised() == Minimised.LOOP ? design.unlimitedLanes() : List.of(),
            design,
            sites,
            sourcing,
            builder);
    // As a fixed variable, the constant counts in the solver's relative gap.
    constant = builder.addVariable(1, 1, aim.charge(constant(design)), false);
    program = builder.build();
    DoubleSummaryStatistics demands = design.demandSizes();
    largestDemand = demands.getCount() == 0 ? 1 : demands.getMax();
  }

  /**
   * The settled fixed costs, less the revenue of all demand, which the variables count as it is
   * forgone.
   */
  private static Rational constant(Design design) {
    return design
        .sites()
        .settledCost(design.ranking())
        .minus(
            Rational.sum(
                design.products().stream()
                    .flatMap(product -> product.nodes().stream())
                    .map(site -> site.price().times(site.demand().high()))
                    .toList()));
  }

  /** Whether the bounds on its flows are known to leave room for an optimal plan. */
  public boolean holdsOptimum() {
    return bounds.stream().allMatch(FlowBounds::holdOptimum);
  }

  public LinearProgram program() {
    return program;
  }

  /** For {@link UnarySolver}. Empty if the programme is better left as it is. */
  public Map<Integer, Integer> levels() {
    return LaneLevels.of(design, aim, flows);
  }

  public SiteRelaxation siteRelaxation() {
    return sites.relaxation(program);
  }

  /** For a design of one product, with its places open as in the solution. */
  public ChargedGraph graphAround(DesignSolution solution) {
    return new ChargedGraph(
        solution, program, flows, Arrays.copyOf(valuesOf(solution), firstChoice));
  }

  public FlowVariables flows() {
    return flows;
  }

  public boolean hasChoices() {
    return firstChoice < constant;
  }

  /**
   * The sizes of the costs that are not 0: of each choice, and of each flow at the largest demand.
   */
  public DoubleSummaryStatistics costSizes() {
    return IntStream.range(0, constant)
        .mapToDouble(k -> Math.abs(program.cost()[k]) * (k < firstChoice ? largestDemand : 1))
        .filter(size -> size > 0)
        .summaryStatistics();
  }

  /** A choice whose value is NaN is left unmade. */
  public Decisions decisions(double[] values) {
    Decisions decisions = Decisions.none();
    choices.forEach(kind -> kind.read(values, decisions));
    return decisions;
  }

  /** The lanes of the loops that some values choose, if that is what is minimised. */
  public List<UnlimitedLane> loops(double[] values) {
    return loops.read(values);
  }

  /** The variables of the choices by which these values limit the flows. */
  public List<Integer> restrictions(double[] values) {
    return choices.stream().flatMap(kind -> kind.restrictions(values)).toList();
  }

  public double[] valuesOf(DesignSolution solution) {
    double[] values = new double[program.variables()];
    values[constant] = 1;
    flows.write(solution, values);
    choices.forEach(kind -> kind.write(solution, values));
    return values;
  }

  /**
   * A form of this programme with one more row, which says that one of some {@link #restrictions}
   * is lifted: a 0 is raised, a lane is no longer held to its minimum load, or a lane has one more
   * load. Each of the last kind takes a new variable, after all the others.
   */
  public LinearProgram liftingOneOf(
      List<Integer> restrictions, double[] values, LinearProgram form) {
    ProgramBuilder builder = ProgramBuilder.from(form);
    Map<Integer, Double> terms = new TreeMap<>();
    for (int choice : restrictions) {
      double value = Math.rint(values[choice]);
      if (value > 0 && lanes.countsLoads(choice)) {
        int hasMore = builder.addVariable(0, 1, 0, true);
        int tie = builder.addTie(false);
        builder.put(tie, hasMore, value + 1);
        builder.put(tie, choice, -1);
        terms.put(hasMore, 1.0);
      } else {
        terms.put(choice, value == 0 ? 1.0 : -1.0);
      }
    }
    long lowered = terms.values().stream().filter(factor -> factor < 0).count();
    int row = builder.addRow(1.0 - lowered, Double.POSITIVE_INFINITY);
    terms.forEach((variable, factor) -> builder.put(row, variable, factor));
    return builder.build();
  }

  /** The linear programme that is left once the choices are as in these values. */
  public LinearProgram withChoicesOf(double[] values) {
    double[] low = program.low().clone();
    double[] high = program.high().clone();
    for (int choice = firstChoice; choice < constant; choice++) {
      low[choice] = Math.rint(values[choice]);
      high[choice] = low[choice];
    }
    return new LinearProgram(
        program.cost(),
        low,
        high,
        new BitSet(),
        program.rowLow(),
        program.rowHigh(),
        program.rowStarts(),
        program.columns(),
        program.coefficients(),
        program.lazyRows());
  }
}
