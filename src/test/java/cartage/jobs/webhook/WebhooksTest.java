package cartage.jobs.webhook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import cartage.api.Client;
import cartage.api.Samples;
import cartage.api.access.TestKeys;
import cartage.jobs.kafka.Topics;
import cartage.jobs.sql.Database;
import com.fasterxml.jackson.databind.JsonNode;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class WebhooksTest {
  private final String tenant = UUID.randomUUID().toString();

  @Inject TestKeys keys;
  @Inject Database database;

  private Client client;

  @BeforeEach
  void signIn() {
    client = keys.clientOf(tenant);
  }

  /** No delivery may outlive its receiver, whose port something else could take. */
  @AfterEach
  void openTheServiceAgain() {
    database.call(sql -> sql.execute("delete from webhook"));
    keys.clear();
  }

  @Test
  void anEventIsPostedUntilItIsTakenAndTheReferenceLibraryAcceptsItsSignature() throws Exception {
    try (var receiver = new Receiver(number -> number < 2 ? 503 : 204)) {
      Client.Reply hook = register(receiver.url());
      UUID job = Client.idOf(client.solve(Samples.labelled(Samples.small(0), "Zürich")));

      List<Receiver.Post> posts = receiver.awaitPosts(3);

      var verifier = new com.standardwebhooks.Webhook(hook.json().path("secret").asText());
      for (Receiver.Post post : posts) {
        verifier.verify(post.body(), post.headers());
        assertThat(Client.parse(post.body()))
            .isEqualTo(Topics.ofTestService().eventWith(tenant, job.toString()));
        assertThat(post.id()).isEqualTo(Client.parse(post.body()).path("id").asText());
      }
      assertThatThrownBy(() -> verifier.verify(posts.get(0).body() + " ", posts.get(0).headers()))
          .isInstanceOf(WebhookVerificationException.class);
      assertThat(Duration.between(posts.get(1).time(), posts.get(2).time()))
          .isGreaterThanOrEqualTo(Duration.ofSeconds(1));
      assertThat(settled(hook).path("lastFailure").isNull()).isTrue();
      assertThat(receiver.posts()).hasSize(3);
    }
  }

  @Test
  void aRedirectIsAFailureAndTheEventIsGivenUpAfterTheLastRetry() throws IOException {
    try (var target = new Receiver(number -> 200);
        var redirecting = new Receiver(number -> 307)) {
      redirecting.pointTo(target);
      Client.Reply hook = register(redirecting.url());
      client.solve(Samples.small(0));

      assertThat(settled(hook).path("lastFailure").asText()).contains("307");
      assertThat(redirecting.posts()).hasSize(3);
      assertThat(target.posts()).isEmpty();
    }
  }

  @Test
  void anUnlistedHostCannotBeRegisteredAndGetsNothingIfItWasListedOnce() throws IOException {
    try (var receiver = new Receiver(number -> 200)) {
      String unlisted = receiver.url().replace("127.0.0.1", "localhost");
      assertThat(post(unlisted).problem(422).path("detail").asText())
          .contains("cartage.webhooks.hosts");
      post(unlisted.replace("//", "//127.0.0.1@")).problem(422);

      Client.Reply hook = register(receiver.url());
      database.call(
          sql -> sql.execute("update webhook set url = ? where tenant = ?", unlisted, tenant));
      client.solve(Samples.small(0));

      assertThat(settled(hook).path("lastFailure").asText()).contains("cartage.webhooks.hosts");
      assertThat(receiver.posts()).isEmpty();
    }
  }

  @Test
  void aReceiverThatIsGoneGetsNoMoreUntilItIsRegisteredAgain() throws IOException {
    try (var receiver = new Receiver(number -> number == 0 ? 410 : 200)) {
      Client.Reply hook = register(receiver.url());
      client.solve(Samples.small(0));
      assertThat(settled(hook).path("active").asBoolean()).isFalse();
      client.solve(Samples.small(1));

      assertThat(register(receiver.url()).json().path("secret"))
          .isEqualTo(hook.json().path("secret"));
      client.solve(Samples.small(2));

      settled(hook);
      assertThat(receiver.posts())
          .extracting(post -> Client.parse(post.body()).at("/data/name").asText())
          .containsExactly("job 0", "job 2");
    }
  }

  @ParameterizedTest
  @CsvSource({"429,", "502,", "503,", "504,", "500, 1"})
  void anOverloadedReceiverIsPausedAndThenTriedWithOneEvent(int status, String retryAfter)
      throws IOException {
    try (var receiver = new Receiver(number -> number < 9 ? status : 200)) {
      receiver.askToRetryAfter(retryAfter);
      Client.Reply hook = register(receiver.url());
      database.call(
          sql -> sql.execute("update webhook set paused_until = now() + interval '1 hour'"));
      client.post("/v1/batches?wait=60", Samples.batch(30)).expect(202);

      database.call(sql -> sql.execute("update webhook set paused_until = null"));

      // Eight are on their way before the first is refused.
      List<Receiver.Post> posts = receiver.awaitPosts(10);
      assertThat(Duration.between(posts.get(8).time(), posts.get(9).time()))
          .isGreaterThanOrEqualTo(Duration.ofMillis(990));
      await()
          .atMost(Duration.ofMinutes(2))
          .until(() -> receiver.posts().stream().map(Receiver.Post::id).distinct().count() == 31);
      assertThat(settled(hook).path("pausedUntil").isNull()).isTrue();
    }
  }

  @Test
  void registeringAgainEndsAPauseAndWhatIsDaysOverdueIsGivenUpAtTheNextFailure()
      throws IOException {
    try (var receiver = new Receiver(number -> 429)) {
      receiver.askToRetryAfter("3600");
      String hook = register(receiver.url()).header("Location");
      client.solve(Samples.small(0));
      await()
          .atMost(Duration.ofMinutes(2))
          .until(() -> client.read(hook).hasNonNull("pausedUntil"));
      client.post("/v1/batches?wait=60", Samples.batch(18)).expect(202);
      assertThat(client.read(hook).path("pending").asInt()).isEqualTo(20);
      assertThat(receiver.posts()).hasSize(1);
      database.call(
          sql -> sql.execute("update webhook_delivery set due_at = now() - interval '4 days'"));

      assertThat(register(receiver.url()).json().path("pausedUntil").isNull()).isTrue();

      receiver.awaitPosts(9);
      await()
          .atMost(Duration.ofMinutes(2))
          .until(() -> client.read(hook).path("pending").asInt() == 8);
    }
  }

  @Test
  void aSilentReceiverHoldsUpNobodyElse() throws IOException {
    try (var silent = new Receiver(number -> Receiver.SILENCE);
        var prompt = new Receiver(number -> 200)) {
      Client.Reply stuck = register(silent.url());
      register(prompt.url());
      client.post("/v1/batches", Samples.batch(99)).expect(202);

      assertThat(prompt.awaitPosts(100)).extracting(Receiver.Post::id).doesNotHaveDuplicates();
      assertThat(client.read(stuck.header("Location")).path("pending").asInt()).isEqualTo(100);
      client.delete(stuck.header("Location")).expect(204);
    }
  }

  @Test
  void aWebhookGetsOnlyItsTypesAndItsTenantsEventsAndIsHiddenFromOthers() throws IOException {
    try (var receiver = new Receiver(number -> 200)) {
      Client.Reply hook =
          client
              .post(
                  "/v1/webhooks",
                  "{\"url\": \"%s\", \"types\": [\"cartage.batch.done\"]}"
                      .formatted(receiver.url()))
              .expect(201);
      Client other = keys.clientOf("neighbour");
      other.post("/v1/batches?wait=60", Samples.batch(1)).expect(202);
      String batch = client.post("/v1/batches?wait=60", Samples.batch(2)).location();

      assertThat(settled(hook).has("secret")).isFalse();
      assertThat(receiver.posts())
          .extracting(post -> Client.parse(post.body()).path("subject").asText())
          .containsExactly(Client.idOf(batch).toString());
      assertThat(other.read("/v1/webhooks").path("items")).isEmpty();
      other.get(hook.header("Location")).problem(404);
      other.delete(hook.header("Location")).problem(404);
      assertThat(client.read("/v1/webhooks").path("items")).hasSize(1);
    }
  }

  /** This tenant has no jobs, so nothing is ever posted. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      400 | []
      400 | {"url": "http://127.0.0.1/a", "url": "http://127.0.0.1/b"}
      422 | {}
      422 | {"url": "ftp://127.0.0.1/"}
      422 | {"url": "http://127.0.0.1:99999/"}
      422 | {"url": "http://127.0.0.1/\\u0000"}
      422 | {"url": "http://127.0.0.1/", "types": ["cartage.job.done"]}
      422 | {"url": "http://127.0.0.1/", "types": []}
      422 | {"url": "http://127.0.0.1/", "type": "cartage.batch.done"}
      """)
  void aBadRegistrationIsRefused(int status, String body) {
    client.post("/v1/webhooks", body).problem(status);
  }

  private Client.Reply post(String url) {
    return client.post("/v1/webhooks", "{\"url\": \"" + url + "\"}");
  }

  private Client.Reply register(String url) {
    return post(url).expect(201);
  }

  /**
   * The webhook once it has nothing pending. Events are stored with their jobs' endings, so none is
   * still to come.
   */
  private JsonNode settled(Client.Reply hook) {
    return await()
        .atMost(Duration.ofMinutes(2))
        .until(
            () -> client.read(hook.header("Location")),
            state -> state.path("pending").asInt() == 0);
  }
}
