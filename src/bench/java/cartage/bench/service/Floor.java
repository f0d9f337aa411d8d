package cartage.bench.service;

import cartage.bench.CannotMeasure;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/**
 * The least that a job's path can cost on these servers: its three commits and one hop through
 * Kafka.
 */
final class Floor {
  private static final TopicPartition HOP = new TopicPartition("bench.hop", 0);

  private Floor() {}

  static Millis measure(Deployment service, int times) throws Exception {
    Map<String, Object> kafka = Map.of("bootstrap.servers", service.kafka());
    try (Admin admin = Admin.create(kafka)) {
      admin.createTopics(List.of(new NewTopic(HOP.topic(), 1, (short) 1))).all().get();
    }
    try (Connection database = service.connect();
        Statement sql = database.createStatement();
        var producer =
            new KafkaProducer<>(
                Map.<String, Object>of("bootstrap.servers", service.kafka(), "linger.ms", 0),
                new StringSerializer(),
                new StringSerializer());
        var consumer =
            new KafkaConsumer<>(kafka, new StringDeserializer(), new StringDeserializer())) {
      sql.execute("create table bench_floor (n integer)");
      consumer.assign(List.of(HOP));
      consumer.seek(HOP, 0);
      return Millis.warm(
          times,
          () -> {
            sql.execute("insert into bench_floor values (1)");
            producer.send(new ProducerRecord<>(HOP.topic(), "ticket"));
            if (consumer.poll(Duration.ofSeconds(30)).isEmpty()) {
              throw new CannotMeasure("Kafka did not deliver a message within 30 s.");
            }
            // A claim does not wait for the disk, so the floor's does not either.
            sql.execute(
                "begin; set local synchronous_commit = off; insert into bench_floor values (2); commit");
            sql.execute("insert into bench_floor values (3)");
          });
    }
  }
}
