package cartage.engine.model;

import cartage.engine.network.Network;
import cartage.engine.network.Trace;
import cartage.engine.simplex.Basis;
import cartage.engine.simplex.NetworkSimplex;
import cartage.engine.simplex.Solution;
import cartage.problem.result.WarmStart;
import org.jspecify.annotations.Nullable;

/** The exact solver, starting each solve from where the one before it ended. */
public final class WarmSolver {
  private @Nullable Basis basis;

  /** The first solve starts from nothing. */
  public WarmSolver() {}

  /** The first solve starts from where an earlier run ended. */
  public WarmSolver(WarmStart start) {
    byte[] bytes = start.toBytes();
    basis = bytes.length == 0 ? null : Basis.fromBytes(bytes);
  }

  /** A network with other places than the last is solved from nothing. */
  public Solution solve(Network network, Trace trace) {
    Solution solution =
        basis != null
            ? NetworkSimplex.solveNearby(network, basis, trace)
            : NetworkSimplex.solve(network, trace);
    basis = solution.basis();
    return solution;
  }

  public WarmStart warmStart() {
    return basis == null ? WarmStart.NONE : basis::toBytes;
  }
}
