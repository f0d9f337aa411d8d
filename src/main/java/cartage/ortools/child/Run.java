package cartage.ortools.child;

import cartage.engine.solver.program.LinearProgram;
import cartage.engine.solver.program.ProgramSolver.Ending;
import cartage.ortools.wire.Reply;
import cartage.ortools.wire.Task;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One task, from the choice of a solver to the last reply. */
final class Run implements Runnable {
  private final Task task;
  private final long began;
  private final Path natives;
  private final Consumer<Reply> parent;
  private volatile @Nullable NativeSearch current;
  private volatile boolean stopped;

  Run(Task task, long began, Path natives, Consumer<Reply> parent) {
    this.task = task;
    this.began = began;
    this.natives = natives;
    this.parent = parent;
  }

  @Override
  public void run() {
    Reply last;
    try {
      last = solve(task, parent);
      if (ended(last, Ending.INFEASIBLE) && costMayFallForEver(task.program())) {
        last = infeasibleOrUnbounded();
      }
    } catch (OutOfMemoryError e) {
      last = new Reply.MemoryFull();
    } catch (RuntimeException | LinkageError e) {
      last = new Reply.GaveUp(String.valueOf(e.getMessage()));
    }
    parent.accept(last);
  }

  void stop() {
    stopped = true;
    NativeSearch search = current;
    if (search != null) {
      search.interrupt();
    }
  }

  private Reply solve(Task what, Consumer<Reply> progress) {
    try (NativeSearch search =
        what.program().whole().isEmpty()
            ? new GlopSearch(natives, what.program(), progress)
            : new ScipSearch(natives, what, progress)) {
      current = search;
      double seconds = task.seconds() - (System.nanoTime() - began) / 1e9;
      return stopped || seconds <= 0 ? Reply.Ended.WITH_NO_BOUND : search.solve(seconds);
    }
  }

  /** Without its costs a programme cannot be unbounded, so a solution of that settles it. */
  private Reply infeasibleOrUnbounded() {
    LinearProgram p = task.program();
    var free =
        new LinearProgram(
            new double[p.variables()],
            p.low(),
            p.high(),
            p.whole(),
            p.rowLow(),
            p.rowHigh(),
            p.rowStarts(),
            p.columns(),
            p.coefficients(),
            p.lazyRows());
    Reply last = solve(new Task(free, task.seconds(), 0, task.memory(), task.start()), r -> {});
    if (ended(last, Ending.SOLVED)) {
      return new Reply.Ended(Ending.UNBOUNDED, Double.NEGATIVE_INFINITY);
    }
    return ended(last, Ending.STOPPED) ? Reply.Ended.WITH_NO_BOUND : last;
  }

  private static boolean costMayFallForEver(LinearProgram program) {
    double[] cost = program.cost();
    return IntStream.range(0, cost.length)
        .anyMatch(
            j ->
                cost[j] != 0
                    && Double.isInfinite((cost[j] < 0 ? program.high() : program.low())[j]));
  }

  private static boolean ended(Reply reply, Ending ending) {
    return reply instanceof Reply.Ended ended && ended.ending() == ending;
  }
}
