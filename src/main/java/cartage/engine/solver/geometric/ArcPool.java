package cartage.engine.solver.geometric;

import cartage.engine.formulation.network.RateGraph;
import cartage.engine.solver.simplex.GraphSimplex;
import cartage.engine.sort.Buckets;
import cartage.number.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The arcs that a solve holds: the graph's listed arcs under their own numbers, a few lanes of its
 * rates, and the artificial arcs that keep the basis a tree. Each joins two nodes of the graph, and
 * so at any {@link ClusterLevel} the clusters of those.
 */
final class ArcPool implements GraphSimplex.ArcSet {
  /** Where an arc is. The number of one that is gone is used again. */
  enum ArcState {
    EMPTY,
    FULL,
    BASIC,
    GONE
  }

  // What an arc is, if it is not a lane of the block with that number.
  static final int LISTED = -1;

  /** It joins two nodes that a coarser level had merged, and costs more than going round. */
  static final int TETHER = -2;

  /** It makes up for a node's imbalance from the root, at a priority above a shortage's. */
  static final int ARTIFICIAL = -3;

  private static final ArcState[] STATES = ArcState.values();
  private static final int NEIGHBOURS = 8;
  private static final int VACANT = -1;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final RateGraph graph;
  private final @Nullable BigInteger[] listedCapacities;
  private final @Nullable BigInteger[] laneCapacities;
  private ClusterLevel level;
  private int[] kinds = new int[0];
  private int[] tails = new int[0];
  private int[] heads = new int[0];
  private long[] costs = new long[0];
  private byte[] states = new byte[0];
  private int size;

  /** No arc before this is gone, but for artificial ones that have just left the tree. */
  private int nextVacancy;

  /** The lanes, as a hash table with linear probing. */
  private int[] index = new int[0];

  private int indexed;

  /** All of each limited supply is drawn at first, since usually most of it is needed. */
  ArcPool(RateGraph graph, WorkingUnits units, ClusterLevel level) {
    this.graph = graph;
    this.level = level;
    listedCapacities = new BigInteger[graph.arcs().size()];
    laneCapacities = new BigInteger[graph.blocks().size()];
    Arrays.setAll(laneCapacities, k -> units.capacity(graph.blocks().get(k).capacity()));
    for (RateGraph.ListedArc listed : graph.arcs()) {
      int arc = add(LISTED, listed.tail(), listed.head(), units.cost(listed.cost()));
      listedCapacities[arc] = units.capacity(listed.capacity());
      costs[arc] += priority(arc) * WorkingUnits.PRIORITY;
      boolean full = listed.role() == RateGraph.ArcRole.SUPPLY && listed.capacity() != null;
      setState(arc, full ? ArcState.FULL : ArcState.EMPTY);
    }
    reindex();
  }

  ClusterLevel level() {
    return level;
  }

  void setLevel(ClusterLevel other) {
    level = other;
  }

  /** One past the highest number in use. */
  int size() {
    return size;
  }

  /** The new arc is empty. A lane must not be held already. */
  int add(int kind, int tailNode, int headNode, long cost) {
    while (nextVacancy < size && state(nextVacancy) != ArcState.GONE) {
      nextVacancy++;
    }
    int arc = nextVacancy++;
    if (arc == kinds.length) {
      grow();
    }
    size = Math.max(size, arc + 1);
    kinds[arc] = kind;
    tails[arc] = tailNode;
    heads[arc] = headNode;
    costs[arc] = cost;
    setState(arc, ArcState.EMPTY);
    if (kind >= 0 && ++indexed > index.length / 2) {
      reindex();
    } else if (kind >= 0) {
      index[find(kind, tailNode, headNode)] = arc;
    }
    return arc;
  }

  private void grow() {
    int capacity = size + size / 2 + 16;
    kinds = Arrays.copyOf(kinds, capacity);
    tails = Arrays.copyOf(tails, capacity);
    heads = Arrays.copyOf(heads, capacity);
    costs = Arrays.copyOf(costs, capacity);
    states = Arrays.copyOf(states, capacity);
  }

  boolean holds(int block, int tailNode, int headNode) {
    return index[find(block, tailNode, headNode)] != VACANT;
  }

