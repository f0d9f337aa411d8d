package cartage.cli.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintStream;

/** One line on a terminal that shows how far a job or batch has come, drawn over and over. */
public final class ProgressLine {
  private static final int WIDTH = 30;
  private static final String CLEAR_LINE = "\033[K";

  private ProgressLine() {}

  /** Leaves the cursor at the start of the line, so a message that comes next writes over it. */
  public static void draw(JsonNode work, PrintStream terminal) {
    terminal.print(
        (work.has("counts") ? bar(work) : StatusText.activity(work)) + CLEAR_LINE + "\r");
    terminal.flush();
  }

  public static void erase(PrintStream terminal) {
    terminal.print(CLEAR_LINE);
    terminal.flush();
  }

  private static String bar(JsonNode batch) {
    long total = Math.max(1, batch.path("total").asLong());
    long finished = StatusText.finished(batch);
    long failed = batch.at("/counts/failed").asLong();
    int filled = (int) (WIDTH * finished / total);
    return "[%s%s] %s of %s%s"
        .formatted(
            "#".repeat(filled),
            "-".repeat(WIDTH - filled),
            finished,
            total,
            failed == 0 ? "" : ", " + failed + " failed");
  }
}
