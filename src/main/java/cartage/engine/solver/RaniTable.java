package cartage.engine.solver;

import cartage.engine.flow.Flow;
import cartage.engine.flow.LaneList;
import cartage.engine.flow.Range;
import cartage.engine.flow.SolveContext;
import cartage.engine.flow.TransportationProblem;
import cartage.engine.formulation.table.CrispTable;
import cartage.engine.solver.tableau.TablePlan;
import cartage.engine.solver.tableau.TableSolver;
import cartage.engine.solver.tableau.table.Table;
import cartage.engine.text.Listing;
import cartage.fuzzy.FuzzyNumber;
import cartage.fuzzy.Trapezoid;
import cartage.number.NumberArray;
import cartage.number.Rational;
import cartage.problem.Capacities;
import cartage.problem.Lanes;
import cartage.problem.Place;
import cartage.problem.Places;
import cartage.problem.result.Prices;
import cartage.problem.step.Cell;
import cartage.problem.step.Step;
import cartage.problem.step.StepKind;
import cartage.problem.step.Working;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rani, Gulati and Kumar's steps for a problem in which every place moves at least its amount. A
 * dummy source and a dummy destination copy each column's and each row's cheapest lane. The
 * balanced table is solved, and what the dummies carry is folded back onto the lanes they copy.
 */
final class RaniTable {

  private final CrispTable model;
  private final TransportationProblem real;
  private final int sources;
  private final int destinations;

  /** The lane that each lane of the table is folded onto, or {@link Lanes#NONE}. */
  private final int[] origins;

  /** Where the dummy source stands for a shortage, whose penalty is below every lane's cost. */
  private final Map<Integer, FuzzyNumber> penalties = new HashMap<>();

  private final Lanes lanes;

  RaniTable(CrispTable model) {
    this.model = model;
    this.real = model.network();
    this.sources = real.sends().size();
    this.destinations = real.receives().size();
    int[] ofColumn = new int[destinations];
    Arrays.fill(ofColumn, Lanes.NONE);
    LaneList list =
        new LaneList(
            sources + 1, destinations + 1, real.lanes().size() + sources + destinations + 1);
    for (int source = 0; source < sources; source++) {
      int ofRow = Lanes.NONE;
      for (int lane = real.lanes().start(source); lane < real.lanes().end(source); lane++) {
        int destination = real.lanes().destination(source, lane);
        ofRow = cheaper(ofRow, lane);
        ofColumn[destination] = cheaper(ofColumn[destination], lane);
      }
      list.copy(real.lanes(), source, 0);
      list.add(destinations, ofRow, ofRow != Lanes.NONE);
      list.endSource();
    }
    listDummySource(list, ofColumn);
    this.origins = list.origins();
    this.lanes = list.lanes();
  }

  private int cheaper(int best, int lane) {
    if (!real.lanes().isOpen(lane)) {
      return best;
    }
    if (best == Lanes.NONE) {
      return lane;
    }
    boolean less =
        real.cost() instanceof NumberArray.Scaled scaled
            ? scaled.units(lane) < scaled.units(best)
            : real.cost().get(lane).isBelow(real.cost().get(best));
    return less ? lane : best;
  }

  /** A destination that no lane reaches is served by the dummy alone, and so left short. */
  private void listDummySource(LaneList list, int[] cheapest) {
    List<Rational> prices = real.shortagePenalty();
    for (int destination = 0; destination < destinations; destination++) {
      int lane = cheapest[destination];
      if (prices != null
          && (lane == Lanes.NONE || prices.get(destination).isBelow(real.cost().get(lane)))) {
        penalties.put(
            list.add(destination, Lanes.NONE, true), Trapezoid.crisp(prices.get(destination)));
      } else {
        list.add(destination, lane, true);
      }
    }
    list.add(destinations, Lanes.NONE, true);
    list.endSource();
  }

