package cartage.format.json;

import cartage.problem.step.Working;
import java.io.IOException;

/** Writes what a method looked at as one or more fields of its step. */
final class WorkingWriter {
  private WorkingWriter() {}

  static void write(JsonOutput out, Working working) throws IOException {
    if (working instanceof Working.Leaving leaving) {
      out.field("leaving", leaving.lane());
    } else if (working instanceof Working.ReducedCost reduced) {
      out.field("reducedCost", reduced.value());
    } else if (working instanceof Working.Loop loop) {
      out.objects(
          "loop",
          loop.corners(),
          corner -> {
            out.ends(corner.lane().from(), corner.lane().to());
            out.field("sign", corner.gains() ? "+" : "-");
          });
    } else {
      throw new IllegalArgumentException("There is no JSON form for " + working.getClass());
    }
  }
}
