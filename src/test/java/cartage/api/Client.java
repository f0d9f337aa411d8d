package cartage.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.restassured.RestAssured;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Talks to a running Cartage over HTTP, as a pipeline would. */
public final class Client {
  public static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

  private static final Duration PATIENCE = Duration.ofMinutes(5);

  /** An answer of any status. */
  public record Reply(HttpResponse<byte[]> response) {
    public int status() {
      return response.statusCode();
    }

    public String header(String name) {
      return response.headers().firstValue(name).orElse("");
    }

    public String text() {
      return new String(response.body(), StandardCharsets.UTF_8);
    }

    public JsonNode json() {
      return parse(text());
    }

    public List<JsonNode> lines() {
      return text().lines().map(Client::parse).toList();
    }

    /** This reply, which must have the given status. */
    public Reply expect(int status) {
      if (status() != status) {
        throw new AssertionError(
            "Expected %d from %s, but got %d: %s"
                .formatted(status, response.request(), status(), text()));
      }
      return this;
    }

    /** The problem document that this reply must be. */
    public JsonNode problem(int status) {
      assertThat(expect(status).header("Content-Type")).startsWith("application/problem+json");
      assertThat(json().path("status").asInt()).isEqualTo(status);
      return json();
    }

    /** The path of the job or batch that this reply must have accepted. */
    public String location() {
      return expect(202).header("Location");
    }
  }

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Supplier<URI> base;
  private final List<String> usualHeaders;

  public Client(URI base) {
    this(() -> base);
  }

  private Client(Supplier<URI> base, String... usualHeaders) {
    this.base = base;
    this.usualHeaders = List.of(usualHeaders);
  }

  /** A client of the same service that sends an API key. */
  public Client withKey(String key) {
    return new Client(base, "Authorization", "Bearer " + key);
  }

  /** A client of the service that a Quarkus test has started. */
  public static Client ofTestService() {
    return new Client(() -> URI.create("http://127.0.0.1:" + RestAssured.port));
  }

  public static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (JsonProcessingException e) {
      throw new AssertionError("Not JSON: " + json, e);
    }
  }

  /** The id at the end of a job's or batch's path. */
  public static UUID idOf(String path) {
    return UUID.fromString(path.substring(path.lastIndexOf('/') + 1));
  }

  public URI base() {
    return base.get();
  }

  /** Headers are names and values in turn, here and below. */
  public Reply get(String path, String... headers) {
    return send("GET", path, HttpRequest.BodyPublishers.noBody(), headers);
  }

  public Reply post(String path, String body, String... headers) {
    return post(path, body.getBytes(StandardCharsets.UTF_8), headers);
  }

  public Reply post(String path, byte[] body, String... headers) {
    return send("POST", path, HttpRequest.BodyPublishers.ofByteArray(body), headers);
  }

  public Reply delete(String path) {
    return send("DELETE", path, HttpRequest.BodyPublishers.noBody());
  }

  public Reply send(String method, String path, HttpRequest.BodyPublisher body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(base().resolve(path))
            .timeout(PATIENCE)
            .method(method, body)
            .header("Content-Type", "application/json");
    List<String> all = Stream.concat(usualHeaders.stream(), Stream.of(headers)).toList();
    for (int i = 0; i < all.size(); i += 2) {
      request.setHeader(all.get(i), all.get(i + 1));
    }
    try {
      return new Reply(http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** The JSON at a path that must answer 200. */
  public JsonNode read(String path) {
    return get(path).expect(200).json();
  }

  /** Submits a request, waits until it has succeeded, and returns the job's path. */
  public String solve(String request) {
    Reply reply = post("/v1/jobs?wait=60", request).expect(202);
    assertThat(reply.json().path("status").asText()).as(reply.text()).isEqualTo("succeeded");
    return reply.location();
  }

  /** The result lines of a batch, once it is done. */
  public List<JsonNode> results(String batch) {
    return get(batch + "/results?wait=60").expect(200).lines();
  }
}
