package cartage.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartage.cli.text.ProgressLine;
import cartage.cli.text.StatusText;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;

/** A job or a batch in a service, as it was last seen. */
record RemoteWork(ServiceClient client, String route, JsonNode state) {
  static final String JOBS = "/v1/jobs";
  static final String BATCHES = "/v1/batches";

  /** An id does not say which of the two it is, so the service is asked for each. */
  static RemoteWork find(ServiceClient client, String id) {
    for (String route : id.matches("[.\\s]*") ? List.<String>of() : List.of(JOBS, BATCHES)) {
      JsonNode state = client.find(path(route, id));
      if (state != null) {
        return new RemoteWork(client, route, state);
      }
    }
    throw new CommandFailure(
        ExitStatus.BAD_INPUT, "There is no job or batch '" + id + "'. Check the id, and --url.");
  }

  String id() {
    return state.path("id").asText();
  }

  boolean isBatch() {
    return route.equals(BATCHES);
  }

  RemoteWork cancel() {
    return isFinished() ? this : new RemoteWork(client, route, client.post(path() + "/cancel"));
  }

  /** The service holds each request until the end comes, so the end is seen at once. */
  RemoteWork awaitEnd(Terminal terminal) {
    RemoteWork work = this;
    boolean interactive = terminal.isInteractive();
    while (!work.isFinished()) {
      if (interactive) {
        ProgressLine.draw(work.state, terminal.err());
      }
      try {
        work =
            new RemoteWork(client, route, client.get(path() + "?wait=" + (interactive ? 1 : 30)));
      } finally {
        if (interactive) {
          ProgressLine.erase(terminal.err());
        }
      }
    }
    return work;
  }

  void printStatus(boolean json, Terminal terminal) {
    if (json) {
      terminal.out().println(state);
    } else {
      StatusText.print(state, terminal.out());
    }
  }

  /** The batch of scenarios that this job is asked for. */
  RemoteWork scenarios(byte[] body, String idempotencyKey) {
    return new RemoteWork(
        client,
        BATCHES,
        client.post(
            path() + "/scenarios",
            BodyPublishers.ofByteArray(body),
            "application/json",
            idempotencyKey));
  }

  /** This batch's summary as it stands. */
  byte[] summary() {
    return client.bytes(path() + "/summary");
  }

  /** This job, which has finished and must have a result. */
  RemoteWork requireSucceeded() {
    String status = state.path("status").asText();
    if (!status.equals("succeeded")) {
      throw new CommandFailure(
          ExitStatus.FAILED,
          status.equals("failed")
              ? "Job " + id() + " failed. " + state.at("/error/message").asText()
              : "Job " + id() + " was " + status + ".");
    }
    return this;
  }

  ExitStatus deliver(Output output, boolean steps, boolean prices) throws IOException {
    if (!isFinished()) {
      throw new CommandFailure(ExitStatus.UNFINISHED, id() + " has not finished. Add --wait.");
    }
    if (isBatch()) {
      return output.batch(this::feedResults);
    }
    requireSucceeded();
    if (steps) {
      output.steps(this::feedSteps);
    }
    return output.job(state.path("name").textValue(), client.bytes(path() + "/result"), prices);
  }

  /** Prints this batch's results as they end. */
  ExitStatus follow(Output output) throws IOException {
    return output.endings(new BatchFollower(client, path()));
  }

  void feedResults(Output.Sink sink) throws IOException {
    long missing = state.path("total").asLong();
    try (InputStream in = client.stream(path() + "/results");
        MappingIterator<JsonNode> lines = Json.documents(in)) {
      for (; lines.hasNextValue(); missing--) {
        sink.add(lines.nextValue());
      }
    } catch (IOException e) {
      throw brokenOff(String.valueOf(e.getMessage()));
    }
    if (missing > 0) {
      throw brokenOff(missing + " are missing");
    }
  }

  private CommandFailure brokenOff(String reason) {
    return new CommandFailure(
        ExitStatus.UNAVAILABLE,
        "The results broke off (%s). Fetch them again with 'cartage result %s'."
            .formatted(reason, id()));
  }

  private void feedSteps(Output.Sink sink) throws IOException {
    String query = "";
    while (true) {
      JsonNode page = client.get(path() + "/iterations" + query);
      for (JsonNode step : page.path("items")) {
        sink.add(step);
      }
      if (!page.hasNonNull("next")) {
        return;
      }
      query = "?after=" + URLEncoder.encode(page.path("next").asText(), UTF_8);
    }
  }

  boolean isFinished() {
    return isBatch()
        ? state.path("done").asBoolean()
        : !state.path("status").asText().matches("queued|running");
  }

  private String path() {
    return path(route, id());
  }

  private static String path(String route, String id) {
    return route + "/" + URLEncoder.encode(id, UTF_8);
  }
}
