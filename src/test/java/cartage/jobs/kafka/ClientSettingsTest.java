package cartage.jobs.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClientSettingsTest {
  /**
   * Kafka checks settings against each other when a client is made. Its port refuses every call.
   */
  @ParameterizedTest
  @CsvSource({
    "group.protocol, consumer",
    "request.timeout.ms, 200000",
    "delivery.timeout.ms, 2000",
    "default.api.timeout.ms, 2000",
    "linger.ms, 70000",
    "max.block.ms, 60000",
    "session.timeout.ms, 900",
    "heartbeat.interval.ms, 20000",
    "metadata.max.age.ms, 60000",
    "max.poll.records, 7",
    "retries, 0",
    "enable.idempotence, true",
    "a.plugins.own, setting"
  })
  void anOperatorsSettingReachesEveryClientAndNoDefaultClashesWithIt(String name, String value)
      throws Exception {
    try (var server = new Socket()) {
      server.bind(new InetSocketAddress("127.0.0.1", 0));
      var settings =
          settings(Map.of("bootstrap.servers", "127.0.0.1:" + server.getLocalPort(), name, value));
      Map<String, Object> tickets = new HashMap<>(settings.ticketConsumer());
      tickets.put("group.id", "workers");
      var producers = List.of(settings.orderedProducer(), settings.unorderedProducer());
      var consumers = List.of(settings.requestConsumer(), tickets);

      assertThat(settings.admin()).containsEntry(name, value);
      Admin.create(settings.admin()).close(Duration.ZERO);
      for (Map<String, Object> config : producers) {
        assertThat(config).containsEntry(name, value);
        new KafkaProducer<>(config, new ByteArraySerializer(), new ByteArraySerializer())
            .close(Duration.ZERO);
      }
      for (Map<String, Object> config : consumers) {
        assertThat(config).containsEntry(name, value);
        new KafkaConsumer<>(config, new ByteArrayDeserializer(), new ByteArrayDeserializer())
            .close(CloseOptions.timeout(Duration.ZERO));
      }
    }
  }

  @Test
  void whatCorrectnessNeedsIsNotTheOperators() {
    var settings =
        settings(
            Map.of(
                "acks",
                "0",
                "enable.auto.commit",
                "true",
                "auto.offset.reset",
                "latest",
                "group.id",
                "mine"));

    assertThat(settings.orderedProducer()).containsEntry("acks", "all");
    assertThat(settings.requestConsumer())
        .containsEntry("enable.auto.commit", "false")
        .containsEntry("auto.offset.reset", "none")
        .doesNotContainKey("group.id");
  }

  @Test
  void aTimeOutThatIsNoNumberIsRefusedByItsVariable() {
    assertThatThrownBy(() -> settings(Map.of("request.timeout.ms", "30s")).admin())
        .hasMessage("KAFKA_REQUEST_TIMEOUT_MS is \"30s\". Give a whole number of milliseconds.");
  }

  private static ClientSettings settings(Map<String, Object> given) {
    return new ClientSettings(given, "cartage");
  }
}
