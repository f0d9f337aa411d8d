package cartage.problem.result;

import cartage.number.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a plan fares under each of several objectives.
 *
 * @param satisfaction the least of the objectives'; null if they are solved separately, or time ran
 *     out before their bests and worsts were known
 * @param weightedCost Σ weight × cost, under a weighted compromise
 */
public record Tradeoff(
    List<Entry> objectives, @Nullable Rational satisfaction, @Nullable Rational weightedCost)
    implements Finding {
  public Tradeoff {
    objectives = List.copyOf(objectives);
  }

  /**
   * One objective.
   *
   * @param standing null if time ran out before the payoff table was complete
   * @param plan the objective's own plan, if the objectives are solved separately
   * @param stageCosts empty if there is one stage
   */
  public record Entry(
      String name,
      Costs costs,
      List<Rational> stageCosts,
      @Nullable Standing standing,
      @Nullable Plan plan) {
    public Entry {
      stageCosts = List.copyOf(stageCosts);
    }
  }

  /**
   * An objective's place in the payoff table.
   *
   * @param payoff its row: every objective's cost when this one comes first
   * @param best the lowest cost in its column
   * @param worst the highest cost in its column
   * @param satisfaction (worst − cost) / (worst − best), or 1 if the two are equal
   */
  public record Standing(
      List<Rational> payoff, Rational best, Rational worst, Rational satisfaction) {
    public Standing {
      payoff = List.copyOf(payoff);
    }
  }
}
