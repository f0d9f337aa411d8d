package cartage.ortools.child;

import cartage.engine.solver.program.LinearProgram;
import cartage.engine.solver.program.ProgramSolver.Ending;
import cartage.ortools.wire.Reply;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;

/** A linear programme, solved by GLOP. It takes no start, and lazy rows as ordinary ones. */
final class GlopSearch implements NativeSearch {
  private final MPSolver solver;
  private final MPVariable[] variables;
  private final Consumer<Reply> progress;
  private boolean closed;
  private volatile boolean interrupted;

  GlopSearch(Path natives, LinearProgram program, Consumer<Reply> progress) {
    System.load(natives.resolve(System.mapLibraryName("jniortools")).toString());
    this.progress = progress;
    solver = new MPSolver("", MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
    variables = new MPVariable[program.variables()];
    MPObjective objective = solver.objective();
    for (int j = 0; j < variables.length; j++) {
      variables[j] = solver.makeNumVar(program.low()[j], program.high()[j], "");
      objective.setCoefficient(variables[j], program.cost()[j]);
    }
    for (int i = 0; i < program.rows(); i++) {
      MPConstraint row = solver.makeConstraint(program.rowLow()[i], program.rowHigh()[i]);
      for (int k = program.rowStarts()[i]; k < program.rowStarts()[i + 1]; k++) {
        // Entries of one variable in one row add up, as they do in SCIP.
        MPVariable variable = variables[program.columns()[k]];
        row.setCoefficient(variable, row.getCoefficient(variable) + program.coefficients()[k]);
      }
    }
  }

  @Override
  public Reply solve(double seconds) {
    long began = System.nanoTime();
    solver.setTimeLimit((long) Math.ceil(seconds * 1000));
    MPSolver.ResultStatus status = solver.solve();
    // GLOP gives up a little early, if its next step would pass the limit.
    boolean cutShort = interrupted || (System.nanoTime() - began) / 1e9 > seconds / 2;
    Reply stopped = Reply.Ended.WITH_NO_BOUND;
    return switch (status) {
      case OPTIMAL -> new Reply.Ended(Ending.SOLVED, sendSolution());
      case FEASIBLE -> {
        sendSolution();
        yield stopped;
      }
      case INFEASIBLE, UNBOUNDED -> Reply.Ended.INFEASIBLE;
      case NOT_SOLVED -> stopped;
      case ABNORMAL, MODEL_INVALID ->
          cutShort ? stopped : new Reply.GaveUp("GLOP ended with the status " + status);
    };
  }

  /** Returns its cost. */
  private double sendSolution() {
    double cost = solver.objective().value();
    double[] values = Arrays.stream(variables).mapToDouble(MPVariable::solutionValue).toArray();
    progress.accept(new Reply.BestSoFar(cost, values));
    return cost;
  }

  @Override
  public synchronized void interrupt() {
    interrupted = true;
    if (!closed) {
      solver.interruptSolve();
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    solver.delete();
  }
}
