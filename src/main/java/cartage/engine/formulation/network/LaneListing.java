package cartage.engine.formulation.network;

import cartage.problem.Lane;
import cartage.problem.Network;
import cartage.problem.Rate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Merges a network's listed lanes with those that its rates make, in the order of a {@link
 * LaneTable}.
 */
final class LaneListing {
  /** The lanes of one rate, with its longest distance in the units of {@link Distances}. */
  private record Reach(int origin, BitSet senders, int[] receivers, int shift, long furthest) {}

  private static final int MAX_FIRST_CAPACITY = 1 << 23;

  private final Network network;
  private final int places;
  private final boolean hasLeadTimes;
  private final int[] starts;
  private int[] offsets;
  private int[] origins;

  /** 0 for a listed lane. */
  private long[] distances;

  private int size;

  /** Of the lanes that rates make it takes those that are chosen, or all if that is null. */
  LaneListing(Network network, @Nullable ChosenLanes chosen, Runnable cancellationCheck) {
    this.network = network;
    hasLeadTimes = network.uses(Lane.LEAD_TIME);
    places = network.places().size();
    starts = new int[places + 1];
    List<Reach> rates = reaches();
    int expected = expectedLanes(chosen == null ? rates : List.of());
    offsets = new int[expected];
    origins = new int[expected];
    distances = new long[expected];
    Distances measured = rates.isEmpty() ? null : new Distances(network);
    int[] next = new int[network.lanes().size()];
    int[] first = chainBySender(next);
    for (int sender = 0; sender < places; sender++) {
      for (int lane = first[sender]; lane != Network.NONE; lane = next[lane]) {
        addListed(lane);
      }
      for (Reach rate : rates) {
        if (rate.senders().get(sender)) {
          cancellationCheck.run();
          addMade(
              sender,
              rate,
              chosen == null ? rate.receivers() : chosen.receivers(~rate.origin(), sender),
              overridden(rate, first[sender], next),
              Objects.requireNonNull(measured));
        }
      }
      sortFrom(starts[sender]);
      starts[sender + 1] = size;
    }
  }

  private List<Reach> reaches() {
    List<Reach> reaches = new ArrayList<>();
    for (int k = 0; k < network.rates().size(); k++) {
      Rate rate = network.rates().get(k);
      if (LaneTable.leadTime(rate) < network.periodCount()) {
        BitSet senders = new BitSet();
        Arrays.stream(network.senders(rate)).forEach(senders::set);
        reaches.add(
            new Reach(
                ~k,
                senders,
                network.receivers(rate),
                LaneTable.leadTime(rate) * places,
                Distances.furthest(rate, network.distance())));
      }
    }
    return reaches;
  }

  private int expectedLanes(List<Reach> rates) {
    long made =
        rates.stream()
            .filter(rate -> rate.furthest() == Long.MAX_VALUE)
            .mapToLong(rate -> (long) rate.senders().cardinality() * rate.receivers().length)
            .sum();
    return network.lanes().size() + (int) Math.min(made, MAX_FIRST_CAPACITY);
  }

  /** Returns each place's first listed lane, and fills in each lane's next. */
  private int[] chainBySender(int[] next) {
    int[] first = new int[places];
    Arrays.fill(first, Network.NONE);
    for (int lane = next.length - 1; lane >= 0; lane--) {
      next[lane] = first[network.from(lane)];
      first[network.from(lane)] = lane;
    }
    return first;
  }

  private void addListed(int position) {
    int lead = hasLeadTimes ? LaneTable.leadTime(network.lanes().get(position)) : 0;
    if (network.isOpen(position) && lead < network.periodCount()) {
      add(lead * places + network.to(position), position, 0);
    }
  }

  /** The receivers to which a sender has a listed lane of the rate's mode. */
  private BitSet overridden(Reach rate, int first, int[] next) {
    String mode = network.rates().get(~rate.origin()).get(Rate.MODE);
    BitSet receivers = new BitSet(0);
    for (int lane = first; lane != Network.NONE; lane = next[lane]) {
      if (Objects.equals(network.lanes().get(lane).get(Lane.MODE), mode)) {
        receivers.set(network.to(lane));
      }
    }
    return receivers;
  }

  private void addMade(
      int sender, Reach rate, int[] receivers, BitSet overridden, Distances measured) {
    for (int receiver : receivers) {
      long distance = measured.between(sender, receiver);
      if (distance <= rate.furthest() && receiver != sender && !overridden.get(receiver)) {
        add(rate.shift() + receiver, rate.origin(), distance);
      }
    }
  }

  private void add(int offset, int origin, long distance) {
    if (size == offsets.length) {
      int larger = Math.addExact(size, size / 2 + 16);
      offsets = Arrays.copyOf(offsets, larger);
      origins = Arrays.copyOf(origins, larger);
      distances = Arrays.copyOf(distances, larger);
    }
    offsets[size] = offset;
    origins[size] = origin;
    distances[size++] = distance;
  }

  private void sortFrom(int start) {
    int sorted = start + 1;
    while (sorted < size && offsets[sorted - 1] <= offsets[sorted]) {
      sorted++;
    }
    if (sorted >= size) {
      return;
    }
    long[] keys = new long[size - start];
    Arrays.setAll(keys, k -> (long) offsets[start + k] << Integer.SIZE | k);
    Arrays.sort(keys);
    int[] oldOrigins = Arrays.copyOfRange(origins, start, size);
    long[] oldDistances = Arrays.copyOfRange(distances, start, size);
    for (int k = 0; k < keys.length; k++) {
      offsets[start + k] = (int) (keys[k] >> Integer.SIZE);
      origins[start + k] = oldOrigins[(int) keys[k]];
      distances[start + k] = oldDistances[(int) keys[k]];
    }
  }

  /** Each place's first lane, and last the number of lanes. The other arrays may be longer. */
  int[] starts() {
    return starts;
  }

  int[] offsets() {
    return offsets;
  }

  int[] origins() {
    return origins;
  }

  long[] distances() {
    return distances;
  }
}
