package cartage.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class BodiesTest {
  private static final int OVER_THE_LIMIT = 33 * 1024 * 1024;

  private final Client client = Client.ofTestService();
  private final UUID run = UUID.randomUUID();

  @Test
  void everyMemberOfAConcatenatedGzipIsRead() {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    IntStream.range(0, 40).forEach(k -> body.writeBytes(Samples.gzip(Samples.small(k) + "\n")));
    JsonNode batch =
        client
            .post("/v1/batches", body.toByteArray(), "Content-Encoding", "gzip")
            .expect(202)
            .json();
    assertThat(batch.path("total").asInt()).isEqualTo(40);
  }

  @Test
  void gzipThatIsCutShortIsRefused() {
    byte[] body = Samples.gzip(Samples.batch(50));
    client
        .post("/v1/batches", Arrays.copyOf(body, body.length - 6), "Content-Encoding", "gzip")
        .problem(400);
  }

  @Test
  void anUnknownEncodingIsRefused() {
    client.post("/v1/jobs", Samples.small(0), "Content-Encoding", "br").problem(415);
  }

  @Test
  void aBodyThatExpandsPastTheLimitIsRefused() {
    JsonNode problem =
        client
            .post("/v1/jobs", Samples.gzip(" ".repeat(OVER_THE_LIMIT)), "Content-Encoding", "gzip")
            .problem(413);
    assertThat(problem.path("detail").asText()).contains("cartage.limits.body-size");
  }

  @Test
  void aBodyThatIsDeclaredTooLargeIsRefusedBeforeItIsSent() throws IOException {
    try (Socket socket = startUpload("Content-Length: " + OVER_THE_LIMIT, "{")) {
      assertThat(new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII))
          .isEqualTo("HTTP/1.1 413");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aClientThatLeavesMidUploadLeavesNothingBehind(boolean chunked) throws IOException {
    String lines = (Samples.labelled(Samples.small(0), run) + "\n").repeat(20);
    String framing =
        chunked ? "Transfer-Encoding: chunked" : "Content-Length: " + 2 * lines.length();
    try (Socket socket =
        startUpload(
            framing,
            chunked ? Integer.toHexString(lines.length()) + "\r\n" + lines + "\r\n" : lines)) {
      socket.shutdownOutput();
      assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.US_ASCII))
          .doesNotContain(" 202 ");
    }
    await()
        .during(Duration.ofSeconds(1))
        .until(() -> client.read("/v1/jobs?label=run:" + run).path("items").isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{\"supply\": [1,", "\u0000\u0001", "{} {}"})
  void whatIsNotJsonIsAClientsError(String body) {
    Client.Reply reply = client.post("/v1/jobs", body);
    assertThat(reply.status()).isIn(400, 422);
    assertThat(reply.problem(reply.status()).path("errors")).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"application/x-www-form-urlencoded", "text/plain", "application/octet-stream"})
  void jsonIsRecognisedUnderTheTypesThatToolsSendByDefault(String type) {
    JsonNode job =
        client.post("/v1/jobs?wait=60", Samples.small(1), "Content-Type", type).expect(202).json();
    assertThat(job.path("totalCost").asInt()).isEqualTo(Samples.optimum(1));
  }

  private Socket startUpload(String framing, String start) throws IOException {
    Socket socket = new Socket(client.base().getHost(), client.base().getPort());
    socket.setSoTimeout(30_000);
    String head =
        "POST /v1/batches HTTP/1.1\r\nHost: %s\r\nContent-Type: application/x-ndjson\r\n%s\r\n\r\n";
    socket
        .getOutputStream()
        .write(
            (head.formatted(client.base().getAuthority(), framing) + start)
                .getBytes(StandardCharsets.UTF_8));
    return socket;
  }
}
