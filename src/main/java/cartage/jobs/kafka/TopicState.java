package cartage.jobs.kafka;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.TopicPartitionInfo;

/**
 * A topic, as Kafka last described it.
 *
 * @param id changes when a topic is made again under its name
 * @param live the partitions that have a leader
 * @param created whether this process has just made it
 */
public record TopicState(
    String name, String id, int partitions, List<Integer> live, boolean created) {
  /** Tells a topic from any other, also from an earlier one of its name. */
  public record TopicKey(String name, String id) {}

  static TopicState of(TopicDescription topic, boolean created) {
    return new TopicState(
        topic.name(),
        String.valueOf(topic.topicId()),
        topic.partitions().size(),
        topic.partitions().stream()
            .filter(partition -> partition.leader() != null && !partition.leader().isEmpty())
            .map(TopicPartitionInfo::partition)
            .toList(),
        created);
  }

  public TopicKey key() {
    return new TopicKey(name, id);
  }

  /** The partitions that are not among those given. */
  public List<Integer> without(List<Integer> some) {
    return IntStream.range(0, partitions).boxed().filter(each -> !some.contains(each)).toList();
  }
}
