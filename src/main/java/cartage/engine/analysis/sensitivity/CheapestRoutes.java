package cartage.engine.analysis.sensitivity;

import cartage.engine.sort.Buckets;
import cartage.number.Rational;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The shortest paths from one origin, with how much can be sent along them to each node. That is a
 * maximum flow on the edges that lie on such paths, found by Edmonds and Karp's method.
 */
final class CheapestRoutes {
  private final ResidualGraph graph;
  private final ShortestPaths paths;
  private final int origin;

  /** Link 2k follows the kth of these edges, and link 2k + 1 takes back what was sent on it. */
  private final int[] tight;

  private final int[] starts;
  private final int[][] linksInto;
  private final @Nullable Rational[] capacities;

  CheapestRoutes(ResidualGraph graph, int origin) {
    this.graph = graph;
    this.origin = origin;
    paths = new ShortestPaths(graph);
    paths.search(origin, IntStream.range(0, graph.nodes()).toArray());
    tight = paths.tightEdges();
    starts =
        IntStream.range(0, 2 * tight.length)
            .map(link -> graph.tail(tight[link / 2] ^ (link % 2)))
            .toArray();
    linksInto = Buckets.of(starts.length, graph.nodes(), link -> starts[link ^ 1]);
    capacities = new Rational[2 * tight.length];
    Arrays.setAll(
        capacities, link -> link % 2 == 0 ? graph.capacity(tight[link / 2]) : Rational.ZERO);
  }

  /** In reduced costs; null if the node cannot be reached. */
  @Nullable Rational distance(int node) {
    return paths.distance(node);
  }

  /** Null if there is no limit. */
  @Nullable Rational maximumFlow(int target, Runnable cancellationCheck) {
    @Nullable Rational[] room = capacities.clone();
    Rational total = Rational.ZERO;
    for (int[] path = path(target, room); path.length > 0; path = path(target, room)) {
      cancellationCheck.run();
      Rational amount =
          Arrays.stream(path)
              .mapToObj(link -> room[link])
              .filter(Objects::nonNull)
              .min(Comparator.naturalOrder())
              .orElse(null);
      if (amount == null) {
        return null;
      }
      for (int link : path) {
        room[link] = plus(room[link], amount.negate());
        room[link ^ 1] = plus(room[link ^ 1], amount);
      }
      total = total.plus(amount);
    }
    return total;
  }

  private static boolean hasRoom(@Nullable Rational room) {
    return room == null || !room.isZero();
  }

  private static @Nullable Rational plus(@Nullable Rational room, Rational change) {
    return room == null ? null : room.plus(change);
  }

  /** The links of a path with room, sought backwards from the target. Empty if there is none. */
  private int[] path(int target, @Nullable Rational[] room) {
    int[] onward = new int[graph.nodes()];
    Arrays.fill(onward, -1);
    int[] queue = new int[graph.nodes()];
    queue[0] = target;
    for (int next = 0, count = 1; next < count && onward[origin] < 0; next++) {
      for (int link : linksInto[queue[next]]) {
        int from = starts[link];
        if (onward[from] < 0 && from != target && hasRoom(room[link])) {
          onward[from] = link;
          queue[count++] = from;
        }
      }
    }
    return IntStream.iterate(onward[origin], link -> link >= 0, link -> onward[starts[link ^ 1]])
        .toArray();
  }
}
