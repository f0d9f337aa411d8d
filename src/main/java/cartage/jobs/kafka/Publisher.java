package cartage.jobs.kafka;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.ClusterAuthorizationException;
import org.apache.kafka.common.errors.InvalidProducerEpochException;
import org.apache.kafka.common.errors.OutOfOrderSequenceException;
import org.apache.kafka.common.errors.UnsupportedVersionException;
import org.jspecify.annotations.Nullable;

/** A Kafka producer that never blocks its caller, and is replaced if it breaks. */
final class Publisher {
  /** How many records Kafka acknowledged before the first that it did not, and why it did not. */
  record SendReceipt(int acknowledged, @Nullable Throwable failure) {}

  private final Supplier<Producer<byte[], byte[]>> factory;
  private final Executor executor;
  private @Nullable Producer<byte[], byte[]> producer;

  Publisher(Supplier<Producer<byte[], byte[]>> factory, Executor executor) {
    this.factory = factory;
    this.executor = executor;
  }

  CompletableFuture<SendReceipt> send(List<ProducerRecord<byte[], byte[]>> records) {
    return CompletableFuture.supplyAsync(() -> handOver(records), executor)
        .thenCompose(Function.identity())
        .exceptionally(
            failure ->
                new SendReceipt(0, failure.getCause() == null ? failure : failure.getCause()))
        .thenApplyAsync(this::checked, executor);
  }

  synchronized Producer<byte[], byte[]> connect() {
    if (producer == null) {
      producer = factory.get();
    }
    return producer;
  }

  /** Fails whatever is not sent within the time. The next send has a new producer. */
  synchronized void disconnect(Duration patience) {
    if (producer != null) {
      producer.close(patience);
      producer = null;
    }
  }

  private CompletableFuture<SendReceipt> handOver(List<ProducerRecord<byte[], byte[]>> records) {
    Producer<byte[], byte[]> connected = connect();
    List<CompletableFuture<@Nullable Exception>> answers = new ArrayList<>();
    for (ProducerRecord<byte[], byte[]> message : records) {
      var answer = new CompletableFuture<@Nullable Exception>();
      answers.add(answer);
      connected.send(message, (place, failure) -> answer.complete(failure));
      // Those behind a failed record would overtake it, or each wait as long as it did.
      if (answer.getNow(null) != null) {
        break;
      }
    }
    return CompletableFuture.allOf(answers.toArray(CompletableFuture<?>[]::new))
        .thenApply(
            all -> {
              int good = (int) answers.stream().takeWhile(answer -> answer.join() == null).count();
              return new SendReceipt(
                  good, good == answers.size() ? null : answers.get(good).join());
            });
  }

  /** These leave a producer failing every send, even once their cause is gone. */
  private SendReceipt checked(SendReceipt receipt) {
    if (ExceptionUtils.stream(receipt.failure()).anyMatch(Publisher::isFatal)) {
      disconnect(Duration.ZERO);
    }
    return receipt;
  }

  private static boolean isFatal(Throwable failure) {
    return failure instanceof ClusterAuthorizationException
        || failure instanceof AuthenticationException
        || failure instanceof UnsupportedVersionException
        || failure instanceof OutOfOrderSequenceException
        || failure instanceof InvalidProducerEpochException;
  }
}
