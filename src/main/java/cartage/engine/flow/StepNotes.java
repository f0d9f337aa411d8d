package cartage.engine.flow;

import cartage.number.Rational;
import cartage.problem.step.Step;
import cartage.problem.step.StepKind;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Steps of a model that move nothing through any one lane. */
public final class StepNotes {
  private StepNotes() {}

  /** Tells how a table is set up for a method. */
  public static void prepare(SolveContext context, Supplier<String> description) {
    context.step(() -> new Step(StepKind.PREPARE, description.get(), null, null, null, List.of()));
  }

  /** Tells the result of a whole solve whose own steps are not shown. */
  public static void probe(
      SolveContext context, @Nullable Rational cost, Supplier<String> description) {
    context.step(() -> new Step(StepKind.PROBE, description.get(), null, null, cost, List.of()));
  }
}
