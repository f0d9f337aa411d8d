package cartage.api.topic;

import cartage.jobs.kafka.RelayLeases;
import cartage.jobs.kafka.TopicState;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.common.TopicPartition;

/**
 * This process's share of the request partitions. Each reader of a topic announces itself with a
 * lease. The k-th of n readers wants every n-th partition, and reads it once it holds its lease.
 */
final class PartitionShare {
  private final RelayLeases leases;
  private final Set<String> held = new HashSet<>();

  PartitionShare(RelayLeases leases) {
    this.leases = leases;
  }

  /** Renews the share in these topics, gives up the rest, and returns the partitions to read. */
  Map<TopicPartition, TopicState> renew(Collection<TopicState> topics) {
    Set<String> wanted = new HashSet<>();
    topics.forEach(topic -> wanted.add(readersOf(topic) + leases.owner()));
    held.addAll(leases.hold(wanted));
    List<String> everyLease = leases.heldByAnyone();
    Map<TopicPartition, TopicState> share = new HashMap<>();
    for (TopicState topic : topics) {
      List<String> readers =
          everyLease.stream().filter(name -> name.startsWith(readersOf(topic))).toList();
      int rank = readers.indexOf(readersOf(topic) + leases.owner());
      for (int partition : topic.live()) {
        if (rank >= 0
            && Math.floorMod(topic.name().hashCode() + partition, readers.size()) == rank) {
          share.put(new TopicPartition(topic.name(), partition), topic);
        }
      }
    }
    Set<String> granted =
        leases.hold(share.keySet().stream().map(PartitionShare::leaseOf).toList());
    share.keySet().removeIf(partition -> !granted.contains(leaseOf(partition)));
    held.addAll(granted);
    wanted.addAll(granted);
    leases.release(held.stream().filter(name -> !wanted.contains(name)).toList());
    held.retainAll(wanted);
    return share;
  }

  void giveUp() {
    leases.release(held);
    held.clear();
  }

  private static String readersOf(TopicState topic) {
    return topic.name() + "/reader/";
  }

  private static String leaseOf(TopicPartition partition) {
    return partition.topic() + "/" + partition.partition();
  }
}
