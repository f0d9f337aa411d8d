package cartage.engine.solver.simplex;

import cartage.engine.flow.Range;
import cartage.engine.flow.TransportationProblem;
import cartage.problem.Lanes;
import java.util.List;

/**
 * The rows of a dense table of 32-bit costs, or else its columns.
 *
 * @param ranges what each line sends or receives
 * @param length how many lanes a line has
 * @param lineStride how far the lanes of one line are numbered from those of the next
 * @param laneStride how far apart the lanes of a line are numbered
 */
record TableLines(int[] costs, List<Range> ranges, int length, int lineStride, int laneStride) {
  static TableLines rows(TransportationProblem problem, int[] costs) {
    int width = problem.lanes().destinations();
    return new TableLines(costs, problem.sends(), width, width, 1);
  }

  static TableLines columns(TransportationProblem problem, int[] costs) {
    Lanes lanes = problem.lanes();
    return new TableLines(costs, problem.receives(), lanes.sources(), 1, lanes.destinations());
  }

  int count() {
    return ranges.size();
  }

  int lane(int line, int position) {
    return line * lineStride + position * laneStride;
  }

  /** A closed lane has the dearest cost that there can be. */
  int cost(int line, int position) {
    return Math.min(costs[lane(line, position)], IntCostTable.MAX_COST);
  }
}
