package cartage.embedded;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.util.Map;

/** Gives every Quarkus test a real PostgreSQL and Kafka. Quarkus finds it by its annotation. */
@QuarkusTestResource(EmbeddedServers.class)
public final class EmbeddedServers implements QuarkusTestResourceLifecycleManager {
  private Servers servers;

  @Override
  public Map<String, String> start() {
    servers = Servers.scratch();
    return servers.settings();
  }

  @Override
  public void stop() {
    if (servers != null) {
      servers.close();
    }
  }
}
