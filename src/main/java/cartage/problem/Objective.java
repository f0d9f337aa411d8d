package cartage.problem;

import cartage.fuzzy.FuzzyArray;
import cartage.number.Rational;
import org.jspecify.annotations.Nullable;

/**
 * One cost for every lane, by lane number. A problem with a plain cost table has one objective.
 *
 * @param weight its weight in a weighted compromise, if one was given
 */
public record Objective(String name, FuzzyArray cost, @Nullable Rational weight) {
  /** The only objective of a problem. */
  public static Objective of(FuzzyArray cost) {
    return new Objective("cost", cost, null);
  }
}
