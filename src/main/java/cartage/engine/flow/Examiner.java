package cartage.engine.flow;

import cartage.problem.step.StepListener;
import java.util.function.Supplier;

/** A listener that also hears of each choice of a cell, just before the step that makes it. */
public interface Examiner extends StepListener {
  /** The supplier reads the method's state, and so is good only until this returns. */
  void onQuestion(Supplier<Question> question);
}
