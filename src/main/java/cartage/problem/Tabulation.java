package cartage.problem;

import cartage.fuzzy.FuzzyArrayBuilder;
import cartage.fuzzy.FuzzyNumber;
import cartage.fuzzy.Trapezoid;
import cartage.number.NumberArrayBuilder;
import cartage.number.Rational;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays a network of one period out as a table, if its places and lanes fit one. */
final class Tabulation {
  /**
   * A polygonal or intuitionistic rate makes an object for each cell, so a short request could fill
   * the heap. Past so many the network stays a network.
   */
  private static final int MAX_SHAPES_FROM_RATES = 1_000_000;

  private final Network network;
  private final List<Site> places;
  private final List<Integer> sources = new ArrayList<>();
  private final List<Integer> destinations = new ArrayList<>();

  /** Each place's row or column. */
  private final int[] positions;

  Tabulation(Network network) {
    this.network = network;
    this.places = new SiteAmounts(network).places(0, 0);
    this.positions = new int[places.size()];
  }

  @Nullable PlainTable table() {
    for (int place = 0; place < places.size(); place++) {
      if (isSource(place) == (places.get(place).get(Site.DEMAND) != null)) {
        return null;
      }
      List<Integer> side = isSource(place) ? sources : destinations;
      positions[place] = side.size();
      side.add(place);
    }
    Problem.Builder table = Problem.builder();
    boolean fits =
        !sources.isEmpty()
            && !destinations.isEmpty()
            && addPlaces(table)
            && addLanes(table)
            && addPlan(table);
    return fits
        ? new PlainTable(network, table.build(), List.copyOf(sources), List.copyOf(destinations))
        : null;
  }

  private boolean isSource(int place) {
    return places.get(place).get(Site.SUPPLY) != null;
  }

  /** A table has a penalty at every destination or at none. */
  private boolean addPlaces(Problem.Builder table) {
    List<SupplyLimit> supplies = values(sources, Site.SUPPLY);
    List<Rational> penalties = values(destinations, Site.SHORTAGE_PENALTY);
    table
        .sources(Places.named(values(sources, Site.NAME)))
        .destinations(Places.named(values(destinations, Site.NAME)))
        .supply(
            supplies.stream()
                .map(
                    limit ->
                        Objects.<FuzzyNumber>requireNonNullElse(limit.amount(), Trapezoid.ZERO))
                .toList())
        .unlimitedSupply(
            IntStream.range(0, supplies.size())
                .filter(row -> supplies.get(row).amount() == null)
                .boxed()
                .collect(Collectors.toSet()))
        .demand(values(destinations, Site.DEMAND))
        .shortagePenalty(penalties.isEmpty() ? null : penalties);
    return penalties.isEmpty() || penalties.size() == destinations.size();
  }

  private <T> List<T> values(List<Integer> side, Field<T> field) {
    return side.stream().flatMap(place -> Stream.ofNullable(places.get(place).get(field))).toList();
  }

  private boolean addLanes(Problem.Builder table) {
    LaneIndex index = new LaneIndex(network);
    int[] starts = new int[sources.size() + 1];
    IntStream.Builder targets = IntStream.builder();
    FuzzyArrayBuilder costs = new FuzzyArrayBuilder();
    NumberArrayBuilder limits = new NumberArrayBuilder();
    BitSet limited = new BitSet();
    long shapesLeft = (long) MAX_SHAPES_FROM_RATES + network.lanes().size();
    for (int from = 0; from < places.size(); from++) {
      int previous = Network.NONE;
      for (Lane lane : index.from(from)) {
        int to = network.indexOf(lane.get(Lane.TO));
        FuzzyNumber cost = Objects.requireNonNull(lane.get(Lane.COST));
        shapesLeft -= cost instanceof Trapezoid ? 0 : 1;
        if (!isSource(from) || isSource(to) || to == previous || shapesLeft < 0) {
          return false;
        }
        Rational capacity = lane.get(Lane.CAPACITY);
        limited.set(costs.size(), capacity != null);
        limits.add(Objects.requireNonNullElse(capacity, Rational.ZERO));
        costs.add(cost);
        targets.add(positions[to]);
        previous = to;
      }
      if (isSource(from)) {
        starts[positions[from] + 1] = costs.size();
      }
    }
    Lanes lanes =
        costs.size() == (long) sources.size() * destinations.size()
            ? Lanes.dense(sources.size(), destinations.size())
            : Lanes.sparse(destinations.size(), starts, targets.build().toArray());
    table
        .cost(new CostTable(lanes, costs.build()))
        .capacities(Capacities.of(limited, limits.build()));
    return true;
  }

  /** A line that runs backwards, or by another mode than its lane's, has no cell. */
  private boolean addPlan(Problem.Builder table) {
    List<GivenShipment> plan = network.plan();
    if (plan == null) {
      return true;
    }
    LaneIndex index = new LaneIndex(network);
    List<GivenShipment> cells = new ArrayList<>();
    for (GivenShipment line : plan) {
      if (!isSource(line.source())
          || isSource(line.destination())
          || index.between(line.source(), line.destination()).stream()
              .anyMatch(lane -> !Objects.equals(lane.get(Lane.MODE), line.mode()))) {
        return false;
      }
      cells.add(
          new GivenShipment(
              positions[line.source()], positions[line.destination()], line.quantity()));
    }
    table.plan(cells);
    return true;
  }
}
