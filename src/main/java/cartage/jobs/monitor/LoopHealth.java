package cartage.jobs.monitor;

import cartage.jobs.BackgroundLoop;
import cartage.jobs.Settings;
import cartage.jobs.kafka.Broker;
import cartage.jobs.sql.WatchedSocket;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;

/**
 * A process with a stuck background loop is not ready. It is not live either, unless a server may
 * be what holds the loop up, since a restart would not help then.
 */
@Singleton
final class LoopHealth {
  private static final Duration BROKER_TIMEOUT = Duration.ofSeconds(2);

  private final Duration timeout;
  private final BooleanSupplier brokerAnswers;

  @Inject
  LoopHealth(Settings settings, Broker broker) {
    this(settings.health().stallTimeout(), () -> broker.answersWithin(BROKER_TIMEOUT));
  }

  LoopHealth(Duration timeout, BooleanSupplier brokerAnswers) {
    this.timeout = timeout;
    this.brokerAnswers = brokerAnswers;
  }

  @Produces
  @Readiness
  @Singleton
  HealthCheck readiness() {
    return () -> report("Background loops advance", BackgroundLoop.stuckFor(timeout));
  }

  @Produces
  @Liveness
  @Singleton
  HealthCheck liveness() {
    return () -> {
      List<Thread> stuck =
          BackgroundLoop.stuckFor(timeout).stream()
              .filter(thread -> !WatchedSocket.holdsUp(thread))
              .toList();
      if (stuck.stream().anyMatch(Thread::isAlive) && !brokerAnswers.getAsBoolean()) {
        stuck = stuck.stream().filter(thread -> !thread.isAlive()).toList();
      }
      return report("Background loops are alive", stuck);
    };
  }

  private static HealthCheckResponse report(String name, List<Thread> stuck) {
    var response = HealthCheckResponse.named(name).status(stuck.isEmpty());
    stuck.forEach(
        thread -> response.withData(thread.getName(), thread.isAlive() ? "stuck" : "dead"));
    return response.build();
  }
}
