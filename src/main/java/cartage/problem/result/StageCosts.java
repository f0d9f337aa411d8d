package cartage.problem.result;

import cartage.number.Rational;
import java.util.List;

/** The total cost of each stage. */
public record StageCosts(List<Rational> totals) implements Finding {
  public StageCosts {
    totals = List.copyOf(totals);
  }
}