  /** Null if the method was stopped before it had a plan. */
  @Nullable TablePlan solve(boolean carriesFuzzy, SolveContext context) {
    TransportationProblem table = table(context);
    TableSolver solver =
        TableSolver.on(table, model.options())
            .withFuzzyCosts(model.problem().cost().pick(origins).edited(penalties));
    if (carriesFuzzy) {
      List<Trapezoid> supply = model.problem().supply().outlines();
      List<Trapezoid> demand = model.problem().demand().outlines();
      Trapezoid supplied = supply.stream().reduce(Trapezoid.ZERO, Trapezoid::plus);
      Trapezoid demanded = demand.stream().reduce(Trapezoid.ZERO, Trapezoid::plus);
      Trapezoid larger = lows(real.sends()).isBelow(lows(real.receives())) ? demanded : supplied;
      solver.withFuzzyAmounts(
          with(supply, larger), with(demand, larger.plus(supplied.minus(demanded))));
    }
    TablePlan plan = solver.solve(context);
    if (plan == null) {
      return null;
    }
    if (plan.prices() != null) {
      tellDuals(table, plan.prices(), context);
    }
    return folded(table, plan, context);
  }

  private TransportationProblem table(SolveContext context) {
    Rational larger = lows(real.sends()).max(lows(real.receives()));
    Rational wanted = larger.plus(lows(real.sends())).minus(lows(real.receives()));
    String description =
        "Add a dummy source of %s, priced at each column's minimum, and a dummy destination of %s, priced at each row's."
            .formatted(larger, wanted);
    context.step(() -> new Step(StepKind.BALANCE, description, null, null, null, List.of()));
    Map<Integer, Rational> prices = new HashMap<>();
    penalties.forEach((lane, penalty) -> prices.put(lane, penalty.outline().a()));
    return new TransportationProblem(
        withDummy(real.sources()),
        withDummy(real.destinations()),
        lanes,
        real.cost().pick(origins).edited(prices),
        Capacities.UNLIMITED,
        with(exactly(real.sends()), Range.exactly(larger)),
        with(exactly(real.receives()), Range.exactly(wanted)),
        null);
  }

  private void tellDuals(TransportationProblem table, Prices prices, SolveContext context) {
    Rational shift = prices.sources().get(sources);
    List<Rational> u = prices.sources().stream().map(price -> price.minus(shift)).toList();
    List<Rational> v = prices.destinations().stream().map(price -> price.plus(shift)).toList();
    String description =
        "With the dummy source's u at 0, the duals are u: %s, and v: %s. A place whose dual is 0 can move more at no loss."
            .formatted(Listing.amounts(real.sources(), u), Listing.amounts(real.destinations(), v));
    List<Working> workings =
        List.of(
            new Working.Headings(table.sources(), table.destinations()),
            new Working.LineFigures(Working.Figure.PRICES, new ArrayList<>(u), new ArrayList<>(v)));
    context.step(() -> new Step(StepKind.PRICE, description, null, null, null, workings));
  }

  private TablePlan folded(TransportationProblem table, TablePlan plan, SolveContext context) {
    List<Flow> flows = new ArrayList<>();
    Map<Integer, Trapezoid> fuzzy = new HashMap<>();
    for (Flow flow : plan.flows()) {
      int lane = origins[flow.lane()];
      if (lane == Lanes.NONE) {
        continue;
      }
      flows.add(new Flow(lane, flow.quantity()));
      if (!plan.fuzzyQuantities().isEmpty()) {
        fuzzy.merge(
            lane,
            plan.fuzzyQuantities().getOrDefault(flow.lane(), Trapezoid.crisp(flow.quantity())),
            Trapezoid::plus);
      }
      Cell from = table.cell(flow.lane());
      Cell onto = real.cell(lane);
      if (!from.equals(onto)) {
        context.step(
            () ->
                new Step(
                    StepKind.FOLD,
                    "Fold the %s on %s back onto %s.".formatted(flow.quantity(), from, onto),
                    onto,
                    flow.quantity(),
                    null,
                    List.of()));
      }
    }
    return new TablePlan(Flow.merged(flows), null, fuzzy, plan.finished());
  }

  private Places withDummy(List<Place> places) {
    String dummy = Table.unusedName(real);
    return Places.named(
        places.size() + 1, index -> index < places.size() ? places.get(index).name() : dummy);
  }

  private static List<Range> exactly(List<Range> ranges) {
    return ranges.stream().map(range -> Range.exactly(range.low())).toList();
  }

  private static Rational lows(List<Range> ranges) {
    return Rational.sum(ranges.stream().map(Range::low).toList());
  }

  private static <T> List<T> with(List<T> items, T last) {
    return Stream.concat(items.stream(), Stream.of(last)).toList();
  }
}
