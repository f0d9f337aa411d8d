package cartage.api.topic;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartage.cache.TemporaryFileException;
import cartage.format.input.InputException;
import cartage.jobs.JobError;
import cartage.jobs.JobException;
import cartage.jobs.event.Events;
import cartage.jobs.event.Rejection;
import cartage.jobs.kafka.TopicState;
import cartage.jobs.memory.Content;
import cartage.jobs.memory.Spool;
import cartage.jobs.memory.TemporaryFolderWatch;
import cartage.jobs.sql.StorageException;
import cartage.jobs.submit.BatchIntake;
import cartage.jobs.submit.IdempotencyKey;
import cartage.jobs.submit.JobIntake;
import cartage.jobs.submit.Submitter;
import cartage.jobs.submit.Upload;
import cartage.jobs.trace.MessageSpans;
import cartage.problem.Fault;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Turns a record of a request topic into a job, a batch or a rejection. */
@Singleton
final class RecordIntake {
  private static final Logger LOG = Logger.getLogger(RecordIntake.class);

  /** Bytes that are not UTF-8 all read as U+FFFD, so different keys would pass for one. */
  private static final Pattern KEY_FORM = Pattern.compile("[^\\p{Cntrl}\\x{FFFD}]{1,255}");

  /** Keeps a rejection far below the largest record that Kafka takes. */
  private static final int MAX_TEXT_LENGTH = 1000;

  private final JobIntake jobs;
  private final MessageSpans spans;
  private final BatchIntake batches;
  private final Events events;
  private final Counter lost;
  private final TemporaryFolderWatch folder;

  RecordIntake(
      JobIntake jobs,
      BatchIntake batches,
      Events events,
      MessageSpans spans,
      MeterRegistry meters,
      TemporaryFolderWatch folder) {
    this.folder = folder;
    this.spans = spans;
    this.lost =
        Counter.builder("cartage.requests.lost")
            .description("Records of request topics that Kafka deleted before they were read")
            .register(meters);
    this.jobs = jobs;
    this.batches = batches;
    this.events = events;
  }

  /** Returns false if the record must wait: the queue is full, or memory or disk is short. */
  boolean take(String tenant, ConsumerRecord<byte[], byte[]> request) {
    return spans.process(request, () -> submitOrReject(tenant, request));
  }

  private boolean submitOrReject(String tenant, ConsumerRecord<byte[], byte[]> request) {
    String key =
        request.key() == null || request.key().length == 0
            ? null
            : new String(request.key(), UTF_8);
    if (key != null && !KEY_FORM.matcher(key).matches()) {
      reject(
          tenant,
          request,
          null,
          JobError.of(
              "invalid",
              "The record's key must be UTF-8 text of up to 255 characters, with no control character."));
      return true;
    }
    try {
      submit(tenant, request, Objects.requireNonNullElse(key, identity(request)));
    } catch (RuntimeException e) {
      if (StorageException.isOutage(e)) {
        throw e;
      }
      Optional<TemporaryFileException> noFolder = TemporaryFileException.behind(e);
      noFolder.ifPresent(failure -> folder.failed(failure, false));
      if (noFolder.isPresent()
          || (e instanceof JobException refusal && refusal.reason().isTransient())) {
        return false;
      }
      reject(tenant, request, key, errorOf(e, request));
    }
    return true;
  }

  /** Tells the tenant and the operator that the offsets in [from, to) went unread. */
  void reportLost(String tenant, TopicState topic, int partition, long from, long to) {
    String place = topic.name() + "/" + partition + "/" + from;
    String message =
        "Kafka deleted the records at offsets %d to %d of partition %d of %s before they were read. Send those requests again."
            .formatted(from, to - 1, partition, topic.name());
    events.reject(
        UUID.nameUUIDFromBytes((place + "-" + to + "@" + topic.id()).getBytes(UTF_8)),
        tenant,
        place,
        new Rejection(topic.name(), partition, from, null, JobError.of("lost", message)));
    LOG.errorf("A gap in offsets: %s", message);
    lost.increment((double) (to - from));
  }

  private void submit(String tenant, ConsumerRecord<byte[], byte[]> request, String key) {
    String type = contentType(request);
    boolean batch =
        type != null && type.toLowerCase(Locale.ROOT).startsWith("application/x-ndjson");
    try (Spool spool = new Spool()) {
      Content value =
          spool.append(out -> out.write(Objects.requireNonNullElse(request.value(), new byte[0])));
      // The key is the one that HTTP would make, so that a pipeline can fall back on that.
      var submitter =
          new Submitter(
              tenant,
              IdempotencyKey.of(key, batch ? "/v1/batches" : "/v1/jobs", Map.of(), List.of(value)));
      if (batch) {
        batches.submit(submitter, new Upload(value, type, null), BatchIntake.OnInvalid.REFUSE);
      } else {
        jobs.submit(submitter, List.of(new Upload(value, type, null)), Map.of());
      }
    }
  }

  private static @Nullable String contentType(ConsumerRecord<byte[], byte[]> request) {
    String type = null;
    for (Header header : request.headers()) {
      if (header.key().equalsIgnoreCase("content-type") && header.value() != null) {
        type = new String(header.value(), UTF_8);
      }
    }
    return type;
  }

  private void reject(
      String tenant, ConsumerRecord<byte[], byte[]> request, @Nullable String key, JobError error) {
    events.reject(
        UUID.nameUUIDFromBytes(identity(request).getBytes(UTF_8)),
        tenant,
        Objects.requireNonNullElse(key, identity(request)),
        new Rejection(request.topic(), request.partition(), request.offset(), key, error));
  }

  private static JobError errorOf(
      RuntimeException failure, ConsumerRecord<byte[], byte[]> request) {
    String message = shortened(String.valueOf(failure.getMessage()));
    if (failure instanceof InputException refusal) {
      return new JobError(
          "invalid",
          message,
          refusal.faults().stream()
              .map(fault -> new Fault(shortened(fault.pointer()), shortened(fault.detail())))
              .toList());
    }
    if (failure instanceof JobException refusal) {
      return JobError.of(
          refusal.reason().name().toLowerCase(Locale.ROOT).replace('_', '-'), message);
    }
    LOG.errorf(failure, "The record %s could not be taken", identity(request));
    return JobError.of("internal", "The server met an error of its own. Its log has the details.");
  }

  /**
   * Stands in for a missing key. The time tells a record from one in the same place before a wipe.
   */
  private static String identity(ConsumerRecord<byte[], byte[]> request) {
    return request.topic()
        + "/"
        + request.partition()
        + "/"
        + request.offset()
        + "@"
        + request.timestamp();
  }

  private static String shortened(String text) {
    return StringUtils.abbreviate(text, MAX_TEXT_LENGTH);
  }
}
