package cartage.problem.change;

import cartage.fuzzy.FuzzyNumber;
import cartage.number.Rational;
import org.jspecify.annotations.Nullable;

/** One edit to a problem. Places are given by their positions. */
public sealed interface Change {
  /** Changes a lane's cost, its capacity or both. What is null stays as it is. */
  record Lane(int source, int destination, @Nullable NewCost cost, @Nullable NewCapacity capacity)
      implements Change {}

  /** Replaces a source's supply. */
  record Supply(int source, FuzzyNumber supply) implements Change {}

  /** Replaces a destination's demand. */
  record Demand(int destination, FuzzyNumber demand) implements Change {}

  /**
   * A lane's new cost, which opens the lane if it was closed.
   *
   * @param value null closes the lane
   * @param objective whose cost it is, in a problem with several
   * @param stage whose cost it is, in a problem with a second cost table
   */
  record NewCost(
      @Nullable FuzzyNumber value, @Nullable String objective, @Nullable Integer stage) {}

  /** A lane's new limit; null lifts the limit. */
  record NewCapacity(@Nullable Rational limit) {}
}
