package cartage.engine.simplex;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Finds the most negative reduced costs of a table, by row and by column, without a branch. A row's
 * candidates are the best in each position of the vector, which is close to its best few.
 *
 * <p>No other class of the solver names the vector module, so it runs without it.
 */
final class VectorSweep {
  static final int NONE = -1;

  private static final VectorSpecies<Integer> SPECIES = IntVector.SPECIES_PREFERRED;

  private final int[] costs;
  private final int[] prices;
  private final int[] columnBest;
  private final int[] columnRows;
  private final int[] rowBest = new int[SPECIES.length()];
  private final int[] rowOffsets = new int[SPECIES.length()];

  /**
   * @param prices the potential of each column, of which there are at least a vector's length
   */
  VectorSweep(int[] costs, int[] prices) {
    this.costs = costs;
    this.prices = prices;
    this.columnBest = new int[prices.length];
    this.columnRows = new int[prices.length];
  }

  void row(int row, int potential) {
    int start = row * prices.length;
    int last = prices.length - SPECIES.length();
    IntVector best = IntVector.zero(SPECIES);
    IntVector offsets = IntVector.zero(SPECIES);
    for (int next = 0; next < prices.length; next += SPECIES.length()) {
      // The last vector overlaps the one before, in the place of a scalar tail.
      int column = Math.min(next, last);
      IntVector reduced =
          IntVector.fromArray(SPECIES, costs, start + column)
              .add(potential)
              .sub(IntVector.fromArray(SPECIES, prices, column));
      offsets = offsets.blend(IntVector.broadcast(SPECIES, column), reduced.lt(best));
      best = best.min(reduced);
      IntVector above = IntVector.fromArray(SPECIES, columnBest, column);
      IntVector.fromArray(SPECIES, columnRows, column)
          .blend(IntVector.broadcast(SPECIES, row), reduced.lt(above))
          .intoArray(columnRows, column);
      above.min(reduced).intoArray(columnBest, column);
    }
    best.intoArray(rowBest, 0);
    offsets.intoArray(rowOffsets, 0);
  }

  /** The column of the last row's best remaining candidate, or {@link #NONE}. */
  int takeBestOfRow() {
    int best = 0;
    for (int position = 1; position < rowBest.length; position++) {
      best = rowBest[position] < rowBest[best] ? position : best;
    }
    if (rowBest[best] >= 0) {
      return NONE;
    }
    rowBest[best] = 0;
    return rowOffsets[best] + best;
  }

  /** The row of a column's most negative reduced cost so far, or {@link #NONE}. */
  int bestOfColumn(int column) {
    return columnBest[column] < 0 ? columnRows[column] : NONE;
  }
}
