package cartage.engine.simplex;

/**
 * The cycle that an entering arc closes in the tree. Flow goes down the tree from the apex to the
 * arc's tail, over the arc, and up from its head to the apex. A tree arc is named by its lower
 * node, and each side lists its nodes from the entering arc towards the apex.
 *
 * <p>One instance is filled in again for every pivot: the shortlist gives the arc, the tree the
 * sides, and the flows the arc that blocks.
 */
final class Loop {
  final int[] tailSide;
  final int[] headSide;

  int arc;
  int tail;
  int head;
  long cost;
  long reducedCost;

  int tailLength;
  int headLength;

  private boolean blockedOnTailSide;
  private int stemLength;

  Loop(int nodes) {
    tailSide = new int[nodes];
    headSide = new int[nodes];
  }

  /**
   * Records the blocking arc by its side and its distance from the entering arc, which is itself at
   * 0.
   */
  void blockAt(boolean onTailSide, int distance) {
    blockedOnTailSide = onTailSide;
    stemLength = distance;
  }

  /** False if the entering arc only goes from one of its bounds to the other. */
  boolean changesTree() {
    return stemLength > 0;
  }

  boolean isBlockedOnTailSide() {
    return blockedOnTailSide;
  }

  /** The side whose first {@link #stemLength} nodes turn over to hang from the entering arc. */
  int[] stem() {
    return blockedOnTailSide ? tailSide : headSide;
  }

  int stemLength() {
    return stemLength;
  }

  /** The lower node of the arc that leaves the tree. */
  int leavingNode() {
    return stem()[stemLength - 1];
  }
}
