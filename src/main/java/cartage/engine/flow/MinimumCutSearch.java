package cartage.engine.flow;

import cartage.engine.sort.Buckets;
import cartage.number.Rational;
import cartage.problem.Lanes;
import cartage.problem.Place;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a way to lessen the shortfall on one side of a network (the near side), by following
 * lanes with room to the far side and lanes in use back. If there is none, the near places reached
 * are a {@link MinimumCut}, by the max-flow min-cut theorem.
 */
public final class MinimumCutSearch {
  private record Partition(
      List<Place> places, List<Range> ranges, List<Rational> moved, IntUnaryOperator end) {}

  private final TransportationProblem network;
  private final List<Flow> flows;
  private final Partition sources;
  private final Partition destinations;

  public MinimumCutSearch(TransportationProblem network, List<Flow> flows) {
    FlowTotals totals = FlowTotals.of(network.lanes(), flows);
    this.network = network;
    this.flows = flows;
    this.sources =
        new Partition(network.sources(), network.sends(), totals.sent(), network.lanes()::source);
    this.destinations =
        new Partition(
            network.destinations(),
            network.receives(),
            totals.received(),
            network.lanes()::destination);
  }

  /** Null if the flows could deliver more of what destinations lack. */
  public @Nullable MinimumCut starvedDestinations() {
    BitSet lacking = lacking(destinations);
    return lacking.isEmpty()
        ? MinimumCut.NONE
        : search(lacking, destinations, sources, lanesByDestination());
  }

  /** Null if the flows could send more of what sources must be rid of. */
  public @Nullable MinimumCut strandedSources() {
    Lanes lanes = network.lanes();
    BitSet lacking = lacking(sources);
    return lacking.isEmpty()
        ? MinimumCut.NONE
        : search(
            lacking,
            sources,
            destinations,
            source -> IntStream.range(lanes.start(source), lanes.end(source)).toArray());
  }

  private static BitSet lacking(Partition side) {
    BitSet lacking = new BitSet();
    for (int place = 0; place < side.places().size(); place++) {
      lacking.set(place, side.moved().get(place).isBelow(side.ranges().get(place).low()));
    }
    return lacking;
  }

  private @Nullable MinimumCut search(
      BitSet reached, Partition near, Partition far, IntFunction<int[]> lanesAt) {
    BitSet full = fullLanes();
    IntFunction<int[]> usedAt = grouped(flows.stream().mapToInt(Flow::lane).toArray(), far);
    Queue<Integer> waiting = new ArrayDeque<>(reached.stream().boxed().toList());
    BitSet crossed = new BitSet();
    int uncrossed = far.places().size();
    while (!waiting.isEmpty() && uncrossed > 0) {
      for (int lane : lanesAt.apply(waiting.remove())) {
        int other = far.end().applyAsInt(lane);
        if (crossed.get(other) || !network.lanes().isOpen(lane) || full.get(lane)) {
          continue;
        }
        if (far.ranges().get(other).hasRoomAbove(far.moved().get(other))) {
          return null;
        }
        crossed.set(other);
        uncrossed--;
        Arrays.stream(usedAt.apply(other))
            .map(near.end())
            .filter(place -> !reached.get(place))
            .forEach(
                place -> {
                  reached.set(place);
                  waiting.add(place);
                });
      }
    }
    return cut(reached, near, crossed);
  }

  private static @Nullable MinimumCut cut(BitSet reached, Partition side, BitSet crossed) {
    List<Place> places = reached.stream().mapToObj(side.places()::get).toList();
    Rational needed = Rational.ZERO;
    Rational possible = Rational.ZERO;
    for (Place place : places) {
      Rational low = side.ranges().get(place.index()).low();
      Rational moved = side.moved().get(place.index());
      if (moved.isAbove(low)) {
        return null;
      }
      needed = needed.plus(low);
      possible = possible.plus(moved);
    }
    return new MinimumCut(places, needed, possible, crossed);
  }

  private BitSet fullLanes() {
    BitSet full = network.capacities().zero();
    for (Flow flow : flows) {
      full.set(flow.lane(), flow.quantity().equals(network.capacities().limit(flow.lane())));
    }
    return full;
  }

  private IntFunction<int[]> lanesByDestination() {
    Lanes lanes = network.lanes();
    if (lanes.isDense()) {
      return destination ->
          IntStream.range(0, lanes.sources())
              .map(source -> lanes.find(source, destination))
              .toArray();
    }
    return grouped(IntStream.range(0, lanes.size()).toArray(), destinations);
  }

  /** The given lanes, by their end on one side. */
  private static IntFunction<int[]> grouped(int[] lanes, Partition side) {
    int[][] byPlace =
        Buckets.of(lanes.length, side.places().size(), k -> side.end().applyAsInt(lanes[k]));
    for (int[] bucket : byPlace) {
      for (int k = 0; k < bucket.length; k++) {
        bucket[k] = lanes[bucket[k]];
      }
    }
    return place -> byPlace[place];
  }
}
