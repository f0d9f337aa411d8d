package cartage.bench.service;

import cartage.api.Client;
import cartage.bench.CannotMeasure;
import cartage.format.json.RequestWriter;
import cartage.number.Rational;
import cartage.problem.Instance;
import cartage.problem.Options;
import cartage.problem.Request;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A newly started service that is sent one problem at a time, with default options. */
public final class SolvingService implements AutoCloseable {
  /** The {@code solveMillis} and the {@code optimalCost} of a result. */
  public record Solved(double millis, Rational optimum) {}

  private final Deployment service = new Deployment("all");

  public SolvingService() throws IOException {}

  /** Submits a problem so many times, each once the last is solved. */
  public List<Solved> solve(Instance problem, int times) throws IOException {
    byte[] request = RequestWriter.toBytes(new Request(null, Map.of(), problem, Options.DEFAULTS));
    List<Solved> runs = new ArrayList<>();
    while (runs.size() < times) {
      runs.add(solve(request));
    }
    return runs;
  }

  private Solved solve(byte[] request) throws IOException {
    Client client = service.client();
    String job =
        client.send("POST", "/v1/jobs", HttpRequest.BodyPublishers.ofByteArray(request)).location();
    String status;
    do {
      status = client.read(job + "?wait=60").path("status").asText();
    } while (Set.of("queued", "running").contains(status));
    JsonNode result = client.read(job + "/result");
    if (!result.path("outcome").asText().equals("optimal")
        || !result.path("verified").asBoolean()) {
      throw new CannotMeasure("A problem did not end optimal and verified.");
    }
    return new Solved(
        result.path("solveMillis").asDouble(), Rational.parse(result.path("optimalCost").asText()));
  }

  @Override
  public void close() throws IOException {
    service.close();
  }
}
