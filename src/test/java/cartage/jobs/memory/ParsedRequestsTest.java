package cartage.jobs.memory;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartage.api.Samples;
import cartage.format.json.RequestReader;
import cartage.problem.Request;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ParsedRequestsTest {
  private final Request request = RequestReader.readStored(Samples.small(0).getBytes(UTF_8));
  private final List<UUID> ids = Stream.generate(UUID::randomUUID).limit(3).toList();
  private final AtomicLong nanos = new AtomicLong();
  private final ParsedRequests parsed = new ParsedRequests(100, nanos::get);

  @Test
  void theOldestAreKeptAndEachIsTakenOnce() {
    ids.forEach(id -> parsed.offer(id, request, 50));

    assertThat(parsed.take(ids)).containsOnlyKeys(ids.subList(0, 2)).containsValue(request);
    assertThat(parsed.take(ids)).isEmpty();
    parsed.offer(ids.get(2), request, 100);
    assertThat(parsed.take(ids)).containsOnlyKeys(ids.get(2));
  }

  @Test
  void thoseThatNobodyTakesMakeRoomInTime() {
    parsed.offer(ids.get(0), request, 100);
    nanos.addAndGet(Duration.ofMinutes(1).toNanos());
    parsed.offer(ids.get(1), request, 100);

    assertThat(parsed.take(ids)).containsOnlyKeys(ids.get(1));
  }
}
