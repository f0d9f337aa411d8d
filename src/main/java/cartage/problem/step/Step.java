package cartage.problem.step;

import cartage.number.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One move of a method.
 *
 * @param description a sentence on one line, in the places' names
 * @param lane the lane that is shipped through, or that enters the basis
 * @param cost the cost of what is shipped once this step is done
 */
public record Step(
    StepKind kind,
    String description,
    @Nullable Cell lane,
    @Nullable Rational quantity,
    @Nullable Rational cost,
    List<Working> workings) {
  public Step {
    // A name may hold a line break.
    description = description.replace('\n', ' ').replace('\r', ' ');
    workings = List.copyOf(workings);
  }
}
