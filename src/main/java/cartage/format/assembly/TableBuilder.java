package cartage.format.assembly;

import cartage.format.cell.CellReader;
import cartage.format.cell.CellRef;
import cartage.format.heading.Roles;
import cartage.format.input.LaneOrder;
import cartage.format.input.MessageText;
import cartage.format.input.NameTable;
import cartage.format.input.OptionalValues;
import cartage.format.role.Matrix;
import cartage.fuzzy.FuzzyArray;
import cartage.fuzzy.FuzzyNumber;
import cartage.fuzzy.Trapezoid;
import cartage.problem.Capacities;
import cartage.problem.CostTable;
import cartage.problem.GivenShipment;
import cartage.problem.Lanes;
import cartage.problem.Places;
import cartage.problem.Problem;
import cartage.problem.SupplyLimit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Makes a table of sources and destinations. Those of a matrix come in its order, and those of a
 * list in the order of their amounts.
 *
 * @param figures the costs, and any capacities and plan, by lane
 */
record TableBuilder(
    LaneSet lanes, Map<String, OptionalValues> figures, PlaceBook book, CellReader cells) {
  private static final Pattern POINTER =
      Pattern.compile("/(supply|demand|lanes|cost)/(\\d+)(?:/(\\d+))?");

  /** The places at one end, and for each name at that end of the lanes, its position among them. */
  private record EndPlaces(List<String> names, List<PlaceFigure> amounts, int[] positions) {
    List<FuzzyNumber> numbers() {
      return amounts.stream()
          .map(figure -> figure.value() instanceof FuzzyNumber number ? number : Trapezoid.ZERO)
          .toList();
    }
  }

  Assembled build() {
    EndPlaces sources = side(Roles.SUPPLY, lanes.senders);
    EndPlaces destinations = side(Roles.DEMAND, lanes.receivers);
    cells.finish();
    cells.diagnostics().faults().refuseIfAny();
    cells.limits().requirePlaces((long) sources.names().size() + destinations.names().size(), "");
    Problem.Builder problem =
        Problem.builder()
            .sources(places(sources.names(), Places.defaultSources(sources.names().size())))
            .destinations(
                places(
                    destinations.names(), Places.defaultDestinations(destinations.names().size())))
            .supply(sources.numbers())
            .unlimitedSupply(
                IntStream.range(0, sources.names().size())
                    .filter(k -> sources.amounts().get(k).value() instanceof SupplyLimit)
                    .boxed()
                    .collect(Collectors.toSet()))
            .demand(destinations.numbers());
    IntUnaryOperator read =
        lanes.dense() == null
            ? addListed(problem, sources, destinations)
            : addDense(problem, lanes.dense());
    OptionalValues plan = figures.get(Roles.PLAN);
    if (plan != null) {
      FuzzyArray quantities = plan.values();
      problem.plan(
          IntStream.range(0, lanes.size())
              .filter(lane -> plan.has(lane) && !quantities.get(lane).equals(Trapezoid.ZERO))
              .mapToObj(
                  lane ->
                      new GivenShipment(
                          sources.positions()[lanes.from(lane)],
                          destinations.positions()[lanes.to(lane)],
                          quantities.get(lane)))
              .toList());
    }
    Problem table = problem.build();
    return new Assembled(
        table,
        pointer -> {
          Matcher parts = POINTER.matcher(pointer);
          if (!parts.lookingAt()) {
            return null;
          }
          int index = Integer.parseInt(parts.group(2));
          return switch (parts.group(1)) {
            case "supply" -> sources.amounts().get(index).cell();
            case "demand" -> destinations.amounts().get(index).cell();
            case "lanes" -> lanes.cell(read.applyAsInt(index));
            default ->
                lanes.cell(
                    read.applyAsInt(
                        parts.group(3) == null
                            ? table.lanes().start(index)
                            : table.lanes().find(index, Integer.parseInt(parts.group(3)))));
          };
        });
  }

  private static Places places(List<String> names, Places usual) {
    return IntStream.range(0, names.size()).allMatch(k -> names.get(k).equals(usual.get(k).name()))
        ? usual
        : Places.named(names);
  }

  private EndPlaces side(String role, LaneSet.EndNames ends) {
    book.standInForBlanks(role, ends.names.names());
    PlaceSide given = new PlaceSide(role, book.get(role), cells.diagnostics());
    int[] found = ends.names.names().stream().mapToInt(given::find).toArray();
    for (int k = 0; k < found.length; k++) {
      if (found[k] == NameTable.NONE && !ends.name(k).isEmpty()) {
        book.missing(role, ends.name(k), k, ends.cells.get(k));
      }
    }
    if (lanes.dense() == null) {
      return new EndPlaces(
          given.figures().stream().map(PlaceFigure::place).toList(), given.figures(), found);
    }
    for (PlaceFigure figure : given.figures()) {
      if (!ends.has(figure.place()) && figure.signum() != 0) {
        cells
            .diagnostics()
            .fault(
                "/" + role,
                figure.cell(),
                "%s has a %s, but no costs. Add them, or correct the name. %s",
                MessageText.quote(figure.place()),
                role,
                MessageText.suggest(figure.place(), ends.names.names()));
      }
    }
    return new EndPlaces(
        ends.names.names(),
        Arrays.stream(found)
            .filter(k -> k != NameTable.NONE)
            .mapToObj(given.figures()::get)
            .toList(),
        IntStream.range(0, found.length).toArray());
  }

  /** Returns, for each lane of the table, its number as it was read. */
  private IntUnaryOperator addDense(Problem.Builder problem, Matrix matrix) {
    int width = matrix.receivers().size();
    int height = matrix.senders().size();
    IntUnaryOperator read =
        matrix.transposed() ? lane -> lane % width * height + lane / width : lane -> lane;
    OptionalValues costs = Objects.requireNonNull(figures.get(Roles.COST));
    Capacities capacities =
        figures.getOrDefault(Roles.CAPACITY, new OptionalValues()).asCapacities();
    FuzzyArray values = costs.values();
    BitSet closed = costs.absent();
    if (matrix.transposed()) {
      int[] order = IntStream.range(0, lanes.size()).map(read).toArray();
      values = values.pick(order);
      capacities = capacities.isEmpty() ? capacities : capacities.pick(order);
      closed.clear();
      IntStream.range(0, order.length).filter(lane -> !costs.has(order[lane])).forEach(closed::set);
    }
    problem
        .cost(new CostTable(Lanes.dense(height, width).withClosed(closed), values))
        .capacities(capacities);
    return read;
  }

  private IntUnaryOperator addListed(
      Problem.Builder problem, EndPlaces sources, EndPlaces destinations) {
    int[] from = new int[lanes.size()];
    int[] to = new int[lanes.size()];
    Arrays.setAll(from, lane -> sources.positions()[lanes.from(lane)]);
    Arrays.setAll(to, lane -> destinations.positions()[lanes.to(lane)]);
    if (!figures.containsKey(Roles.PLAN)) {
      lanes.dropEnds();
    }
    LaneOrder order =
        new LaneOrder(
            sources.names().size(),
            destinations.names().size(),
            from,
            to,
            (first, again) ->
                cells
                    .diagnostics()
                    .faults()
                    .add(
                        "/lanes/" + again,
                        twice(
                            sources.names().get(from[again]),
                            destinations.names().get(to[again]),
                            lanes.cell(first),
                            lanes.cell(again))));
    cells.diagnostics().faults().refuseIfAny();
    problem
        .cost(order.costs(Objects.requireNonNull(figures.get(Roles.COST))))
        .capacities(order.capacities(figures.getOrDefault(Roles.CAPACITY, new OptionalValues())));
    return order::position;
  }

  static String twice(String from, String to, CellRef first, CellRef again) {
    return again.says(
        "The lane from %s to %s already has a cost, in cell %s. %s",
        MessageText.quote(from),
        MessageText.quote(to),
        first.address(),
        first.grid() == again.grid()
            ? "Keep one, or tell them apart in a column headed Mode."
            : "Name one sheet with the option \"sheet\".");
  }
}
