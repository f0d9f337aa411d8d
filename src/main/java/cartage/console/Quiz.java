package cartage.console;

import cartage.engine.Engine;
import cartage.engine.SolveException;
import cartage.engine.flow.Examiner;
import cartage.engine.flow.Question;
import cartage.problem.Request;
import cartage.problem.step.Detail;
import cartage.problem.step.Scope;
import cartage.problem.step.Step;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Solves a request again as far as one step, so that the method itself judges each cell there. */
final class Quiz implements Examiner {
  /** A page waits for this, and a table for a classroom takes milliseconds. */
  private static final Duration TIME_LIMIT = Duration.ofSeconds(10);

  private final long index;
  private long taken;
  private final List<Question> asked = new ArrayList<>();

  private Quiz(long index) {
    this.index = index;
  }

  /** None if the step of that index chooses no cell by a rule, or is not reached in time. */
  static List<Question> before(long index, Request request) {
    Quiz quiz = new Quiz(index);
    try {
      Engine.solve(
          request.instance(), request.options().toBuilder().timeLimit(TIME_LIMIT).build(), quiz);
    } catch (SolveException ended) {
      if (!quiz.isCancelled() && !ended.code().equals(SolveException.TIME_LIMIT)) {
        throw ended;
      }
    }
    return quiz.asked;
  }

  @Override
  public void onQuestion(Supplier<Question> question) {
    if (taken + 1 == index) {
      asked.add(question.get());
    }
  }

  @Override
  public void onStep(Scope scope, Supplier<Step> step) {
    taken++;
  }

  @Override
  public Detail detail() {
    return Detail.BRIEF;
  }

  @Override
  public boolean isCancelled() {
    return taken >= index;
  }
}
