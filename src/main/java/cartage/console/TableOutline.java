package cartage.console;

import cartage.fuzzy.FuzzyArray;
import cartage.fuzzy.FuzzyNumber;
import cartage.fuzzy.Ranking;
import cartage.number.Rational;
import cartage.problem.CostTable;
import cartage.problem.Lanes;
import cartage.problem.Objective;
import cartage.problem.Places;
import cartage.problem.Problem;
import cartage.problem.Request;
import cartage.problem.Stages;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table as far as a page can show it: its sizes and totals, and the top left of its costs.
 *
 * @param options those that differ from the defaults, as query parameters spell them
 * @param objectives a table for each
 * @param planLines how many shipments the request's own plan has, if it has one
 */
public record TableOutline(
    @Nullable String name,
    Map<String, String> options,
    PlacesPreview sources,
    PlacesPreview destinations,
    int openLanes,
    List<TablePreview> objectives,
    @Nullable TablePreview secondCost,
    @Nullable Integer planLines)
    implements Outline {

  /**
   * The sources or the destinations: how many there are, their ranked total, and the first few. The
   * total is null if it is unlimited.
   */
  public record PlacesPreview(int count, @Nullable Double total, List<PlacePreview> shown) {}

  /** A place, with its supply or demand, which is null if it is unlimited. */
  public record PlacePreview(
      String name, @Nullable Value amount, @Nullable Value firstStage, @Nullable Double penalty) {}

  /** The lanes between the places shown, null where closed. */
  public record TablePreview(String name, List<List<@Nullable LanePreview>> rows) {}

  /** An open lane. */
  public record LanePreview(Value cost, @Nullable Double capacity) {}

  /**
   * A value's four points and rank. It is shaped if the points do not say all there is to it.
   *
   * @param written a polygon's points, or those of an intuitionistic number's two shapes
   */
  public record Value(
      List<Double> points, double rank, boolean shaped, List<List<Double>> written) {
    static Value of(FuzzyNumber value, Ranking ranking) {
      List<List<Rational>> written =
          value.match(
              shape -> List.of(),
              shape -> List.of(),
              shape -> List.of(),
              shape -> List.of(shape.points()),
              pair -> List.of(pair.innerPoints(), pair.outerPoints()));
      return new Value(
          doubles(value.outline().points()),
          ranking.rank(value).doubleValue(),
          !value.hasStraightSides() || value.height().isBelow(Rational.ONE),
          written.stream().map(Value::doubles).toList());
    }

    private static List<Double> doubles(List<Rational> points) {
      return points.stream().map(Rational::doubleValue).toList();
    }
  }

  static TableOutline of(Request request) {
    Problem problem = request.problem();
    Ranking ranking = request.options().rankingFunction();
    Stages stages = problem.stages();
    CostTable second = problem.secondCost();
    Lanes lanes = problem.lanes();
    Function<Objective, TablePreview> table =
        objective ->
            table(objective.name(), new CostTable(lanes, objective.cost()), problem, ranking);
    return new TableOutline(
        request.name(),
        Outline.changed(request.options()),
        side(
            problem.sources(),
            problem.supply(),
            problem.unlimitedSupply(),
            stages == null ? null : stages.firstSupply(),
            null,
            ranking),
        side(
            problem.destinations(),
            problem.demand(),
            Set.of(),
            stages == null ? null : stages.firstDemand(),
            problem.shortagePenalty(),
            ranking),
        lanes.size() - lanes.closed().cardinality(),
        problem.objectives().stream().map(table).toList(),
        second == null ? null : table("second stage", second, problem, ranking),
        problem.plan() == null ? null : problem.plan().size());
  }

  private static PlacesPreview side(
      Places places,
      FuzzyArray amounts,
      Set<Integer> unlimited,
      @Nullable FuzzyArray firstStage,
      @Nullable List<Rational> penalties,
      Ranking ranking) {
    var ranks = ranking.rank(amounts);
    return new PlacesPreview(
        places.size(),
        unlimited.isEmpty()
            ? IntStream.range(0, places.size()).mapToDouble(k -> ranks.get(k).doubleValue()).sum()
            : null,
        first(
            places.size(),
            k ->
                new PlacePreview(
                    places.get(k).name(),
                    unlimited.contains(k) ? null : Value.of(amounts.get(k), ranking),
                    firstStage == null ? null : Value.of(firstStage.get(k), ranking),
                    penalties == null ? null : penalties.get(k).doubleValue())));
  }

  private static TablePreview table(
      String name, CostTable costs, Problem problem, Ranking ranking) {
    Lanes lanes = costs.lanes();
    List<List<@Nullable LanePreview>> rows = new ArrayList<>();
    for (int source = 0; source < Math.min(lanes.sources(), SHOWN); source++) {
      List<@Nullable LanePreview> row = new ArrayList<>();
      for (int to = 0; to < Math.min(lanes.destinations(), SHOWN); to++) {
        int lane = lanes.find(source, to);
        row.add(
            lanes.isOpen(lane)
                ? new LanePreview(
                    Value.of(costs.cost().get(lane), ranking), capacity(problem, source, to))
                : null);
      }
      rows.add(row);
    }
    return new TablePreview(name, rows);
  }

  private static @Nullable Double capacity(Problem problem, int source, int destination) {
    int lane = problem.lanes().find(source, destination);
    Rational limit = lane == Lanes.NONE ? null : problem.capacities().limit(lane);
    return limit == null ? null : limit.doubleValue();
  }

  private static <T> List<T> first(int count, IntFunction<T> item) {
    return IntStream.range(0, Math.min(count, SHOWN)).mapToObj(item).toList();
  }
}
