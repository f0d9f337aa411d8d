package cartage.jobs.monitor;

import cartage.jobs.sql.DryRun;
import cartage.problem.Method;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** The histogram of how long this process's solves took, by method. */
@Singleton
public final class SolveTimes {
  private static final Duration[] BUCKETS =
      LongStream.of(1, 5, 25, 100, 500, 2_500, 10_000, 60_000, 600_000)
          .mapToObj(Duration::ofMillis)
          .toArray(Duration[]::new);

  private final MeterRegistry meters;
  private final Map<Method, Timer> timers = new ConcurrentHashMap<>();

  SolveTimes(MeterRegistry meters) {
    this.meters = meters;
  }

  /** Runs a solve, and counts its time however it ends. */
  public <T> T time(Method method, Supplier<T> solve) {
    long start = System.nanoTime();
    try {
      return solve.get();
    } finally {
      if (!DryRun.isUnderWay()) {
        timers
            .computeIfAbsent(method, this::timer)
            .record(System.nanoTime() - start, TimeUnit.NANOSECONDS);
      }
    }
  }

  private Timer timer(Method method) {
    return Timer.builder("cartage.solve")
        .description("How long each solve ran, to its verified result or until it was stopped")
        .tag("method", method.id())
        .serviceLevelObjectives(BUCKETS)
        .register(meters);
  }
}
