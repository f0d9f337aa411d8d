package cartage.problem.step;

/** How much a listener wants to know about a step. */
public enum Detail {
  /** Nothing: the step is only counted. */
  NONE,
  /** The move alone. The step will be dropped unless it turns out to be the last. */
  BRIEF,
  /** The move, and what the method looked at where that is cheap to keep. */
  WORKINGS,
  /** All that is needed to replay the step, and the tableau of a small table. */
  FULL
}
