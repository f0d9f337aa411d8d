package cartage.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;

/** Gives each ending of a batch once, as it comes, until the batch is done. */
final class BatchFollower implements Output.Source {
  private static final int WAIT_SECONDS = 10;

  /** How many replies in a row may break off before they have given a line. */
  private static final int MAX_BREAKS = 3;

  private final ServiceClient client;
  private final String path;
  private String cursor = "";
  private int breaks;

  BatchFollower(ServiceClient client, String path) {
    this.client = client;
    this.path = path;
  }

  @Override
  public void feed(Output.Sink sink) throws IOException {
    boolean done;
    boolean whole;
    do {
      // Asked first, so that a reply which follows a yes has the last endings.
      done = client.get(path).path("done").asBoolean();
      whole = read(done ? 0 : WAIT_SECONDS, sink);
    } while (!done || !whole);
  }

  /** Passes on the lines of one reply, and says whether it came to its end. */
  private boolean read(int waitSeconds, Output.Sink sink) {
    String query =
        "/results?order=finished&wait="
            + waitSeconds
            + "&after="
            + URLEncoder.encode(cursor, UTF_8);
    try (InputStream in = client.stream(path + query);
        MappingIterator<JsonNode> lines = Json.documents(in)) {
      while (lines.hasNextValue()) {
        JsonNode line = lines.nextValue();
        sink.add(line);
        cursor = line.path("cursor").asText();
        breaks = 0;
      }
      breaks = 0;
      return true;
    } catch (IOException e) {
      if (++breaks > MAX_BREAKS) {
        throw new CommandFailure(
            ExitStatus.UNAVAILABLE,
            "The results keep breaking off (%s). See the service's log.".formatted(e.getMessage()));
      }
      return false;
    }
  }
}
