package cartage.api.access;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.api.Client;
import cartage.api.Samples;
import cartage.jobs.access.ApiKeys;
import cartage.jobs.sql.Database;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class KeysTest {
  private final Client anonymous = Client.ofTestService();

  @Inject TestKeys keys;
  @Inject Database database;

  @AfterEach
  void openTheServiceAgain() {
    keys.clear();
  }

  @Test
  void onceThereIsAKeyEveryRouteNeedsOneAndRevokingTheLastOpensNothing() {
    anonymous.get("/v1/methods").expect(200);
    String key = keys.create("acme");
    String job = anonymous.withKey(key).solve(Samples.small(0));

    for (String path :
        List.of(job, job + "/result", "/v1/jobs", "/v1/batches", "/v1/methods", "/v1/session")) {
      Client.Reply refusal = anonymous.get(path);
      refusal.problem(401);
      assertThat(refusal.header("WWW-Authenticate")).startsWith("Bearer");
    }
    anonymous.post("/v1/validate", Samples.small(0)).problem(401);
    anonymous.withKey(key.substring(0, key.length() - 1)).get(job).problem(401);
    anonymous.get("/q/health/ready").expect(200);

    assertThat(new ApiKeys(database).revoke(ApiKeys.idOf(key))).isTrue();
    assertThat(anonymous.withKey(key).get(job).problem(401).path("detail").asText())
        .contains("revoked");
    anonymous.get("/v1/jobs").problem(401);
  }

  @Test
  void aKeySentToAServiceThatHasNoneIsNotTakenForTheDefaultTenant() {
    anonymous.withKey("cartage_00_00").post("/v1/jobs", Samples.small(0)).problem(401);
  }

  @Test
  void theDatabaseHoldsNothingOfAKeysSecret() {
    String key = keys.create("acme");
    assertThat(
            database.<List<String>>call(
                sql -> sql.list("select api_key::text from api_key", row -> row.getString(1))))
        .singleElement()
        .asString()
        .contains("acme")
        .doesNotContain(key.substring(key.length() - 16));
  }

  @Test
  void aTenantSeesItsOwnWorkWithAnyOfItsKeysAndNobodyElses() {
    Client north = keys.clientOf("north");
    Client south = keys.clientOf("south");
    String[] sameKey = {"Idempotency-Key", UUID.randomUUID().toString()};
    String job = north.post("/v1/jobs?wait=60", Samples.small(0), sameKey).location();
    String batch = north.post("/v1/batches?wait=60", Samples.batch(2)).location();
    String own = south.post("/v1/jobs?wait=60", Samples.small(1), sameKey).location();

    south.get(job).problem(404);
    south.get(batch).problem(404);
    assertThat(south.read("/v1/jobs").findValuesAsText("id"))
        .containsExactly(Client.idOf(own).toString());
    assertThat(south.read("/v1/batches").path("items")).isEmpty();
    assertThat(keys.clientOf("north").read(job).path("totalCost").asInt())
        .isEqualTo(Samples.optimum(0));
  }

  @Test
  void aBrowserCarriesItsKeyInACookieThatOnlyTheServicesOwnPagesCanUse() {
    String key = keys.create("acme");
    anonymous.post("/v1/session", "").problem(401);
    String setCookie =
        anonymous
            .withKey(key)
            .post("/v1/session", "", "Origin", "https://plans.example")
            .expect(200)
            .header("Set-Cookie");
    assertThat(setCookie.toLowerCase(Locale.ROOT))
        .contains("httponly", "samesite=strict", "secure");
    String cookie = setCookie.split(";")[0];

    assertThat(anonymous.get("/v1/session", "Cookie", cookie).json())
        .isEqualTo(Client.parse("{\"tenant\": \"acme\", \"keyed\": true}"));
    anonymous
        .post("/v1/jobs", Samples.small(0), "Cookie", cookie, "Origin", anonymous.base().toString())
        .expect(202);
    anonymous
        .post("/v1/jobs", Samples.small(0), "Cookie", cookie, "Origin", "http://127.0.0.1:1")
        .problem(403);
    assertThat(anonymous.delete("/v1/session").expect(204).header("Set-Cookie"))
        .contains("cartage_key=;", "Max-Age=0");
  }
}
