package cartage.jobs.memory;

import cartage.engine.simplex.NetworkSimplex;
import cartage.problem.Problem;
import cartage.problem.Request;

/**
 * Estimates the heap that a job takes at its peak, from reading the request to writing the result.
 */
public final class Footprint {
  private static final long FIXED_BYTES = 32 * 1024;

  /** A place's share of the tree, the plan in exact numbers, the prices and the check. */
  private static final long BYTES_PER_PLACE = 2048;

  private Footprint() {}

  public static long of(Request request) {
    Problem problem = request.problem();
    long held =
        problem.lanes().bytes()
            + problem.objectives().stream().mapToLong(objective -> objective.cost().bytes()).sum();
    long places = (long) problem.sources().size() + problem.destinations().size();
    return FIXED_BYTES
        + 2 * held
        + NetworkSimplex.workingBytes(problem.lanes())
        + places * BYTES_PER_PLACE;
  }
}
