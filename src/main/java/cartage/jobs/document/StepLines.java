package cartage.jobs.document;

import cartage.format.json.StepWriter;
import cartage.problem.step.Cell;
import cartage.problem.step.NumberedStep;
import cartage.problem.step.Scope;
import cartage.problem.step.Step;
import cartage.problem.step.StepKind;
import cartage.problem.step.Working;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Writes each step of a history as the line that is stored. The network simplex's usual steps are
 * kept as their bare fields with tabs between, and the SQL function {@code step_json} puts them
 * into words when they are read. Any step that it would not give back exactly is kept as its JSON.
 *
 * <pre>
 * a shipment   index from to quantity cost
 * a pivot      index from to quantity cost reducedCost [leavingFrom leavingTo]
 * </pre>
 */
public final class StepLines implements Closeable {
  private final OutputStream out;
  private final StepWriter json;
  private final StringBuilder words = new StringBuilder();
  private final StringBuilder fields = new StringBuilder();

  /** The stream is neither flushed nor closed. */
  public StepLines(OutputStream out) throws IOException {
    this.out = out;
    this.json = new StepWriter(out);
  }

  /** The whole line has reached the stream when this returns. */
  public void write(NumberedStep step) throws IOException {
    if (step.scope().equals(Scope.WHOLE) && shorten(step.index(), step.step())) {
      out.write(fields.append('\n').toString().getBytes(StandardCharsets.UTF_8));
    } else {
      json.write(step);
    }
  }

  @Override
  public void close() throws IOException {
    json.close();
  }

  /** Sets out the step's fields, and returns whether they would be worded as it is. */
  private boolean shorten(long index, Step step) {
    Cell lane = step.lane();
    if (lane == null || step.quantity() == null || step.cost() == null || !isPlain(lane)) {
      return false;
    }
    String quantity = step.quantity().toString();
    fields.setLength(0);
    fields.append(index);
    words.setLength(0);
    boolean isPivot = step.kind() == StepKind.PIVOT;
    words
        .append(isPivot ? "Move " : "Ship ")
        .append(quantity)
        .append(isPivot ? " onto " : " from ");
    add(lane);
    add(quantity);
    add(step.cost().toString());
    boolean usual =
        isPivot
            ? addPivot(step.workings())
            : step.kind() == StepKind.ALLOCATE && step.workings().isEmpty();
    return usual && step.description().contentEquals(words.append('.'));
  }

  private boolean addPivot(List<Working> workings) {
    if (workings.isEmpty() || !(workings.get(0) instanceof Working.ReducedCost reduced)) {
      return false;
    }
    add(reduced.value().toString());
    if (workings.size() == 2
        && workings.get(1) instanceof Working.Leaving leaving
        && isPlain(leaving.lane())) {
      words.append("; ");
      add(leaving.lane());
      words.append(" leaves the basis");
      return true;
    }
    return workings.size() == 1;
  }

  private void add(Cell lane) {
    words.append(lane.from().name()).append(" to ").append(lane.to().name());
    add(lane.from().name());
    add(lane.to().name());
  }

  private void add(String field) {
    fields.append('\t').append(field);
  }

  private static boolean isPlain(Cell lane) {
    return isPlain(lane.from().name()) && isPlain(lane.to().name());
  }

  /** Whether JSON has it just as it is. */
  private static boolean isPlain(String name) {
    for (int at = 0; at < name.length(); at++) {
      char next = name.charAt(at);
      if (next < ' ' || next == '"' || next == '\\' || Character.isSurrogate(next)) {
        return false;
      }
    }
    return true;
  }
}
