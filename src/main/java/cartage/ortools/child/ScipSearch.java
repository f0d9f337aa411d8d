package cartage.ortools.child;

import static cartage.ortools.child.Scip.check;

import cartage.engine.solver.program.LinearProgram;
import cartage.engine.solver.program.ProgramSolver.Ending;
import cartage.ortools.wire.Reply;
import cartage.ortools.wire.Task;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;

/** A mixed-integer programme, solved by SCIP on one thread with its fixed seeds. */
final class ScipSearch implements NativeSearch {
  private final long scip;
  private final long[] variables;
  private final Consumer<Reply> progress;

  /** A field, because SCIP may call it for only as long as Java holds it. */
  private final Scip.EventCallback onEvent = this::onEvent;

  private boolean searching;
  private boolean closed;

  ScipSearch(Path natives, Task task, Consumer<Reply> progress) {
    Scip.load(natives);
    this.progress = progress;
    long[] made = new long[1];
    check(Scip.create(made));
    scip = made[0];
    Scip.setMessagehdlrQuiet(scip, Scip.TRUE);
    check(Scip.includeDefaultPlugins(scip));
    ScipParameters.set(scip, task);
    check(Scip.includeEventhdlrBasic(scip, made, "progress", "tells the parent", onEvent, 0));
    long handler = made[0];
    check(Scip.createProbBasic(scip, "cartage"));
    variables = new long[task.program().variables()];
    addVariables(task.program());
    addRows(task.program());
    double[] start = task.start();
    if (start != null) {
      check(Scip.createOrigSol(scip, made, 0));
      check(Scip.setSolVals(scip, made[0], variables.length, variables, start));
      check(Scip.addSolFree(scip, made, new int[1]));
    }
    // This also checks the start, and drops it if it is not feasible.
    check(Scip.transformProb(scip));
    long events = Scip.EVENTTYPE_BESTSOLFOUND | Scip.EVENTTYPE_DUALBOUNDIMPROVED;
    check(Scip.catchEvent(scip, events, handler, 0, 0));
    sendBest();
  }

  private void addVariables(LinearProgram program) {
    long[] made = new long[1];
    for (int j = 0; j < variables.length; j++) {
      double low = finite(program.low()[j]);
      double high = finite(program.high()[j]);
      int type = Scip.VARTYPE_CONTINUOUS;
      if (program.whole().get(j)) {
        type = low == 0 && high == 1 ? Scip.VARTYPE_BINARY : Scip.VARTYPE_INTEGER;
      }
      check(Scip.createVarBasic(scip, made, "x", low, high, program.cost()[j], type));
      variables[j] = made[0];
      check(Scip.addVar(scip, made[0]));
      if (program.whole().get(j) && program.cost()[j] > 0) {
        // Choices that cost something, such as sites, move the bound more than assignments do.
        check(Scip.chgVarBranchPriority(scip, made[0], 1));
      }
      check(Scip.releaseVar(scip, made));
    }
  }

  private void addRows(LinearProgram program) {
    long[] made = new long[1];
    for (int i = 0; i < program.rows(); i++) {
      int first = program.rowStarts()[i];
      long[] of = new long[program.rowStarts()[i + 1] - first];
      for (int k = 0; k < of.length; k++) {
        of[k] = variables[program.columns()[first + k]];
      }
      double[] factors = Arrays.copyOfRange(program.coefficients(), first, first + of.length);
      double low = finite(program.rowLow()[i]);
      double high = finite(program.rowHigh()[i]);
      check(Scip.createConsBasicLinear(scip, made, "r", of.length, of, factors, low, high));
      if (program.lazyRows().get(i)) {
        check(Scip.setConsInitial(scip, made[0], Scip.FALSE));
      }
      check(Scip.addCons(scip, made[0]));
      check(Scip.releaseCons(scip, made));
    }
  }

  @Override
  public Reply solve(double seconds) {
    check(Scip.setRealParam(scip, "limits/time", finite(seconds)));
    searching = true;
    int code = Scip.solve(scip);
    searching = false;
    check(code);
    int status = Scip.getStatus(scip);
    return switch (status) {
      case Scip.STATUS_OPTIMAL, Scip.STATUS_GAPLIMIT -> end(Ending.SOLVED);
      case Scip.STATUS_USERINTERRUPT, Scip.STATUS_TIMELIMIT -> end(Ending.STOPPED);
      case Scip.STATUS_INFEASIBLE, Scip.STATUS_INFORUNBD, Scip.STATUS_UNBOUNDED ->
          Reply.Ended.INFEASIBLE;
      case Scip.STATUS_MEMLIMIT -> new Reply.MemoryFull();
      default -> new Reply.GaveUp("SCIP ended with the status " + status);
    };
  }

  private Reply end(Ending ending) {
    sendBest();
    return new Reply.Ended(ending, bound());
  }

  private int onEvent(long from, long handler, long event, long data) {
    if (Scip.eventGetType(event) == Scip.EVENTTYPE_BESTSOLFOUND) {
      sendBest();
    } else if (searching && Scip.isInRestart(scip) == Scip.FALSE) {
      // As SCIP clears its tree, at a restart or at the end, it tells of bounds that are not true.
      progress.accept(new Reply.Bound(bound()));
    }
    return Scip.OKAY;
  }

  private void sendBest() {
    long best = Scip.getBestSol(scip);
    if (best != 0) {
      double[] values = new double[variables.length];
      check(Scip.getSolVals(scip, best, variables.length, variables, values));
      progress.accept(new Reply.BestSoFar(Scip.getSolOrigObj(scip, best), values));
    }
  }

  private double bound() {
    double bound = Scip.getDualbound(scip);
    return Math.abs(bound) < Scip.INFINITY ? bound : Double.NEGATIVE_INFINITY;
  }

  private static double finite(double value) {
    return Math.max(-Scip.INFINITY, Math.min(Scip.INFINITY, value));
  }

  @Override
  public synchronized void interrupt() {
    if (!closed) {
      // Both only set a flag. The first ends a long run of the simplex method.
      Scip.interruptLP(scip, Scip.TRUE);
      Scip.interruptSolve(scip);
    }
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
    }
    check(Scip.free(new long[] {scip}));
  }
}
