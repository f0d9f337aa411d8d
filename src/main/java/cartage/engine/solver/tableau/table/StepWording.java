package cartage.engine.solver.tableau.table;

import cartage.engine.text.Listing;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Pieces of the sentences of a history. */
public final class StepWording {
  /** A sentence names at most so many things, and counts the rest. */
  public static final int MAX_NAMED = 8;

  private StepWording() {}

  /** Names the lines that pass a test now, of which there must be one by the time it is read. */
  public static Supplier<String> lines(Table table, IntPredicate chosen) {
    int[] lines = IntStream.range(0, table.lines()).filter(chosen).toArray();
    int count = lines.length;
    int[] named = Arrays.copyOf(lines, Math.min(count, MAX_NAMED));
    return () -> Listing.firstOf(Arrays.stream(named).mapToObj(table::title).toList(), count);
  }
}
