package cartage.process;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.api.Client;
import cartage.api.Samples;
import cartage.jobs.access.ApiKeys;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccessIT {
  private final Launcher cartage = Launcher.checkout();

  @TempDir Path data;

  /** One story, since each start takes seconds. The refused service never listens. */
  @Test
  void keysAreManagedInAnEmbeddedDatabaseBothWhileItsServiceRunsAndWhileItDoesNot()
      throws IOException {
    try (var exposed =
        cartage.start("serve", "--host", "0.0.0.0", "--port", "0", "--data", data.toString())) {
      assertThat(exposed.exitCode()).isEqualTo(5);
      assertThat(exposed.toString())
          .contains("no API keys", "cartage keys create", "--trust-network")
          .doesNotContain("\tat ");
    }
    String first = run("keys", "create", "acme", "--note", "planning");

    try (var service = cartage.serve(data, "api")) {
      Client anonymous = new Client(service.url());
      anonymous.get("/v1/jobs").problem(401);
      anonymous.withKey(first).post("/v1/jobs", Samples.small(0)).expect(202);

      Client second = anonymous.withKey(run("keys", "create", "acme"));
      run("keys", "revoke", first);
      run("quota", "acme", "1");

      anonymous.withKey(first).get("/v1/jobs").problem(401);
      second.post("/v1/jobs", Samples.small(0)).problem(429);
      assertThat(run("keys", "list"))
          .containsPattern(ApiKeys.idOf(first) + " +acme +\\S+ +revoked +planning")
          .contains("active")
          .doesNotContain(first);
      assertThat(run("quota")).containsPattern("acme +1");
    }
  }

  private String run(String... arguments) throws IOException {
    return cartage.with("CARTAGE_DATA", data.toString()).output(arguments).strip();
  }
}
