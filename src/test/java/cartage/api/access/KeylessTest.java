package cartage.api.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartage.api.Client;
import cartage.api.Samples;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.Socket;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class KeylessTest {
  private final Client client = Client.ofTestService();

  @ParameterizedTest
  @CsvSource({
    "localhost:8080, 200",
    "LOCALHOST, 200",
    "127.0.0.1:1, 200",
    "[::1]:8080, 200",
    "rebound.example:8080, 403",
    "localhost.example, 403",
    "127.0.0.1.example, 403",
    "0.0.0.0, 403"
  })
  void onlyThisMachinesOwnNamesAreAnswered(String host, int status) throws IOException {
    try (var socket = new Socket(client.base().getHost(), client.base().getPort())) {
      socket
          .getOutputStream()
          .write(
              "GET /v1/methods HTTP/1.1\r\nHost: %s\r\nConnection: close\r\n\r\n"
                  .formatted(host)
                  .getBytes(UTF_8));
      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .startsWith("HTTP/1.1 " + status);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Origin, https://elsewhere.example",
    "Origin, null",
    "Origin, http://127.0.0.1:1",
    "Sec-Fetch-Site, cross-site",
    "Sec-Fetch-Site, same-site"
  })
  void anotherSitesPageCanNeitherSubmitNorRead(String header, String value) {
    UUID run = UUID.randomUUID();
    client
        .post(
            "/v1/jobs",
            Samples.labelled(Samples.small(0), run),
            header,
            value,
            "Content-Type",
            "text/plain",
            "Sec-Fetch-Mode",
            "navigate")
        .problem(403);
    client.get("/v1/jobs", header, value).problem(403);
    assertThat(client.read("/v1/jobs?label=run:" + run).path("items")).isEmpty();
  }

  @Test
  void theServicesOwnPagesAndLinksToItAreAnswered() {
    client.post("/v1/validate", Samples.small(0), "Origin", client.base().toString()).expect(200);
    client
        .post("/v1/validate", Samples.small(0), "Origin", "null", "Sec-Fetch-Site", "same-origin")
        .expect(200);
    client
        .get("/v1/methods", "Sec-Fetch-Site", "cross-site", "Sec-Fetch-Mode", "navigate")
        .expect(200);
    assertThat(client.get("/v1/session", "Cookie", "cartage_key=stale").json())
        .isEqualTo(Client.parse("{\"tenant\": \"default\", \"keyed\": false}"));
  }
}
