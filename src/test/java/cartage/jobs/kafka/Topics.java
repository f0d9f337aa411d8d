package cartage.jobs.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import cartage.api.Client;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.eclipse.microprofile.config.ConfigProvider;

/** Reads and writes a broker's topics, as a pipeline would. */
public record Topics(String servers) {
  private static final Duration TIMEOUT = Duration.ofMinutes(2);

  /** The broker of the service that a Quarkus test has started. */
  public static Topics ofTestService() {
    return new Topics(ConfigProvider.getConfig().getValue("kafka.bootstrap.servers", String.class));
  }

  /** The caller closes it. */
  public Admin admin() {
    return Admin.create(Map.of("bootstrap.servers", servers));
  }

  /** Waits for the topic to exist, if need be. */
  public void send(List<ProducerRecord<String, String>> records) {
    try (var producer =
        new KafkaProducer<>(
            Map.<String, Object>of("bootstrap.servers", servers),
            new StringSerializer(),
            new StringSerializer())) {
      var receipts = records.stream().map(producer::send).toList();
      receipts.forEach(receipt -> assertThat(receipt).succeedsWithin(TIMEOUT));
    }
  }

  /** Reads a topic from its start until what has been read is enough. */
  public List<ConsumerRecord<String, String>> readUntil(
      String topic, Predicate<List<ConsumerRecord<String, String>>> enough) {
    return readSince(Instant.EPOCH, topic, enough);
  }

  /** As {@link #readUntil}, for the records that were sent since some time. */
  public List<ConsumerRecord<String, String>> readSince(
      Instant start, String topic, Predicate<List<ConsumerRecord<String, String>>> enough) {
    Map<String, Object> config =
        Map.of(
            "bootstrap.servers",
            servers,
            "auto.offset.reset",
            "earliest",
            "fetch.max.wait.ms",
            50,
            "max.poll.records",
            100_000);
    List<ConsumerRecord<String, String>> read = new ArrayList<>();
    try (var consumer =
        new KafkaConsumer<>(config, new StringDeserializer(), new StringDeserializer())) {
      await("records on " + topic)
          .atMost(TIMEOUT)
          .pollInterval(Duration.ofMillis(20))
          .pollInSameThread()
          .until(
              () -> {
                consumer.assign(
                    consumer.partitionsFor(topic).stream()
                        .map(part -> new TopicPartition(topic, part.partition()))
                        .toList());
                if (!consumer.assignment().isEmpty()) {
                  for (var sent : consumer.poll(Duration.ofMillis(100))) {
                    if (sent.timestamp() >= start.toEpochMilli()) {
                      read.add(sent);
                    }
                  }
                }
                return enough.test(read);
              });
    }
    return read;
  }

  public ConsumerRecord<String, String> firstWith(String topic, String text) {
    Predicate<ConsumerRecord<String, String>> wanted =
        found -> found.value() != null && found.value().contains(text);
    return readUntil(topic, read -> read.stream().anyMatch(wanted)).stream()
        .filter(wanted)
        .findFirst()
        .orElseThrow();
  }

  /** The first event of a tenant that holds the text. */
  public JsonNode eventWith(String tenant, String text) {
    return Client.parse(firstWith("cartage.events." + tenant, text).value());
  }
}
