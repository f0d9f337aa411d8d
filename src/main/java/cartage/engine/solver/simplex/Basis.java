package cartage.engine.solver.simplex;

import cartage.engine.flow.Range;
import cartage.engine.flow.TransportationProblem;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;

/**
 * The shape of a plan: which arcs are basic and which are full. It names lanes by their ends and
 * holds no quantities or costs, so it can start the solve of any network with the same places.
 */
public final class Basis {
  private static final int FORMAT = 1;

  /** The same, with the hubs between the links and the full arcs. */
  private static final int FORMAT_WITH_HUBS = 2;

  private static final int HEADER_INTS = 3;

  private final int sources;

  /** For each place, the place above it in the tree, or else its own arc to the root. */
  private final int[] links;

  /** Pairs of a place and a link: a source and a destination's node, or a place and its own arc. */
  private final int[] full;

  /**
   * For each source, the destination that its return lane leads to, or -1. Empty if none has one.
   */
  private final int[] hubs;

  private final boolean crash;

  private Basis(int sources, int[] links, int[] full, int[] hubs, boolean crash) {
    this.hubs = hubs;
    this.crash = crash;
    this.sources = sources;
    this.links = links;
    this.full = full;
  }

  /** Nothing shipped. A source that need send nothing starts with all of its supply in hand. */
  static Basis empty(Arcs arcs) {
    int[] links = new int[arcs.root()];
    Arrays.setAll(links, place -> Arcs.shortfall(place));
    IntBuffer full = IntBuffer.allocate(2 * arcs.sources());
    for (int source = 0; source < arcs.sources(); source++) {
      Range range = arcs.range(source);
      if (range.low().isZero() && range.high() != null) {
        full.put(source).put(Arcs.of(source, Arcs.ArcKind.EXTRA));
      }
    }
    return new Basis(
        arcs.sources(), links, Arrays.copyOf(full.array(), full.position()), new int[0], false);
  }

  /**
   * A crash basis in which each of these lanes is basic and carries all that its source must send,
   * and no other lane carries anything. They are return lanes: see {@link IdleHubs}. The bases that
   * follow from this one remember them.
   *
   * @param lanes at most one a source, none with a capacity or with a parallel lane
   */
  public static Basis hanging(TransportationProblem problem, int[] lanes) {
    Basis empty = empty(new Arcs(problem));
    int[] hubs = new int[empty.sources];
    Arrays.fill(hubs, -1);
    for (int lane : lanes) {
      int source = problem.lanes().source(lane);
      hubs[source] = problem.lanes().destination(lane);
      empty.links[source] = empty.sources + hubs[source];
    }
    return new Basis(empty.sources, empty.links, empty.full, hubs, true);
  }

  static Basis of(BasicSolution plan, Basis start) {
    SpanningTree tree = plan.tree();
    CandidateList candidates = plan.candidates();
    int[] links = new int[plan.arcs().root()];
    Arrays.setAll(
        links, place -> Arcs.isLane(tree.arc(place)) ? tree.parent(place) : tree.arc(place));
    IntBuffer full = IntBuffer.allocate(2 * candidates.size());
    for (int slot = 0; slot < candidates.size(); slot++) {
      int arc = candidates.arc(slot);
      if (candidates.isFull(slot)) {
        full.put(Arcs.isLane(arc) ? candidates.head(slot) : Arcs.place(arc));
        full.put(Arcs.isLane(arc) ? candidates.tail(slot) : arc);
      }
    }
    return new Basis(
        start.sources, links, Arrays.copyOf(full.array(), full.position()), start.hubs, false);
  }

  /**
   * Reads what {@link #toBytes} wrote.
   *
   * @throws IllegalArgumentException if the bytes are anything else
   */
  public static Basis fromBytes(byte[] bytes) {
    IntBuffer ints = ByteBuffer.wrap(bytes).asIntBuffer();
    require(bytes.length % Integer.BYTES == 0 && ints.remaining() >= HEADER_INTS);
    int format = ints.get();
    int sources = ints.get();
    int places = ints.get();
    require((format == FORMAT || format == FORMAT_WITH_HUBS) && 0 <= sources && sources <= places);
    int hubs = format == FORMAT ? 0 : sources;
    long fullInts = (long) ints.remaining() - places - hubs;
    require(fullInts >= 0 && fullInts % 2 == 0);
    Basis basis =
        new Basis(sources, new int[places], new int[(int) fullInts], new int[hubs], false);
    ints.get(basis.links).get(basis.hubs).get(basis.full);
    require(Arrays.stream(basis.hubs).allMatch(hub -> -1 <= hub && hub < places - sources));
    for (int place = 0; place < places; place++) {
      require(basis.isArc(place, basis.link(place)));
    }
    for (int k = 0; k < basis.fullArcs(); k++) {
      require(basis.isArc(basis.fullPlace(k), basis.fullLink(k)));
    }
    return basis;
  }

  public byte[] toBytes() {
    ByteBuffer bytes =
        ByteBuffer.allocate(
            Integer.BYTES * (HEADER_INTS + links.length + hubs.length + full.length));
    IntBuffer ints = bytes.asIntBuffer();
    ints.put(hasHubs() ? FORMAT_WITH_HUBS : FORMAT).put(sources).put(links.length);
    ints.put(links).put(hubs).put(full);
    return bytes.array();
  }

  /** Whether the network has as many sources and destinations as the one that this came from. */
  public boolean fits(TransportationProblem problem) {
    return sources == problem.sends().size() && links.length == sources + problem.receives().size();
  }

  /** Whether it is a cold start, and not what an earlier solve ended with. */
  boolean isCrash() {
    return crash;
  }

  boolean hasHubs() {
    return hubs.length > 0;
  }

  /** They only guide the pricing, so they do no harm in a network whose return lanes are others. */
  int[] hubs() {
    return hubs;
  }

  int link(int place) {
    return links[place];
  }

  int fullArcs() {
    return full.length / 2;
  }

  int fullPlace(int index) {
    return full[2 * index];
  }

  int fullLink(int index) {
    return full[2 * index + 1];
  }

  private boolean isArc(int place, int link) {
    boolean isPlace = 0 <= place && place < links.length;
    return isPlace
        && (link < 0
            ? Arcs.place(link) == place
            : link < links.length && (link < sources) != (place < sources));
  }

  static void require(boolean sound) {
    if (!sound) {
      throw new IllegalArgumentException("The stored basis is damaged: solve without it");
    }
  }
}