  private int find(int block, int tailNode, int headNode) {
    long hash = ((tailNode * GOLDEN_RATIO + headNode) * GOLDEN_RATIO + block) * GOLDEN_RATIO;
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(index.length - 1));
    for (int arc = index[slot];
        arc != VACANT && (tails[arc] != tailNode || heads[arc] != headNode || kinds[arc] != block);
        arc = index[slot]) {
      slot = (slot + 1) & (index.length - 1);
    }
    return slot;
  }

  private void reindex() {
    int[] lanes = IntStream.range(0, size).filter(this::isLane).toArray();
    indexed = lanes.length;
    index = new int[8 * Integer.highestOneBit(indexed + 1)];
    Arrays.fill(index, VACANT);
    for (int lane : lanes) {
      index[find(kinds[lane], tails[lane], heads[lane])] = lane;
    }
  }

  /** Lets go of the empty lanes that pass a test. */
  void dropIf(IntPredicate test) {
    for (int arc = graph.arcs().size(); arc < size; arc++) {
      if (kinds[arc] >= 0 && state(arc) == ArcState.EMPTY && test.test(arc)) {
        setState(arc, ArcState.GONE);
      }
    }
    nextVacancy = graph.arcs().size();
    reindex();
  }

  /** The arcs that could enter the tree: those outside it that join two clusters. */
  int[] nonbasic() {
    return IntStream.range(0, size)
        .filter(arc -> (state(arc) == ArcState.EMPTY || isFull(arc)) && tail(arc) != head(arc))
        .toArray();
  }

  /**
   * The arcs in the order of their clusters. Pivots that sweep the map so are fewer than pivots all
   * over it, and find their part of the tree in the cache.
   */
  int[] byPosition(int[] some) {
    int[][] near =
        Buckets.of(
            some.length,
            level.size() / NEIGHBOURS + 1,
            k -> Math.min(tail(some[k]), head(some[k])) / NEIGHBOURS);
    return Arrays.stream(near).flatMapToInt(Arrays::stream).map(k -> some[k]).toArray();
  }

  /** A block's number, or one of the constants. */
  int kind(int arc) {
    return kinds[arc];
  }

  boolean isLane(int arc) {
    return kinds[arc] >= 0 && state(arc) != ArcState.GONE;
  }

  /** Whether it is a tether or an artificial arc, and so no part of the graph. */
  boolean isTemporary(int arc) {
    return kinds[arc] < LISTED;
  }

  ArcState state(int arc) {
    return STATES[states[arc]];
  }

  @SuppressWarnings("EnumOrdinal")
  void setState(int arc, ArcState state) {
    states[arc] = (byte) state.ordinal();
  }

  int tailNode(int arc) {
    return tails[arc];
  }

  int headNode(int arc) {
    return heads[arc];
  }

  /** For a temporary arc, which costs as much either way. */
  void reverse(int arc) {
    int tail = tails[arc];
    tails[arc] = heads[arc];
    heads[arc] = tail;
  }

  /** With its priority. */
  long cost(int arc) {
    return costs[arc];
  }

  void setCost(int arc, long cost) {
    costs[arc] = cost;
  }

  /** What a unit costs that an empty arc takes on, or a full one gives up. */
  long residualCost(int arc) {
    return isFull(arc) ? -costs[arc] : costs[arc];
  }

  /** Negative just if the arc is worth entering. The potentials are by cluster. */
  long reducedCost(int arc, long[] potentials) {
    long forwards = costs[arc] + potentials[tail(arc)] - potentials[head(arc)];
    return isFull(arc) ? -forwards : forwards;
  }

  int priority(int arc) {
    if (kinds[arc] == LISTED) {
      return graph.arcs().get(arc).role() == RateGraph.ArcRole.SHORTAGE ? 1 : 0;
    }
    return kinds[arc] == ARTIFICIAL ? 2 : 0;
  }

  /** The true cost, within its priority. */
  Rational exactCost(int arc) {
    if (kinds[arc] >= 0) {
      return graph.blocks().get(kinds[arc]).line().at(graph.distance(tails[arc], heads[arc]));
    }
    return kinds[arc] == LISTED ? graph.arcs().get(arc).cost() : Rational.ZERO;
  }

  @Override
  public int tail(int arc) {
    return level.cluster(tails[arc]);
  }

  @Override
  public int head(int arc) {
    return level.cluster(heads[arc]);
  }

  /** A lane between clusters stands for many, and so has no limit. */
  @Override
  public @Nullable BigInteger capacity(int arc) {
    if (kinds[arc] == LISTED) {
      return listedCapacities[arc];
    }
    return kinds[arc] >= 0 && level.isFinest() ? laneCapacities[kinds[arc]] : null;
  }

  @Override
  public boolean isFull(int arc) {
    return state(arc) == ArcState.FULL;
  }

  @Override
  public void enter(int arc) {
    setState(arc, ArcState.BASIC);
  }

  @Override
  public boolean leave(int arc, boolean full) {
    setState(arc, isTemporary(arc) ? ArcState.GONE : full ? ArcState.FULL : ArcState.EMPTY);
    return !isTemporary(arc);
  }
}
