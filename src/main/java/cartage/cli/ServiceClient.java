package cartage.cli;

import cartage.problem.Fault;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Talks to a service, and tries again while it is away or busy. That is safe for every request
 * here: reading and cancelling can be repeated, and a submission carries an idempotency key.
 */
final class ServiceClient {
  static final int DEFAULT_RETRIES = 6;

  private static final Set<Integer> TRANSIENT = Set.of(429, 502, 503, 504);
  private static final Set<Integer> REFUSED = Set.of(400, 404, 413, 415, 422);
  private static final long FIRST_PAUSE_MILLIS = 250;
  private static final long MAX_PAUSE_MILLIS = 60_000;

  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .connectTimeout(Duration.ofSeconds(10))
          .build();
  private final String url;
  private final int retries;
  private final Terminal terminal;

  ServiceClient(String url, int retries, Terminal terminal) {
    this.url = url;
    this.retries = retries;
    this.terminal = terminal;
  }

  JsonNode get(String path) {
    return document(send(request(path), BodyHandlers.ofByteArray()));
  }

  /** Null if the service has nothing at the path. */
  @Nullable JsonNode find(String path) {
    HttpResponse<byte[]> reply = send(request(path), BodyHandlers.ofByteArray());
    return reply.statusCode() == 404 ? null : document(reply);
  }

  byte[] bytes(String path) {
    return accepted(send(request(path), BodyHandlers.ofByteArray()));
  }

  InputStream stream(String path) throws IOException {
    HttpResponse<InputStream> reply = send(request(path), BodyHandlers.ofInputStream());
    if (reply.statusCode() != 200) {
      try (InputStream problem = reply.body()) {
        throw refusal(reply.statusCode(), problem.readAllBytes());
      }
    }
    return reply.body();
  }

  JsonNode post(String path) {
    return document(send(request(path).POST(BodyPublishers.noBody()), BodyHandlers.ofByteArray()));
  }

  JsonNode post(
      String path, HttpRequest.BodyPublisher body, String contentType, String idempotencyKey) {
    HttpRequest.Builder request =
        request(path)
            .timeout(Duration.ofMinutes(30))
            .header("Content-Type", contentType)
            .header("Idempotency-Key", idempotencyKey)
            .POST(body);
    return document(send(request, BodyHandlers.ofByteArray()));
  }

  private HttpRequest.Builder request(String path) {
    var request = HttpRequest.newBuilder(URI.create(url + path)).timeout(Duration.ofMinutes(2));
    String key = terminal.variable("CARTAGE_API_KEY", "").strip();
    if (!key.matches("\\p{Graph}*")) {
      throw CommandFailure.usage("CARTAGE_API_KEY has a character that no key has.");
    }
    return key.isEmpty() ? request : request.header("Authorization", "Bearer " + key);
  }

  private <T> HttpResponse<T> send(HttpRequest.Builder request, BodyHandler<T> handler) {
    try {
      for (int retry = 0; ; retry++) {
        long pause = Math.min(FIRST_PAUSE_MILLIS << Math.min(retry, 8), MAX_PAUSE_MILLIS);
        String trouble;
        try {
          HttpResponse<T> reply = http.send(request.build(), handler);
          if (retry == retries || !isTransient(reply)) {
            return reply;
          }
          if (reply.body() instanceof InputStream unread) {
            unread.close();
          }
          trouble = url + " answered " + reply.statusCode() + ".";
          pause = Math.max(pause, retryAfterMillis(reply));
        } catch (IOException e) {
          trouble = "Cannot reach " + url + " (" + reason(e) + ").";
          if (retry == retries) {
            throw new CommandFailure(
                ExitStatus.UNAVAILABLE,
                trouble + " Start it with 'cartage serve', or give its --url.");
          }
        }
        terminal.tell(trouble + " Trying again in " + pause / 1000.0 + " s.");
        Thread.sleep(pause);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CommandFailure(ExitStatus.FAILED, "Interrupted while talking to " + url + ".");
    }
  }

  /** Cartage's own 429 says when to try again, unless the work could never fit the quota. */
  private static boolean isTransient(HttpResponse<?> reply) {
    boolean neverFits =
        reply.statusCode() == 429
            && reply.headers().firstValue("Retry-After").isEmpty()
            && reply
                .headers()
                .firstValue("Content-Type")
                .orElse("")
                .startsWith("application/problem+json");
    return TRANSIENT.contains(reply.statusCode()) && !neverFits;
  }

  private static long retryAfterMillis(HttpResponse<?> reply) {
    return reply
        .headers()
        .firstValue("Retry-After")
        .filter(seconds -> seconds.matches("\\d{1,9}"))
        .map(seconds -> Math.min(Long.parseLong(seconds) * 1000, MAX_PAUSE_MILLIS))
        .orElse(0L);
  }

  private static String reason(IOException cause) {
    return cause instanceof ConnectException || cause.getMessage() == null
        ? "no connection"
        : cause.getMessage();
  }

  private JsonNode document(HttpResponse<byte[]> reply) {
    JsonNode document = parsed(accepted(reply));
    if (!document.isObject()) {
      throw notCartage(reply.statusCode());
    }
    return document;
  }

  private byte[] accepted(HttpResponse<byte[]> reply) {
    if (reply.statusCode() / 100 != 2) {
      throw refusal(reply.statusCode(), reply.body());
    }
    return reply.body();
  }

  private CommandFailure refusal(int status, byte[] body) {
    JsonNode problem = parsed(body);
    String message = problem.path("detail").asText(problem.path("title").asText());
    if (message.isEmpty()) {
      return notCartage(status);
    }
    var details = new ArrayList<String>();
    for (JsonNode error : problem.path("errors")) {
      var fault = new Fault(error.path("pointer").asText(), error.path("detail").asText());
      if (!fault.detail().equals(message)) {
        details.add(InputRefusals.describe(fault));
      }
    }
    if (status == 401) {
      details.add("The key is taken from CARTAGE_API_KEY.");
    }
    ExitStatus exit =
        REFUSED.contains(status)
            ? ExitStatus.BAD_INPUT
            : status == 409 ? ExitStatus.FAILED : ExitStatus.UNAVAILABLE;
    return new CommandFailure(exit, message, details);
  }

  private CommandFailure notCartage(int status) {
    return new CommandFailure(
        ExitStatus.UNAVAILABLE,
        "%s answered %d, and not as Cartage does. Check --url.".formatted(url, status));
  }

  private static JsonNode parsed(byte[] body) {
    try {
      return Json.MAPPER.readTree(body);
    } catch (IOException notJson) {
      return MissingNode.getInstance();
    }
  }
}
