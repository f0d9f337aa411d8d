package cartage.problem.result;

import cartage.number.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The membership function of the optimal cost, as its cuts at the levels asked for. */
public record CostRange(List<Level> levels) implements Finding {
  public CostRange {
    levels = List.copyOf(levels);
  }

  /**
   * The lowest and the highest optimal cost over the scenarios at one level. Both are null if no
   * scenario can be served.
   *
   * @param worstExact if false, {@code worst} is the highest that a search found
   */
  public record Level(
      Rational alpha, @Nullable Rational best, @Nullable Rational worst, boolean worstExact) {}
}
