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
import org.jspecify.annotations.Nullable;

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

  /** The stream is neither flushed nor closed. */
  public StepLines(OutputStream out) throws IOException {
    this.out = out;
    this.json = new StepWriter(out);
  }

  /** The whole line has reached the stream when this returns. */
  public void write(NumberedStep step) throws IOException {
    String fields = step.scope().equals(Scope.WHOLE) ? fields(step.index(), step.step()) : null;
    if (fields == null) {
      json.write(step);
    } else {
      out.write(fields.getBytes(StandardCharsets.UTF_8));
    }
  }

  @Override
  public void close() throws IOException {
    json.close();
  }

  private static @Nullable String fields(long index, Step step) {
    Cell lane = step.lane();
    if (lane == null || step.quantity() == null || step.cost() == null || !isPlain(lane)) {
      return null;
    }
    String from = lane.from().name();
    String to = lane.to().name();
    String quantity = step.quantity().toString();
    List<Working> workings = step.workings();
    String words;
    String further;
    if (step.kind() == StepKind.ALLOCATE && workings.isEmpty()) {
      words = "Ship " + quantity + " from " + from + " to " + to + ".";
      further = "";
    } else if (step.kind() != StepKind.PIVOT
        || workings.isEmpty()
        || !(workings.get(0) instanceof Working.ReducedCost reduced)) {
      return null;
    } else if (workings.size() == 1) {
      words = "Move " + quantity + " onto " + from + " to " + to + ".";
      further = "\t" + reduced.value();
    } else if (workings.size() == 2
        && workings.get(1) instanceof Working.Leaving leaving
        && isPlain(leaving.lane())) {
      String leftFrom = leaving.lane().from().name();
      String leftTo = leaving.lane().to().name();
      words =
          "Move "
              + quantity
              + " onto "
              + from
              + " to "
              + to
              + "; "
              + leftFrom
              + " to "
              + leftTo
              + " leaves the basis.";
      further = "\t" + reduced.value() + "\t" + leftFrom + "\t" + leftTo;
    } else {
      return null;
    }
    return words.equals(step.description())
        ? index + "\t" + from + "\t" + to + "\t" + quantity + "\t" + step.cost() + further + "\n"
        : null;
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
