package cartage.format.convert;

import cartage.format.heading.Roles;
import cartage.format.report.XlsxSheets;
import cartage.fuzzy.FuzzyNumber;
import cartage.fuzzy.Intuitionistic;
import cartage.fuzzy.Polygonal;
import cartage.fuzzy.Trapezoid;
import cartage.number.Rational;
import cartage.problem.Distance;
import cartage.problem.Field;
import cartage.problem.GivenShipment;
import cartage.problem.Instance;
import cartage.problem.Lane;
import cartage.problem.Lanes;
import cartage.problem.Network;
import cartage.problem.NetworkItem;
import cartage.problem.Options;
import cartage.problem.Place;
import cartage.problem.Problem;
import cartage.problem.ProductCosts;
import cartage.problem.Rate;
import cartage.problem.Site;
import cartage.problem.SupplyLimit;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Lays a problem out as a workbook: a table as a grid, and a network as a list to each sheet. */
final class ProblemWorkbook {
  private static final int SHEET_DIGITS = 15;
  private static final String CLOSED = "-";

  /** A table with fewer lanes than one in so many cells is listed. */
  private static final int SPARSE = 4;

  private final Workbook book;
  private final String costHeading;
  private final Map<String, String> help;
  private Distance distance = Distance.DEFAULT;

  /**
   * @param help a comment for each sheet, by its name. A sheet that has one is to be filled in, and
   *     so has a column for every field.
   */
  ProblemWorkbook(OutputStream out, Options.Sense sense, Map<String, String> help) {
    this.book = new Workbook(out, "Cartage", null);
    this.costHeading = sense == Options.Sense.MAX ? "Profit" : "Cost";
    this.help = help;
  }

  void write(Instance instance) throws IOException {
    if (instance instanceof Problem table && isGrid(table)) {
      writeGrids(table);
    } else {
      writeLists(instance instanceof Problem table ? TableAsNetwork.of(table) : (Network) instance);
    }
    book.finish();
  }

  private static boolean isGrid(Problem table) {
    Lanes lanes = table.lanes();
    return table.shortagePenalty() == null
        && lanes.destinations() + 2 <= Worksheet.MAX_COLS
        && lanes.sources() + 2 <= Worksheet.MAX_ROWS
        && (long) lanes.sources() * lanes.destinations() <= (long) SPARSE * lanes.size();
  }

  private void writeGrids(Problem table) throws IOException {
    Lanes lanes = table.lanes();
    XlsxSheets costs = sheet(costHeading);
    costs.add(row(table, costHeading, to -> table.destinations().get(to).name(), "Supply"));
    for (Place source : table.sources()) {
      IntFunction<@Nullable Object> cost =
          to -> {
            int lane = lanes.find(source.index(), to);
            return lane != Lanes.NONE && lanes.isOpen(lane) ? table.cost().get(lane) : CLOSED;
          };
      costs.add(row(table, source.name(), cost, TableAsNetwork.supply(table, source.index())));
    }
    costs.add(row(table, "Demand", table.demand()::get, null));
    costs.finish();
    if (!table.capacities().isEmpty()) {
      writeGrid(
          table,
          "Capacity",
          (from, to) ->
              lanes.find(from, to) == Lanes.NONE
                  ? "unlimited"
                  : Objects.<Object>requireNonNullElse(
                      table.capacities().limit(lanes.find(from, to)), "unlimited"));
    }
    List<GivenShipment> plan = table.plan();
    if (plan != null) {
      Map<List<Integer>, FuzzyNumber> shipped = new HashMap<>();
      plan.forEach(
          line -> shipped.put(List.of(line.source(), line.destination()), line.quantity()));
      writeGrid(
          table, "Plan", (from, to) -> shipped.getOrDefault(List.of(from, to), Trapezoid.ZERO));
    }
  }

  private void writeGrid(Problem table, String title, BiFunction<Integer, Integer, Object> value)
      throws IOException {
    XlsxSheets sheet = sheet(title);
    sheet.add(row(table, title, to -> table.destinations().get(to).name(), null));
    for (Place source : table.sources()) {
      sheet.add(row(table, source.name(), to -> value.apply(source.index(), to), null));
    }
    sheet.finish();
  }

  private static List<Object> row(
      Problem table, String label, IntFunction<@Nullable Object> values, @Nullable Object margin) {
    List<Object> row = new ArrayList<>(List.of(label));
    IntStream.range(0, table.destinations().size()).forEach(to -> row.add(cell(values.apply(to))));
    if (margin != null) {
      row.add(cell(margin));
    }
    return row;
  }

