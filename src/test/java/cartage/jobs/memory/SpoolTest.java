package cartage.jobs.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpoolTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 262_143, 262_144, 262_145, 1_000_000})
  void whatIsWrittenIsReadBackWholeAndInSlices(int size) throws IOException {
    Random random = new Random(size);
    byte[] bytes = new byte[size];
    random.nextBytes(bytes);
    try (Spool spool = new Spool()) {
      for (int at = 0; at < size; ) {
        spool.output().write(bytes[at++]);
        int count = Math.min(size - at, random.nextInt(300_000));
        spool.output().write(bytes, at, count);
        at += count;
      }
      assertThat(spool.open().readAllBytes()).isEqualTo(bytes);
      assertThat(spool.slice(size / 5, size).slice(size / 5, size / 2).open().readAllBytes())
          .isEqualTo(Arrays.copyOfRange(bytes, 2 * (size / 5), size / 5 + size / 2));
    }
  }
}
