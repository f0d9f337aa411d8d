package cartage.api.topic;

import static cartage.jobs.kafka.Broker.await;
import static org.assertj.core.api.Assertions.assertThat;

import cartage.api.Client;
import cartage.api.Samples;
import cartage.fault.ExpectedJobs;
import cartage.jobs.Settings;
import cartage.jobs.access.Quotas;
import cartage.jobs.kafka.Broker;
import cartage.jobs.kafka.RelayLeases;
import cartage.jobs.kafka.TopicState;
import cartage.jobs.kafka.Topics;
import cartage.jobs.monitor.Metrics;
import cartage.jobs.sql.Database;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How long requests stay on their topic, and who knows how far it has been read. */
@QuarkusTest
class RequestKeepingTest {
  private static final String GROUP = "cartage.requests";
  private static final String HELD = "held";

  private final String name = "requests." + UUID.randomUUID();
  private final TopicPartition first = new TopicPartition(name, 0);

  @Inject Broker broker;
  @Inject Database database;
  @Inject Settings settings;
  @Inject RequestRetention retention;

  @Test
  void requestsThatKafkaDeletesWhileAQuotaHoldsThemAreReportedAndTheRestAreSolved() {
    var partition = new TopicPartition("cartage.requests." + HELD, 3);
    database.transact(sql -> Quotas.set(sql, HELD, 0));
    Topics.ofTestService()
        .send(
            IntStream.range(0, 5)
                .mapToObj(
                    k -> new ProducerRecord<>(partition.topic(), 3, "order " + k, Samples.small(k)))
                .toList());
    assertThat(retentionOf(partition.topic())).isEqualTo("-1");

    await(broker.admin().deleteRecords(Map.of(partition, RecordsToDelete.beforeOffset(3))).all());

    JsonNode gap = Topics.ofTestService().eventWith(HELD, "cartage.request.rejected").path("data");
    assertThat(gap.at("/error/code").asText()).isEqualTo("lost");
    assertThat(gap.at("/error/message").asText()).contains("offsets 0 to 2 of partition 3");
    database.transact(sql -> Quotas.set(sql, HELD, null));
    for (int k : List.of(3, 4)) {
      assertThat(Topics.ofTestService().eventWith(HELD, "order " + k).at("/data/totalCost").asInt())
          .isEqualTo(Samples.optimum(k));
    }
    assertThat(Metrics.read(Client.ofTestService(), "cartage_requests_lost_total")).isEqualTo(3);
    assertThat(retentionOf("cartage.events." + HELD))
        .isEqualTo(Long.toString(Duration.ofDays(7).toMillis()));
    ExpectedJobs.eventually("the group to have the offset")
        .until(() -> groupOffset(partition) == 5);
  }

  @Test
  void aTopicThatWasMadeAgainIsReadFromItsStartWhateverWasCopiedUnderItsOldId() {
    TopicState topic = topicWithFiveRecords(Map.of());
    var offsets = new RequestOffsets(database, broker);
    offsets.save(new TopicState(name, "earlier", 2, List.of(0, 1), false), 0, 5);
    ExpectedJobs.eventually("the group to have the offset")
        .pollInSameThread()
        .until(
            () -> {
              offsets.copyToGroup(Set.of(first));
              return groupOffset(first) == 5;
            });

    ExpectedJobs.eventually("the group to answer")
        .pollInSameThread()
        .until(() -> offsets.areKnown(topic));

    assertThat(offsets.read(topic)).containsEntry(0, 0L);
  }

  @Test
  void aTopicOfTheFirstReleaseIsReadOnFromItsGroupsOffsetAndLosesOnlyWhatIsReadAndOld() {
    TopicState topic = topicWithFiveRecords(Map.of());
    await(
        broker
            .admin()
            .alterConsumerGroupOffsets(GROUP, Map.of(first, new OffsetAndMetadata(2)))
            .all());
    var offsets = new RequestOffsets(database, broker);

    ExpectedJobs.eventually("the group to answer")
        .pollInSameThread()
        .until(() -> offsets.areKnown(topic));
    assertThat(offsets.read(topic)).containsEntry(0, 2L).containsEntry(1, 0L);

    retention.tend(topic, Instant.now());
    ExpectedJobs.eventually("the retention to be lifted")
        .until(() -> retentionOf(name), "-1"::equals);
    retention.tend(topic, Instant.now().plus(Duration.ofDays(6)));
    assertThat(firstOffset()).isZero();
    retention.tend(topic, Instant.now().plus(Duration.ofDays(8)));
    assertThat(firstOffset()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "86400000"})
  void anOperatorsOwnRetentionIsLeftAlone(String millis) {
    TopicState topic = topicWithFiveRecords(Map.of("retention.ms", millis));
    new RequestOffsets(database, broker).save(topic, 0, 5);

    retention.tend(topic, Instant.now());
    retention.tend(topic, Instant.now().plus(Duration.ofDays(8)));

    assertThat(retentionOf(name)).isEqualTo(millis);
    assertThat(firstOffset()).isZero();
  }

  @Test
  void twoProcessesShareTheLivePartitionsAndOneTakesOverFromTheOther() {
    var topics = List.of(new TopicState(name, "id", 5, List.of(0, 1, 2, 3), false));
    var one = new PartitionShare(new RelayLeases(database, settings));
    var other = new PartitionShare(new RelayLeases(database, settings));

    assertThat(one.renew(topics)).hasSize(4);
    assertThat(other.renew(topics)).isEmpty();
    var kept = one.renew(topics).keySet();
    assertThat(kept).hasSize(2);
    assertThat(other.renew(topics).keySet()).hasSize(2).doesNotContainAnyElementsOf(kept);
    one.giveUp();
    assertThat(other.renew(topics)).hasSize(4);
    other.giveUp();
  }

  private TopicState topicWithFiveRecords(Map<String, String> config) {
    var id =
        await(
            broker
                .admin()
                .createTopics(List.of(new NewTopic(name, 2, (short) 1).configs(config)))
                .topicId(name));
    Topics.ofTestService()
        .send(
            IntStream.range(0, 5)
                .mapToObj(k -> new ProducerRecord<>(name, 0, "key", "value"))
                .toList());
    return new TopicState(name, id.toString(), 2, List.of(0, 1), false);
  }

  private long groupOffset(TopicPartition partition) {
    var offsets = broker.admin().listConsumerGroupOffsets(GROUP).partitionsToOffsetAndMetadata();
    OffsetAndMetadata offset = await(offsets).get(partition);
    return offset == null ? -1 : offset.offset();
  }

  private long firstOffset() {
    return await(
            broker.admin().listOffsets(Map.of(first, OffsetSpec.earliest())).partitionResult(first))
        .offset();
  }

  private String retentionOf(String topic) {
    var resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
    return await(broker.admin().describeConfigs(List.of(resource)).all())
        .get(resource)
        .get("retention.ms")
        .value();
  }
}
