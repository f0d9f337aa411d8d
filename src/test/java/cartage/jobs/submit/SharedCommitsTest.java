package cartage.jobs.submit;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.api.Client;
import cartage.api.Samples;
import cartage.jobs.sql.Database;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Single jobs that are posted at once share transactions, and each is answered as if alone. */
@QuarkusTest
class SharedCommitsTest {
  private static final int CLIENTS = 32;

  private final Client client = Client.ofTestService();
  private final ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
  private final String run = UUID.randomUUID().toString();

  @Inject Database database;

  @AfterEach
  void stop() {
    threads.shutdownNow();
  }

  @Test
  void eachGetsItsOwnJobAndTheyTakeFewerTransactions() {
    List<Client.Reply> replies =
        atOnce(
            4 * CLIENTS,
            k -> client.post("/v1/jobs?wait=60", Samples.labelled(Samples.small(k), run)));

    for (int k = 0; k < replies.size(); k++) {
      assertThat(replies.get(k).json().path("totalCost").asInt()).isEqualTo(Samples.optimum(k));
    }
    // A job's time of submission is that of its transaction.
    assertThat(count("*")).isEqualTo(replies.size());
    assertThat(count("distinct submitted_at")).isLessThan(replies.size());
  }

  @Test
  void aKeyThatComesTwiceMakesOneJobAndAMisusedKeyFailsAlone() {
    client.post("/v1/jobs", Samples.small(0), "Idempotency-Key", run).expect(202);

    List<Client.Reply> replies =
        atOnce(
            3 * CLIENTS,
            k ->
                client.post(
                    "/v1/jobs?wait=60",
                    Samples.labelled(Samples.small(k / 3), run),
                    "Idempotency-Key",
                    k % 3 == 2 ? run : run + k / 3));

    for (int k = 0; k < replies.size(); k += 3) {
      assertThat(replies.get(k).location()).isEqualTo(replies.get(k + 1).location());
      assertThat(replies.get(k).json().path("totalCost").asInt()).isEqualTo(Samples.optimum(k / 3));
      assertThat(replies.get(k + 2).text()).contains("was used for another request");
    }
    assertThat(count("*")).isEqualTo(CLIENTS);
  }

  private List<Client.Reply> atOnce(int count, IntFunction<Client.Reply> post) {
    var replies =
        IntStream.range(0, count)
            .mapToObj(k -> CompletableFuture.supplyAsync(() -> post.apply(k), threads))
            .toList();
    return replies.stream().map(CompletableFuture::join).toList();
  }

  private int count(String what) {
    String query = "select count(" + what + ") from job where labels ->> 'run' = ?";
    return database.call(sql -> sql.first(query, row -> row.getInt(1), run)).orElseThrow();
  }
}
