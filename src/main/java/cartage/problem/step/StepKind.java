package cartage.problem.step;

import cartage.problem.Choice;

/** What a step does. */
public enum StepKind implements Choice {
  /** Adds the step's quantity to its lane. */
  ALLOCATE,
  /** Moves the step's quantity round a loop. */
  PIVOT
}
