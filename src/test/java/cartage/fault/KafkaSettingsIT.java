package cartage.fault;

import static cartage.jobs.kafka.Broker.await;
import static org.assertj.core.api.Assertions.assertThat;

import cartage.api.Samples;
import cartage.jobs.kafka.Topics;
import cartage.process.Launcher;
import java.util.List;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.GroupType;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedInstallation.class)
class KafkaSettingsIT {
  private static final String TENANT = "replicated";
  private static final String REQUESTS = "cartage.requests." + TENANT;
  private static final String TICKETS = "other.jobs";

  @Test
  void theOperatorsProtocolTimeOutsAndReplicationAreUsed(Installation installation)
      throws Exception {
    Topics topics = installation.topics();
    Launcher launcher =
        installation
            .launcher()
            .with(
                "JAVA_OPTS",
                Launcher.QUICK_JVM
                    + " -Dquarkus.log.category.\"org.apache.kafka.common.config\".level=INFO")
            .with("KAFKA_GROUP_PROTOCOL", "consumer")
            .with("KAFKA_REQUEST_TIMEOUT_MS", "77000")
            .with("KAFKA_METADATA_MAX_AGE_MS", "1234")
            .with("KAFKA_ACKS", "0")
            .with("CARTAGE_TOPICS_JOBS", TICKETS)
            .with("CARTAGE_TOPICS_REPLICATION", "2")
            .with("CARTAGE_REQUESTS_TENANTS", TENANT);
    try (var process = launcher.start("serve", "--port", "0");
        Admin admin = topics.admin()) {
      process.url();
      ExpectedJobs.eventually("the log to ask for brokers")
          .until(() -> process.out().contains("cartage.topics.replication"));

      try (var second = new SecondBroker(topics)) {
        topics.send(List.of(new ProducerRecord<>(REQUESTS, "order", Samples.small(5))));
        assertThat(topics.eventWith(TENANT, "order").at("/data/totalCost").asInt())
            .isEqualTo(Samples.optimum(5));
        topics.send(List.of(new ProducerRecord<>(TICKETS, "rubbish for the new protocol")));
        topics.firstWith("cartage.jobs.dead", "rubbish for the new protocol");

        assertThat(
                await(admin.describeConsumerGroups(List.of("cartage.workers")).all())
                    .get("cartage.workers")
                    .type())
            .isEqualTo(GroupType.CONSUMER);
        assertThat(second.replicas().get(new TopicPartition(REQUESTS, 0))).hasSize(2);
        process.terminate();
      }
      // Each client lists its settings when it is made.
      assertThat(process.out())
          .contains(
              "KAFKA_ACKS=0 is ignored",
              "AdminClientConfig values",
              "ProducerConfig values",
              "ConsumerConfig values")
          .contains("request.timeout.ms = 77000", "metadata.max.age.ms = 1234", "acks = -1")
          .doesNotContainPattern(
              "\\srequest.timeout.ms = (?!77000)|metadata.max.age.ms = (?!1234)|acks = (?!-1)");
    }
  }
}
