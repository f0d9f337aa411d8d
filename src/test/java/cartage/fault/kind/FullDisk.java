package cartage.fault.kind;

import static cartage.fault.ExpectedJobs.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cartage.api.Client;
import cartage.api.Samples;
import cartage.fault.Fault;
import cartage.fault.SmallDisk;
import cartage.fault.Trial;
import cartage.jobs.kafka.Topics;
import cartage.jobs.monitor.Metrics;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/**
 * The temporary folder really fills, and then the disk of the embedded servers. PostgreSQL first
 * refuses writes and then panics, and Kafka fails. The service names the cause throughout, and goes
 * on when there is room.
 */
public final class FullDisk implements Fault {
  private static final String FULL = "disk is full";
  private static final String TOPIC = "cartage.jobs";

  @Override
  public void deal(Trial trial) throws IOException, SQLException {
    try (var disk = new SmallDisk()) {
      try {
        var api = new Client(disk.service().url());
        fillTemporaryFolder(disk, api);
        fillData(trial, disk, api);
      } catch (RuntimeException | AssertionError e) {
        e.addSuppressed(new AssertionError(disk.service().toString()));
        throw e;
      }
    }
  }

  private static void fillTemporaryFolder(SmallDisk disk, Client api) throws IOException {
    String cause = disk.temporaryFolder() + " is full";
    String padded = Samples.small(5).replace("{", "{" + " ".repeat(400_000));
    String longHistory =
        Samples.with(Samples.assignment(45), "\"options\": {\"history\": \"full\"}");
    String waiting;
    try (Closeable unused = disk.fillTemporaryFolder()) {
      assertThat(api.post("/v1/jobs", padded).problem(503).path("detail").asText()).contains(cause);
      waiting = api.post("/v1/jobs", longHistory).location();
      api.solve(Samples.small(0));
      eventually("the job to be put off")
          .until(
              () ->
                  api.read(waiting).path("status").asText().equals("queued")
                      && disk.service().out().contains(cause));
    }
    eventually("the job to succeed")
        .until(() -> api.read(waiting).path("status").asText().equals("succeeded"));
    assertThat(api.read(waiting).path("attempts").asInt()).isOne();
  }

  private static void fillData(Trial trial, SmallDisk disk, Client api)
      throws IOException, SQLException {
    api.solve(Samples.small(0));
    assertThat(Metrics.read(api, "cartage_disk_full")).isZero();
    int jobs = 200 + trial.random().nextInt(800);
    String accepted = api.post("/v1/batches", Samples.batch(jobs)).location();

    try (Connection postgres = connect(disk)) {
      fillUntilKafkaStops(disk, trial.random().nextBoolean());
      Client.Reply refusal = api.post("/v1/batches", Samples.batch(3000));
      assertThat(refusal.problem(503).path("detail").asText()).contains(FULL);
      disk.fill();
      failPostgres(postgres);
    }
    eventually("PostgreSQL to fail to start")
        .until(() -> disk.service().out().contains("PostgreSQL did not start"));
    assertThat(api.get(accepted).problem(503).path("detail").asText()).contains(FULL);
    assertThat(disk.service().out()).contains("The database's " + FULL);
    assertThat(Metrics.read(api, "cartage_disk_full")).isOne();
    assertThat(Metrics.read(api, "cartage_database_failures_total", "cause=\"disk-full\""))
        .isPositive();
    api.get("/q/health/live").expect(200);

    disk.makeRoom();

    trial.timeRecovery(
        () -> {
          eventually("the database").until(() -> api.get(accepted).status() == 200);
          eventually("a job to be solved").untilAsserted(() -> api.solve(Samples.small(1)));
        });
    List<Integer> costs =
        api.results(accepted).stream().map(line -> line.at("/result/totalCost").asInt()).toList();
    assertThat(costs).isEqualTo(IntStream.range(0, jobs).mapToObj(Samples::optimum).toList());
    assertThat(api.read("/v1/batches").path("items")).hasSize(1);
    String last = api.solve(Samples.small(2));
    new Topics(kafka(disk)).eventWith("default", Client.idOf(last).toString());
  }

  /** Kafka is made to write to its metadata log or to a topic's, which fail in different ways. */
  private static void fillUntilKafkaStops(SmallDisk disk, boolean metadata) throws IOException {
    Map<String, Object> settings = Map.of("bootstrap.servers", kafka(disk));
    Admin admin = Admin.create(settings);
    var producer =
        new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer());
    try {
      producer.partitionsFor(TOPIC);
      disk.fill();
      if (metadata) {
        admin.createTopics(List.of(new NewTopic("wide", 100, (short) 1)));
      } else {
        producer.send(new ProducerRecord<>(TOPIC, new byte[500_000]));
      }
      eventually("Kafka to stop")
          .failFast(() -> assertThat(disk.service().handle().isAlive()).isTrue())
          .until(() -> disk.service().out().contains("Kafka stops until there is room"));
    } finally {
      admin.close(Duration.ZERO);
      producer.close(Duration.ZERO);
    }
  }

  /** Makes it need a new file for its write-ahead log. */
  private static void failPostgres(Connection postgres) {
    assertThatThrownBy(
            () -> {
              try (Statement statement = postgres.createStatement()) {
                for (int file = 0; file < 10; file++) {
                  statement.execute("select pg_create_restore_point('full'), pg_switch_wal()");
                }
              }
            })
        .isInstanceOf(SQLException.class);
  }

  private static Connection connect(SmallDisk disk) throws IOException, SQLException {
    return DriverManager.getConnection(
        "jdbc:postgresql://127.0.0.1:" + read(disk, "postgres.port") + "/cartage",
        "cartage",
        read(disk, "postgres.password"));
  }

  private static String kafka(SmallDisk disk) throws IOException {
    return "127.0.0.1:" + read(disk, "kafka.port");
  }

  private static String read(SmallDisk disk, String name) throws IOException {
    return Files.readString(disk.file(name)).strip();
  }
}
