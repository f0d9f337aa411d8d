package cartage.problem;

import cartage.number.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds a network's open lanes, listed or made by a rate, without building them all. The network
 * must have no faults.
 */
public final class LaneIndex {
  private record ResolvedRate(Rate rate, BitSet senders, BitSet receivers) {}

  private final Network network;
  private final List<ResolvedRate> rates;

  /** By sender and then by receiver, closed ones included. */
  private final Map<Integer, Map<Integer, List<Lane>>> listed = new HashMap<>();

  public LaneIndex(Network network) {
    this.network = network;
    this.rates =
        network.rates().stream()
            .map(
                rate ->
                    new ResolvedRate(
                        rate, set(network.senders(rate)), set(network.receivers(rate))))
            .toList();
    for (int lane = 0; lane < network.lanes().size(); lane++) {
      listed
          .computeIfAbsent(network.from(lane), from -> new HashMap<>())
          .computeIfAbsent(network.to(lane), to -> new ArrayList<>(1))
          .add(network.lanes().get(lane));
    }
  }

  private static BitSet set(int[] places) {
    BitSet set = new BitSet();
    Arrays.stream(places).forEach(set::set);
    return set;
  }

  /** The lanes out of a place, in order of their receivers. */
  public List<Lane> from(int sender) {
    BitSet receivers = new BitSet();
    listed.getOrDefault(sender, Map.of()).keySet().forEach(receivers::set);
    rates.stream()
        .filter(reach -> reach.senders().get(sender))
        .forEach(reach -> receivers.or(reach.receivers()));
    return receivers.stream().boxed().flatMap(to -> between(sender, to).stream()).toList();
  }

  /**
   * The lanes from one place to another, one for each mode. A rate's is given as if it were listed.
   */
  public List<Lane> between(int sender, int receiver) {
    List<Lane> own = listed.getOrDefault(sender, Map.of()).getOrDefault(receiver, List.of());
    List<Lane> lanes = new ArrayList<>(own);
    for (ResolvedRate reach : rates) {

      if (sender != receiver
          && reach.senders().get(sender)
          && reach.receivers().get(receiver)
          && byMode(own, reach.rate().get(Rate.MODE)) == null) {
        lanes.add(made(reach.rate(), network.places().get(sender), network.places().get(receiver)));
      }
    }
    lanes.removeIf(lane -> !lane.isOpen());
    return lanes;
  }

  /** The open lane of a mode from one place to another; null if there is none. */
  public @Nullable Lane find(int sender, int receiver, @Nullable String mode) {
    return byMode(between(sender, receiver), mode);
  }

  private static @Nullable Lane byMode(List<Lane> lanes, @Nullable String mode) {
    for (Lane lane : lanes) {
      if (Objects.equals(lane.get(Lane.MODE), mode)) {
        return lane;
      }
    }
    return null;
  }

  private Lane made(Rate rate, Site sender, Site receiver) {
    Rational distance = Objects.requireNonNull(network.distance().between(sender, receiver));
    Rational furthest = rate.get(Rate.MAX_DISTANCE);
    if (furthest != null && distance.isAbove(furthest)) {
      return Lane.EMPTY;
    }
    return Lane.EMPTY
        .withAll(rate, LaneItem.LANE_FIELDS)
        .from(sender.name())
        .to(receiver.name())
        .with(Lane.COST, rate.costAt(distance));
  }
}
