package cartage.format.assembly;

import cartage.format.cell.CellReader;
import cartage.format.cell.CellRef;
import cartage.format.cell.Diagnostics;
import cartage.format.heading.Roles;
import cartage.format.input.IntList;
import cartage.format.input.MessageText;
import cartage.format.input.OptionalValues;
import cartage.format.role.PlaceNames;
import cartage.fuzzy.FuzzyArray;
import cartage.fuzzy.FuzzyNumber;
import cartage.fuzzy.Trapezoid;
import cartage.problem.Amounts;
import cartage.problem.GivenShipment;
import cartage.problem.Lane;
import cartage.problem.Network;
import cartage.problem.ProductCosts;
import cartage.problem.Rate;
import cartage.problem.SharedLimit;
import cartage.problem.Site;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes a network: each role becomes the field of the same name. */
final class NetworkBuilder {
  private static final Pattern POINTER = Pattern.compile("/(places|lanes|amounts)/\\d+");
  private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,9})");
  private static final Pattern DATED = Pattern.compile("\\d{4}-W?\\d\\d.*");

  private final LaneSet lanes;
  private final PlaceBook book;
  private final Topology topology;
  private final CellReader cells;
  private final Diagnostics diagnostics;
  private final FieldValues fields;
  private final List<Site> places = new ArrayList<>();
  private final Map<String, Integer> positions = new HashMap<>();
  private final Map<String, CellRef> origins = new HashMap<>();
  private final Map<String, String> products = new LinkedHashMap<>();
  private final Map<String, String> periods = new LinkedHashMap<>();
  private final Map<String, String> modes = new HashMap<>();
  private final IntList laneNumbers = new IntList();

  /** Whether a name at both ends of lanes is two places. */
  private final boolean twoSided;

  private @Nullable CellRef unnamedShipment;

  NetworkBuilder(
      LaneSet lanes, PlaceBook book, Topology topology, boolean twoSided, CellReader cells) {
    this.lanes = lanes;
    this.book = book;
    this.topology = topology;
    this.twoSided = twoSided;
    this.cells = cells;
    this.diagnostics = cells.diagnostics();
    this.fields = new FieldValues(diagnostics);
  }

  Assembled build(Map<String, OptionalValues> figures, RateList rates) {
    int[] from =
        IntStream.range(0, lanes.senders.names.size())
            .map(k -> place(lanes.senders.name(k), false, lanes.senders.cells.get(k)))
            .toArray();
    int[] to =
        IntStream.range(0, lanes.receivers.names.size())
            .map(k -> place(lanes.receivers.name(k), true, lanes.receivers.cells.get(k)))
            .toArray();
    Network.Builder network = Network.builder().amounts(addFigures());
    requireAmounts(!rates.rates().isEmpty());
    Map<String, String> groups = new HashMap<>();
    places.replaceAll(site -> site.with(Site.GROUP, spelling(groups, site.get(Site.GROUP))));
    for (Rate rate : rates.rates()) {
      network.rate(
          rate.with(Rate.FROM, spelling(groups, rate.get(Rate.FROM)))
              .with(Rate.TO, spelling(groups, rate.get(Rate.TO)))
              .with(Rate.MODE, spelling(modes, rate.get(Rate.MODE))));
    }
    addLanes(network, figures, from, to, !rates.rates().isEmpty());
    for (SharedLimit limit : rates.limits()) {
      network.limit(
          limit
              .with(SharedLimit.GROUP, spelling(groups, limit.get(SharedLimit.GROUP)))
              .with(SharedLimit.MODE, spelling(modes, limit.get(SharedLimit.MODE))));
    }
    cells.finish();
    diagnostics.faults().refuseIfAny();
    cells
        .limits()
        .requireNodes(
            (long) places.size() * Math.max(1, periods.size()) * Math.max(1, products.size()),
            "/places");
    Network built =
        network
            .places(places)
            .products(List.copyOf(products.values()))
            .periods(inOrder(periods.values()))
            .distance(rates.distance())
            .build();
    cells.limits().requireLanes(built, "/lanes");
    return new Assembled(
        built,
        pointer -> {
          Matcher entry = POINTER.matcher(pointer);
          if (!entry.lookingAt()) {
            return rates.cell(pointer);
          }
          return entry.group(1).equals("lanes")
              ? lanes.cell(
                  laneNumbers.get(Integer.parseInt(entry.group().substring("/lanes/".length()))))
              : origins.getOrDefault(pointer, origins.get(entry.group()));
        });
  }

  /** The first spelling of a word, whatever its letter case. */
  private static @Nullable String spelling(Map<String, String> known, @Nullable String word) {
    return word == null || word.isEmpty()
        ? null
        : known.computeIfAbsent(PlaceNames.fold(word), absent -> word);
  }

  private int place(String name, boolean asReceiver, CellRef cell) {
    String own =
        twoSided && asReceiver && lanes.senders.has(name) && lanes.receivers.has(name)
            ? name + " (destination)"
            : name;
    return positions.computeIfAbsent(
        PlaceNames.fold(own),
        absent -> {
          origins.put("/places/" + places.size(), cell);
          places.add(Site.named(own));
          return places.size() - 1;
        });
  }

  /** Sets the places' own fields, and returns the rows for products and periods. */
  private List<Amounts> addFigures() {
    Map<List<Object>, Integer> rows = new HashMap<>();
    Map<List<Object>, PlaceFigure> seen = new HashMap<>();
    List<Amounts> amounts = new ArrayList<>();
    book.all()
        .forEach(
            (role, figures) -> {
              for (PlaceFigure figure : figures) {
                int place = place(figure.place(), Roles.OF_RECEIVERS.contains(role), figure.cell());
                String product = spelling(products, figure.product());
                String period = spelling(periods, figure.period());
                List<Object> key =
                    List.of(place, Objects.toString(product, ""), Objects.toString(period, ""));
                PlaceFigure earlier = seen.putIfAbsent(List.of(key, role), figure);
                if (earlier != null
                    && (!earlier.value().equals(figure.value())
                        || (Roles.AMOUNTS.contains(role)
                            && figure.list() != null
                            && figure.list() == earlier.list()))) {
                  diagnostics.faults().add("", PlaceSide.twice(role, earlier, figure));
                } else if (figure.isKeyed()) {
                  int row =
                      rows.computeIfAbsent(
                          key,
                          absent -> {
                            origins.put("/amounts/" + amounts.size(), figure.cell());
                            amounts.add(
                                Amounts.at(places.get(place).name())
                                    .with(Amounts.PRODUCT, product)
                                    .with(Amounts.PERIOD, period));
                            return amounts.size() - 1;
                          });
                  amounts.set(
                      row, fields.with(amounts.get(row), role, figure.value(), figure::cell));
                  origins.put("/amounts/" + row + "/" + role, figure.cell());
                } else {
                  places.set(
                      place, fields.with(places.get(place), role, figure.value(), figure::cell));
                  origins.put("/places/" + place + "/" + role, figure.cell());
                }
              }
            });
    return amounts;
  }

  /** A lane that starts where there is nothing, or ends where nothing is wanted, is a slip. */
  private void requireAmounts(boolean hasRates) {
    PlaceNames supplying = book.having(Roles.SUPPLY, false);
    PlaceNames wanting = book.having(Roles.DEMAND, false);
    PlaceNames charging = book.having(Roles.FIXED_COST, false);
    for (int k = 0; k < lanes.senders.names.size(); k++) {
      String name = lanes.senders.name(k);
      CellRef cell = lanes.senders.cells.get(k);
      if (supplying.has(name) || (!twoSided && topology.receives(name))) {
        continue;
      }
      if (supplying.isEmpty() && charging.has(name)) {
        diagnostics.assume(
            cell,
            "%s has a fixed cost and no capacity, so its supply has no limit.",
            MessageText.quote(name));
        places.set(
            place(name, false, cell), places.get(place(name, false, cell)).unlimitedSupply());
      } else {
        book.missing(Roles.SUPPLY, name, k, cell);
      }
    }
    for (int k = 0; k < lanes.receivers.names.size(); k++) {
      String name = lanes.receivers.name(k);
      if (!wanting.has(name) && (twoSided || !topology.sends(name))) {
        book.missing(Roles.DEMAND, name, k, lanes.receivers.cells.get(k));
      }
    }
    if (hasRates || lanes.size() == 0) {
      return;
    }
    book.all()
        .forEach(
            (role, figures) ->
                figures.stream()
                    .filter(
                        figure ->
                            Roles.isFigure(role)
                                && !Roles.AMOUNTS.contains(role)
                                && !Roles.COORDINATES.contains(role)
                                && !topology.sends(figure.place())
                                && !topology.receives(figure.place())
                                && !supplying.has(figure.place())
                                && !wanting.has(figure.place()))
                    .forEach(
                        figure ->
                            diagnostics.fault(
                                "",
                                figure.cell(),
                                "%s has a %s, but no lanes and no amount. Correct its name, or remove it.",
                                MessageText.quote(figure.place()),
                                Roles.inWords(role))));
  }

  private void addLanes(
      Network.Builder network,
      Map<String, OptionalValues> figures,
      int[] from,
      int[] to,
      boolean keepClosed) {
    Map<String, FuzzyArray> values = new LinkedHashMap<>();
    figures.forEach((role, figure) -> values.put(role, figure.values()));
    Map<List<Object>, Integer> rows = new HashMap<>();
    Map<List<Object>, Integer> entries = new HashMap<>();
    List<Lane> listed = new ArrayList<>();
    List<GivenShipment> plan = new ArrayList<>();
    for (int number = 0; number < lanes.size(); number++) {
      int lane = number;
      int sender = from[lanes.from(lane)];
      int receiver = to[lanes.to(lane)];
      String mode = spelling(modes, lanes.word(Roles.MODE, lane));
      String product = spelling(products, lanes.word(Roles.PRODUCT, lane));
      List<Object> key = List.of(sender, receiver, Objects.toString(mode, ""));
      Integer earlier =
          lanes.dense() != null
              ? null
              : rows.putIfAbsent(product == null ? key : List.of(key, product), lane);
      if (earlier != null) {
        diagnostics
            .faults()
            .add(
                "/lanes/" + lane,
                TableBuilder.twice(
                    places.get(sender).name(),
                    places.get(receiver).name(),
                    lanes.cell(earlier),
                    lanes.cell(lane)));
      }
      Integer shared = entries.get(key);
      Lane entry =
          shared != null
              ? listed.get(shared)
              : Lane.between(places.get(sender).name(), places.get(receiver).name())
                  .with(Lane.MODE, mode);
      for (Map.Entry<String, FuzzyArray> column : values.entrySet()) {
        String role = column.getKey();
        FuzzyNumber value =
            Objects.requireNonNull(figures.get(role)).has(lane)
                ? column.getValue().get(lane)
                : null;
        if (value == null
            || (value.equals(Trapezoid.ZERO)
                && !role.equals(Roles.COST)
                && !role.equals(Roles.CAPACITY))) {
          continue;
        }
        if (role.equals(Roles.PLAN)) {
          plan.add(new GivenShipment(sender, receiver, value, mode, 0, shipped(product, lane)));
        } else {
          entry =
              product == null
                  ? fields.with(entry, role, value, () -> lanes.cell(lane, role))
                  : withProduct(entry, product, role, value, lane);
        }
      }
      if (shared != null) {
        listed.set(shared, entry);
      } else if (sender != receiver
          && (keepClosed
              || entry.costOf(product) != null
              || entry.get(Lane.MINIMUM) != null
              || !products.isEmpty())) {
        if (lanes.words.containsKey(Roles.PRODUCT)) {
          entries.put(key, listed.size());
        }
        listed.add(entry);
        laneNumbers.add(lane);
      }
    }
    checkOldPlan(plan);
    network.lanes(listed).plan(figures.containsKey(Roles.PLAN) ? plan : null);
  }

  private void checkOldPlan(List<GivenShipment> plan) {
    if (unnamedShipment != null && products.size() > 1) {
      diagnostics.fault(
          "",
          unnamedShipment,
          "This shipment names no product, and there are several. Give it in the list of lanes, in a row with its product.");
    }
    if (!plan.isEmpty() && periods.size() > 1) {
      diagnostics.assume(
          lanes.cell(0, Roles.PLAN),
          "The old plan was read as shipped in the first period. To give each shipment its period, write the problem as JSON.");
    }
  }

  /** The position of the product that a row of an old plan ships. */
  private int shipped(@Nullable String product, int lane) {
    if (product == null && unnamedShipment == null) {
      unnamedShipment = lanes.cell(lane, Roles.PLAN);
    }
    return product == null ? 0 : List.copyOf(products.values()).indexOf(product);
  }

  /** Only its cost may differ by product. Products share all else that a lane has. */
  private Lane withProduct(Lane entry, String product, String role, FuzzyNumber value, int lane) {
    if (!role.equals(Roles.COST)) {
      diagnostics.fault(
          "",
          lanes.cell(lane, role),
          "This %s is for one product, but products share a lane's. Give it in a row with no product.",
          Roles.inWords(role));
      return entry;
    }
    ProductCosts others = entry.get(Lane.PRODUCT_COSTS);
    Map<String, FuzzyNumber> costs =
        new LinkedHashMap<>(others == null ? Map.of() : others.byProduct());
    costs.put(product, value);
    return entry.with(Lane.PRODUCT_COSTS, new ProductCosts(costs));
  }

  /** Periods are in the order of their numbers or dates, and else in that of the file. */
  private static List<String> inOrder(Collection<String> names) {
    List<Matcher> numbered =
        names.stream().map(NUMBERED::matcher).filter(Matcher::matches).toList();
    if (numbered.size() == names.size()
        && numbered.stream().map(name -> name.group(1)).distinct().count() == 1) {
      // Week 52 may come before week 1, so an order that only wraps round is kept.
      boolean wraps =
          numbered.size() > 1
              && IntStream.range(1, numbered.size())
                  .filter(k -> number(numbered.get(k)) != number(numbered.get(k - 1)) + 1)
                  .allMatch(
                      k ->
                          number(numbered.get(k)) == 1
                              && Set.of(12, 52, 53).contains(number(numbered.get(k - 1))));
      return wraps
          ? List.copyOf(names)
          : numbered.stream()
              .sorted(Comparator.comparingInt(NetworkBuilder::number))
              .map(Matcher::group)
              .toList();
    }
    return names.stream().allMatch(name -> DATED.matcher(name).matches())
        ? names.stream().sorted().toList()
        : List.copyOf(names);
  }

  private static int number(Matcher period) {
    return Integer.parseInt(period.group(2));
  }
}
