package cartage.jobs.kafka;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.errors.InvalidReplicationFactorException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the state of one topic fresh for as long as it is asked for, and never makes the asker wait
 * for Kafka. The log says once what is wrong with the topic, and once that it is over.
 */
public final class TopicWatch {
  private static final Logger LOG = Logger.getLogger(TopicWatch.class);
  private static final Duration WHILE_WELL = Duration.ofSeconds(5);
  private static final Duration WHILE_TROUBLED = Duration.ofSeconds(1);

  private final String topic;
  private final AclOperation use;
  private final Supplier<TopicState> lookUp;
  private final Executor executor;
  private final Consumer<TopicState> onChange;

  private @Nullable TopicState state;
  private @Nullable String trouble;
  private boolean looking;
  private boolean unanswered;
  private long dueAt = System.nanoTime();

  TopicWatch(
      String topic,
      AclOperation use,
      Supplier<TopicState> lookUp,
      Executor executor,
      Consumer<TopicState> onChange) {
    this.topic = topic;
    this.use = use;
    this.lookUp = lookUp;
    this.executor = executor;
    this.onChange = onChange;
  }

  /** Empty while the topic is unknown, refused or out of reach. */
  public synchronized Optional<TopicState> state() {
    if (!looking && System.nanoTime() - dueAt >= 0) {
      executor.execute(this::look);
      looking = true;
    }
    return Optional.ofNullable(state);
  }

  /** Takes the topic out of use until Kafka describes it as usable again. */
  public synchronized void refuse(RuntimeException failure) {
    state = null;
    report(explain(failure));
  }

  private void look() {
    try {
      TopicState found = lookUp.get();
      if (accept(found)) {
        onChange.accept(found);
      }
    } catch (RuntimeException e) {
      miss(e);
    } finally {
      synchronized (this) {
        looking = false;
      }
    }
  }

  private synchronized boolean accept(TopicState found) {
    boolean changed = !found.equals(state);
    state = found;
    unanswered = false;
    report(
        found.live().size() == found.partitions()
            ? null
            : "has no leader for the partitions %s. What must use those waits, and the rest goes on."
                .formatted(found.without(found.live())));
    return changed;
  }

  /** One question may have gone to the one broker that is silent, so it takes two to give up. */
  private synchronized void miss(RuntimeException failure) {
    if (unanswered || !(failure instanceof RetriableException)) {
      refuse(failure);
    }
    unanswered = true;
  }

  private void report(@Nullable String now) {
    if (!Objects.equals(now, trouble)) {
      if (now == null) {
        LOG.infof("The topic %s works again", topic);
      } else {
        LOG.warnf("The topic %s %s", topic, now);
      }
    }
    trouble = now;
    dueAt = System.nanoTime() + (now == null ? WHILE_WELL : WHILE_TROUBLED).toNanos();
  }

  private String explain(RuntimeException failure) {
    if (failure instanceof TopicAuthorizationException) {
      return "waits, because Cartage is not authorized to use it. Give Cartage's principal an ACL that allows %s on it."
          .formatted(use);
    }
    if (failure instanceof UnknownTopicOrPartitionException) {
      return "waits, because it is missing and could not be made. Make it, or give Cartage's principal an ACL that allows CREATE.";
    }
    if (failure instanceof InvalidReplicationFactorException) {
      return "waits, because it cannot be made. Add brokers, or lower cartage.topics.replication. "
          + failure.getMessage();
    }
    if (failure instanceof TimeoutException) {
      return "waits, because Kafka does not answer.";
    }
    return "waits, because of "
        + failure
        + (failure.getCause() == null ? "" : ": " + failure.getCause());
  }
}