  private void writeLists(Network network) throws IOException {
    // A sheet with no figure is taken for notes, and is not read.
    writeList(
        "Places",
        network.places(),
        network.places().stream().anyMatch(ProblemWorkbook::hasFigure)
            ? Map.of()
            : Map.of(heading(Site.SUPPLY_COST), place -> Rational.ZERO));
    Map<String, Function<Lane, @Nullable Object>> further = new LinkedHashMap<>();
    List<Lane> rows = network.lanes().stream().flatMap(ProblemWorkbook::byProduct).toList();
    if (rows.size() > network.lanes().size()) {
      further.put("Product", ProblemWorkbook::product);
    }
    List<GivenShipment> plan = network.plan();
    if (plan != null) {
      Map<List<Object>, FuzzyNumber> shipped = new HashMap<>();
      plan.forEach(
          line ->
              shipped.put(
                  Arrays.asList(
                      network.places().get(line.source()).name(),
                      network.places().get(line.destination()).name(),
                      line.mode()),
                  line.quantity()));
      further.put(
          "Plan",
          lane ->
              product(lane) != null
                  ? null
                  : shipped.getOrDefault(
                      Arrays.<Object>asList(
                          lane.get(Lane.FROM), lane.get(Lane.TO), lane.get(Lane.MODE)),
                      Trapezoid.ZERO));
    }
    writeList("Lanes", rows, further);
    distance = network.distance();
    writeList("Rates", network.rates(), Map.of());
    writeList("Amounts", network.amounts(), Map.of());
    writeList("Limits", network.limits(), Map.of());
    if (!distance.circuity().equals(Rational.ONE) && !network.rates().isEmpty()) {
      XlsxSheets sheet = sheet("Distance");
      sheet.add(List.of("Circuity", cell(distance.circuity())));
      sheet.finish();
    }
  }

  private static boolean hasFigure(Site place) {
    return place.fields().stream()
        .anyMatch(
            field ->
                place.get(field) != null
                    && field.type() != String.class
                    && field.type() != Boolean.class
                    && !Roles.COORDINATES.contains(field.name()));
  }

  /** A lane's own row, and then one for each product that has a cost of its own. */
  private static Stream<Lane> byProduct(Lane lane) {
    ProductCosts costs = lane.get(Lane.PRODUCT_COSTS);
    if (costs == null) {
      return Stream.of(lane);
    }
    Lane ends =
        Lane.EMPTY
            .with(Lane.FROM, lane.get(Lane.FROM))
            .with(Lane.TO, lane.get(Lane.TO))
            .with(Lane.MODE, lane.get(Lane.MODE));
    return Stream.concat(
        Stream.of(lane.with(Lane.PRODUCT_COSTS, null)),
        costs.byProduct().entrySet().stream()
            .map(
                cost ->
                    ends.with(Lane.COST, cost.getValue())
                        .with(Lane.PRODUCT_COSTS, new ProductCosts(Map.ofEntries(cost)))));
  }

  private static @Nullable String product(Lane row) {
    ProductCosts costs = row.get(Lane.PRODUCT_COSTS);
    return costs == null ? null : costs.byProduct().keySet().iterator().next();
  }

  private <S extends NetworkItem<S>> void writeList(
      String title, List<S> items, Map<String, Function<S, @Nullable Object>> further)
      throws IOException {
    if (items.isEmpty()) {
      return;
    }
    Map<String, Function<S, @Nullable Object>> columns = new LinkedHashMap<>();
    for (Field<?> field : items.get(0).fields()) {
      boolean closes = field == Lane.COST && items.get(0) instanceof Lane;
      boolean offered = help.containsKey(title) && field != Site.X && field != Site.Y;
      if (field != Lane.PRODUCT_COSTS
          && (offered || closes || items.stream().anyMatch(item -> item.get(field) != null))) {
        columns.put(
            heading(field), item -> closes && item.get(field) == null ? CLOSED : item.get(field));
      }
    }
    columns.putAll(further);
    XlsxSheets sheet = sheet(title);
    sheet.add(List.copyOf(columns.keySet()));
    for (S item : items) {
      sheet.add(columns.values().stream().map(column -> cell(column.apply(item))).toList());
    }
    sheet.finish();
  }

  private XlsxSheets sheet(String title) {
    XlsxSheets sheet = new XlsxSheets(book, title);
    if (help.containsKey(title)) {
      sheet.explain(help.get(title));
    }
    return sheet;
  }

  /** Such as "Supply cost" for supplyCost. */
  private String heading(Field<?> field) {
    if (field == Lane.COST) {
      return costHeading;
    }

    if (field == Site.PRICE) {
      return "Selling price";
    }
    if (field == Rate.PER_DISTANCE) {
      return distance.unit() == Distance.Unit.MI ? "Cost per mile" : "Cost per km";
    }
    String words = field.name().replaceAll("(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  /** A number is text where a spreadsheet would round it. */
  private static Object cell(@Nullable Object value) {
    if (value instanceof SupplyLimit limit) {
      return limit.amount() == null ? "unlimited" : cell(limit.amount());
    }
    if (value instanceof FuzzyNumber number) {
      return number instanceof Trapezoid && number.isCrisp()
          ? cell(number.outline().a())
          : fuzzy(number);
    }
    if (value instanceof Rational number) {
      return number.toBigDecimal().stripTrailingZeros().precision() > SHEET_DIGITS
          ? number.toString()
          : number;
    }
    if (value instanceof Boolean yes) {
      return yes ? "yes" : "no";
    }
    return value instanceof Integer whole
        ? Rational.of(whole)
        : Objects.requireNonNullElse(value, "");
  }

  private static String fuzzy(FuzzyNumber number) {
    if (number instanceof Polygonal || number instanceof Intuitionistic) {
      return number.toString();
    }
    if (!number.hasStraightSides()) {
      throw Target.XLSX.cannotHold("a fuzzy number whose sides are not straight");
    }
    Trapezoid shape = number.outline();
    boolean full = number.height().equals(Rational.ONE);
    return (full ? shape.fewestPoints() : shape.points())
        .stream()
            .map(Rational::toString)
            .collect(Collectors.joining(", ", "(", full ? ")" : "; " + number.height() + ")"));
  }
}
