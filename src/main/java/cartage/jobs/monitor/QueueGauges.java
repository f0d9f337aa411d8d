package cartage.jobs.monitor;

import cartage.jobs.queue.TicketSweep;
import cartage.jobs.sql.Database;
import cartage.jobs.sql.Sql;
import cartage.jobs.sql.StorageException;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collections;
import java.util.List;

/**
 * Gauges of what waits in the database. Every process reports the same figures, and none while the
 * database is away.
 */
@Singleton
final class QueueGauges {
  private static final Duration CACHE_TIME = Duration.ofSeconds(1);

  private record GaugeQuery(String name, String description, String query, String... tags) {}

  private static final String LAG = "The age of the oldest message that Kafka has not acknowledged";

  private static final List<GaugeQuery> GAUGES =
      List.of(
          new GaugeQuery(
              "cartage.queue.depth", "Jobs that are queued", "select sum(jobs) from queue_depth"),
          new GaugeQuery(
              "cartage.queue.age.seconds",
              "How long the oldest queued job has waited",
              "select extract(epoch from now() - issued_at) from ticket where %s order by id limit 1"
                  .formatted(TicketSweep.HAS_QUEUED_JOB)),
          new GaugeQuery(
              "cartage.jobs.running",
              "Jobs that workers hold",
              "select count(*) from job where status = 'running'"),
          new GaugeQuery(
              "cartage.outbox.lag.seconds",
              LAG,
              "select extract(epoch from now() - min(created_at)) from outbox",
              "outbox",
              "jobs"),
          new GaugeQuery(
              "cartage.outbox.lag.seconds",
              LAG,
              "select extract(epoch from now() - min(created_at)) from event_outbox",
              "outbox",
              "events"),
          new GaugeQuery(
              "cartage.webhook.pending",
              "Events that webhooks have yet to take",
              "select count(*) from webhook_delivery"),
          new GaugeQuery(
              "cartage.webhook.paused",
              "Webhooks that are paused",
              "select count(*) from webhook where active and paused_until > now()"));

  private final Database database;
  private List<Double> values = List.of();
  private long readAt = System.nanoTime() - CACHE_TIME.toNanos();

  QueueGauges(Database database) {
    this.database = database;
  }

  void register(@Observes StartupEvent event, MeterRegistry meters) {
    for (GaugeQuery gauge : GAUGES) {
      Gauge.builder(gauge.name(), () -> valueOf(gauge))
          .description(gauge.description())
          .tags(gauge.tags())
          .register(meters);
    }
  }

  private static List<Double> read(Sql sql) {
    // The other metrics are wanted most when someone holds these tables.
    sql.execute("set local lock_timeout = '1s'");
    return GAUGES.stream()
        .map(each -> sql.first(each.query(), row -> row.getDouble(1)).orElse(0.0))
        .toList();
  }

  /** One reading serves all the gauges of a scrape, so an absent database is waited for once. */
  private synchronized double valueOf(GaugeQuery gauge) {
    if (System.nanoTime() - readAt >= CACHE_TIME.toNanos()) {
      try {
        values = database.inTransaction(QueueGauges::read);
      } catch (StorageException e) {
        values = Collections.nCopies(GAUGES.size(), Double.NaN);
      }
      readAt = System.nanoTime();
    }
    return values.get(GAUGES.indexOf(gauge));
  }
}
