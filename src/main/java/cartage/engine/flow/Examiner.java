package cartage.engine.flow;

import cartage.problem.step.StepListener;
import java.util.function.Supplier;

/**
 * A listener that also hears of each choice of a cell, before the step that makes it. A pivot makes
 * two: the entering cell, and then the leaving one.
 */
public interface Examiner extends StepListener {
  /** The supplier reads the method's state, and so is good only until this returns. */
  void onQuestion(Supplier<Question> question);
}
