package cartage.engine.formulation.network;

import cartage.engine.formulation.CrispAmounts;
import cartage.engine.formulation.NumberArrays;
import cartage.number.NumberArray;
import cartage.number.Rational;
import cartage.problem.Capacities;
import cartage.problem.Lane;
import cartage.problem.LaneItem;
import cartage.problem.Lanes;
import cartage.problem.Network;
import cartage.problem.Options;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The open lanes of a network, listed or made by a rate, in flat arrays. They are numbered by
 * sender and then by offset, which is lead time × places + receiver. Every period has the same
 * lanes.
 */
public final class LaneTable {
  static final int WORK_BETWEEN_CHECKS = 1 << 14;

  private final Network network;
  private final Options options;
  private final int[] starts;
  private final int[] offsets;

  /** A listed lane's position, or the complement of a rate's. */
  private final int[] origins;

  private final NumberArray cost;
  private @Nullable Capacities room;

  private LaneTable(Network network, Options options, LaneListing listing, NumberArray cost) {
    this.network = network;
    this.options = options;
    this.starts = listing.starts();
    this.offsets = listing.offsets();
    this.origins = listing.origins();
    this.cost = cost;
  }

  static LaneTable of(
      Network network,
      Options options,
      List<CrispSite> places,
      @Nullable ChosenLanes chosen,
      Runnable cancellationCheck) {
    LaneListing listing = new LaneListing(network, chosen, cancellationCheck);
    List<Rational> handling = places.stream().map(CrispSite::handlingCost).toList();
    return new LaneTable(
        network,
        options,
        listing,
        new LaneCosts(network, options, listing, handling, cancellationCheck).all());
  }

  /** Of a listed lane or a rate; 0 if it gives none. */
  public static int leadTime(LaneItem<?> item) {
    return Objects.requireNonNullElse(item.get(Lane.LEAD_TIME), 0);
  }

  public int size() {
    return starts[starts.length - 1];
  }

  public int start(int place) {
    return starts[place];
  }

  /** One past the last of a place's lanes whose offset is below a limit. */
  public int endBefore(int place, int limit) {
    int low = starts[place];
    int high = starts[place + 1];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (offsets[middle] < limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** How far the node of arrival lies beyond the first node of the period of sending. */
  public int offset(int lane) {
    return offsets[lane];
  }

  /** A listed lane's position, or the complement of the position of the rate that made it. */
  public int origin(int lane) {
    return origins[lane];
  }

  /** The listed lane, or the rate that made it. */
  public LaneItem<?> terms(int lane) {
    int origin = origins[lane];
    return origin >= 0 ? network.lanes().get(origin) : network.rates().get(~origin);
  }

  /** What is minimised for each unit: the ranked cost, or minus the profit, plus the handling. */
  public NumberArray cost() {
    return cost;
  }

  /** Null if there is no limit. */
  public @Nullable Rational capacity(int lane) {
    return CrispAmounts.limit(terms(lane).get(Lane.CAPACITY), options);
  }

  public Rational minimum(int lane) {
    return CrispAmounts.minimum(terms(lane).get(Lane.MINIMUM), options);
  }

  /** At least the sum of the {@link #room} of the lanes that have a capacity. */
  Rational totalRoom() {
    NumberArray limits = room().limits();
    if (limits instanceof NumberArray.Scaled scaled) {
      return scaled.unit().abs().times(scaled.magnitude()).times(limits.size());
    }
    return Rational.sum(room().limited().stream().mapToObj(limits::get).toList());
  }

  /** What each lane can carry above its minimum. It is worked out once for a rate. */
  public Capacities room() {
    if (room == null) {
      room = network.uses(Lane.CAPACITY) ? findRoom() : Capacities.UNLIMITED;
    }
    return room;
  }

  private Capacities findRoom() {
    boolean hasMinimums = network.uses(Lane.MINIMUM);

    Capacities given = Objects.requireNonNull(network.laneCapacities());
    // Where the room is just the listed capacities, their flat array spares a pass over the lanes.
    if (!hasMinimums
        && !options.wholeUnits()
        && network.rates().isEmpty()
        && given.limits() instanceof NumberArray.Scaled) {
      return given.pick(Arrays.copyOf(origins, size()));
    }

    int listed = network.lanes().size();
    int[] items = new int[size()];
    Arrays.setAll(items, lane -> origins[lane] >= 0 ? origins[lane] : listed + ~origins[lane]);
    int[] examples = new int[listed + network.rates().size()];
    Arrays.fill(examples, Lanes.NONE);
    for (int lane = 0; lane < items.length; lane++) {
      examples[items[lane]] = lane;
    }
    return NumberArrays.capacities(
            examples.length,
            item -> {
              Rational capacity = examples[item] == Lanes.NONE ? null : capacity(examples[item]);
              return capacity == null || !hasMinimums
                  ? capacity
                  : capacity.minus(minimum(examples[item]));
            })
        .pick(items);
  }
}
