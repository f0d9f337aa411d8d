package cartage.jobs;

import cartage.format.input.Limits;
import cartage.ortools.MemoryCap;
import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithConverter;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Everything an operator can set about jobs, under {@code cartage.*}. */
@ConfigMapping(prefix = "cartage")
public interface Settings {
  /** Which half of the service this process is. */
  @WithDefault("all")
  Role role();

  /** The heap that large problems may take between them; by default three quarters of the whole. */
  Optional<MemorySize> memory();

  /** How long finished jobs and batches are kept; by default for ever. */
  Optional<@WithConverter(DurationWithUnit.class) Duration> retention();

  /** How long a client may take nothing of a reply before it is broken off. */
  @WithDefault("60s")
  Duration downloadTimeout();

  InputLimits limits();

  WorkerSettings worker();

  DatabaseSettings database();

  HealthSettings health();

  SolverSettings solver();

  TopicSettings topics();

  Log log();

  Access access();

  EventSettings events();

  RequestSettings requests();

  WebhookSettings webhooks();

  /** The largest input that is accepted. */
  interface InputLimits {
    @WithDefault("25000000")
    int lanes();

    @WithDefault("1000000")
    int places();

    /** In place of the lane limit, for a network whose rates' lanes a solve does not store. */
    @WithDefault("500000")
    int ratePlaces();

    @WithDefault("250000")
    int batchJobs();

    /** Counted after decompression. */
    @WithDefault("1G")
    MemorySize bodySize();

    @WithDefault("16")
    int jsonDepth();

    @WithDefault("200")
    int nameLength();

    @WithDefault("50")
    int numberDigits();

    /** A number's size is 0, or between ten to the minus this and ten to this. */
    @WithDefault("100")
    int numberExponent();

    /**
     * Values that are held as objects: those with curved or cut sides or over 18 digits, and the
     * lines of a plan.
     */
    @WithDefault("2000000")
    int shapes();

    /** The ceiling on a request's {@code timeLimitSeconds}. */
    @WithDefault("24h")
    Duration timeLimit();

    default Limits forReaders() {
      return new Limits(
          lanes(),
          places(),
          ratePlaces(),
          batchJobs(),
          bodySize().asLongValue(),
          jsonDepth(),
          nameLength(),
          numberDigits(),
          numberExponent(),
          shapes(),
          timeLimit());
    }
  }

  /** How a worker takes and holds jobs. */
  interface WorkerSettings {
    /** Solves at a time, besides a few small ones; by default one for each core. */
    OptionalInt threads();

    /** How long a silent worker keeps its jobs. */
    @WithDefault("15s")
    Duration lease();

    /** How many workers a job may take down with it before it fails. */
    @WithDefault("3")
    int maxAttempts();

    /** How long running jobs get to finish at shutdown before they are handed back. */
    @WithDefault("5s")
    Duration shutdownGrace();

    /**
     * Whether an idle worker solves throwaway requests after its start, to have its code compiled.
     */
    @WithDefault("true")
    boolean warmUp();
  }

  /** How connections to PostgreSQL are watched. */
  interface DatabaseSettings {
    int SILENCE_SECONDS = 5;

    /** How long an answer is awaited before the server is asked whether it is working on one. */
    @WithDefault(SILENCE_SECONDS + "s")
    @WithConverter(DurationWithUnit.class)
    Duration silenceTimeout();
  }

  /** What fails a probe. */
  interface HealthSettings {
    /** How long a background loop may make no progress. */
    @WithDefault("30s")
    @WithConverter(DurationWithUnit.class)
    Duration stallTimeout();
  }

  /** The outside solver's processes. */
  interface SolverSettings {
    /** The bytes that each may hold, outside the heap. */
    @WithDefault(MemoryCap.DEFAULT)
    @WithConverter(SolverMemory.class)
    long memory();
  }

  /** How the log is written. */
  interface Log {
    /** Whether each line is a JSON object. application.properties passes it on to Quarkus. */
    @WithDefault("false")
    boolean json();
  }

  /** Who may use the service, and how much. */
  interface Access {
    /** Whether, while there are no keys, anyone who can reach the address is answered. */
    @WithDefault("false")
    boolean trustNetwork();

    /** The names that the service answers to while there are no keys, besides localhost. */
    Optional<List<String>> hosts();

    /** How many jobs a tenant may have queued, unless it has a quota of its own. */
    @WithDefault("1000000")
    int quota();
  }

  /** What is told to Kafka of finished work. */
  interface EventSettings {
    @WithDefault("true")
    boolean publish();
  }

  /** What is taken from Kafka. */
  interface RequestSettings {
    /** Those whose request topics are read; by default nobody. */
    Optional<Set<String>> tenants();
  }

  /** Where and how events are posted. */
  interface WebhookSettings {
    /** Each as {@code host} or {@code host:port}; by default none. */
    Optional<List<String>> hosts();

    /** The pause before each further attempt. */
    @WithDefault("5s,5m,30m,2h,5h,10h,14h,20h,24h")
    List<Duration> retries();

    @WithDefault("15s")
    Duration timeout();
  }

  /** The Kafka topics, which are made if they are missing. */
  interface TopicSettings {
    @WithDefault("cartage.jobs")
    String jobs();

    @WithDefault("cartage.jobs.dead")
    String deadLetters();

    /** A dot and a tenant's name follow it. */
    @WithDefault("cartage.events")
    String events();

    /** A dot and a tenant's name follow it. */
    @WithDefault("cartage.requests")
    String requests();

    @WithDefault("8")
    int partitions();

    /** On how many brokers each partition is kept; by default as the broker says. */
    Optional<Short> replication();

    /** How long records are kept. A request is also kept until it has been read. */
    @WithDefault("7d")
    @WithConverter(DurationWithUnit.class)
    Duration retention();
  }
}
