package cartage.format.json;

import cartage.problem.step.NumberedStep;
import cartage.problem.step.Step;
import cartage.problem.step.Working;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;

/** Writes each step of a history as one line of JSON, with only the fields that apply to it. */
public final class StepWriter implements Closeable {
  private final JsonOutput lines;

  /** The stream is neither flushed nor closed. */
  public StepWriter(OutputStream target) throws IOException {
    this.lines = JsonOutput.lines(target);
  }

  /** The whole line has reached the stream when this returns. */
  public void write(NumberedStep step) throws IOException {
    lines.line(out -> fields(out, step));
  }

  @Override
  public void close() throws IOException {
    lines.generator().close();
  }

  public static byte[] toBytes(NumberedStep step) {
    return JsonOutput.bytes(out -> fields(out, step));
  }

  private static void fields(JsonOutput out, NumberedStep numbered) throws IOException {
    Step step = numbered.step();
    out.field("index", numbered.index());
    out.field("kind", step.kind());
    out.field("description", step.description());
    out.optional("stage", numbered.scope().stage());
    out.optional("objective", numbered.scope().objective());
    out.optional("alpha", numbered.scope().alpha());
    if (step.lane() != null) {
      out.ends(step.lane().from(), step.lane().to());
    }
    out.optional("quantity", step.quantity());
    out.optional("cost", step.cost());
    for (Working working : step.workings()) {
      WorkingWriter.write(out, working);
    }
  }
}
