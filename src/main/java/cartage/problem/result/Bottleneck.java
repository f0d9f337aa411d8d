package cartage.problem.result;

import cartage.number.Rational;
import java.util.List;

/** The ranked cost of the dearest lane used in each stage, or 0 where nothing is shipped. */
public record Bottleneck(List<Rational> stages) implements Finding {
  public Bottleneck {
    stages = List.copyOf(stages);
  }

  /** What is minimised. */
  public Rational total() {
    return Rational.sum(stages);
  }
}
