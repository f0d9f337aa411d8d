package cartage.jobs.monitor;

import cartage.jobs.Settings;
import cartage.jobs.kafka.Broker;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/**
 * A worker is not ready without Kafka. A process that takes jobs is, since they wait in the outbox.
 * Quarkus's own check covers the database, which every role needs.
 */
@Readiness
@Singleton
final class BrokerReadiness implements HealthCheck {
  private static final Duration TIMEOUT = Duration.ofSeconds(2);

  private final Broker broker;
  private final boolean needed;

  BrokerReadiness(Broker broker, Settings settings) {
    this.broker = broker;
    this.needed = !settings.role().servesApi();
  }

  @Override
  public HealthCheckResponse call() {
    return HealthCheckResponse.named("Kafka")
        .withData("needed", needed)
        .status(!needed || broker.answersWithin(TIMEOUT))
        .build();
  }
}
