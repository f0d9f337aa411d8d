package cartage.format.cell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Random;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongStoreTest {
  /** The values fill 147 pages, so the lists spill at once, after growing, and not at all. */
  @ParameterizedTest
  @ValueSource(ints = {0, 50, 1000})
  void givesBackWhatWasAddedAndThenItsPages(int spare) throws IOException {
    Random random = new Random(spare);
    long[] values = random.longs(300_001).toArray();
    Semaphore pages = new Semaphore(spare);
    try (LongStore store = new LongStore(pages)) {
      for (int size = 1; size <= values.length; size++) {
        store.add(values[size - 1]);
        if (size % 37 == 0) {
          int index = random.nextInt(size);
          assertThat(store.get(index)).isEqualTo(values[index]);
          assertThat(store.get(size - 1)).isEqualTo(values[size - 1]);
        }
      }
      long[] downColumns = new long[values.length];
      for (int column = 0; column < 1000; column++) {
        for (int index = column; index < values.length; index += 1000) {
          downColumns[index] = store.get(index);
        }
      }
      assertThat(downColumns).isEqualTo(values);
      assertThat(store.countWhile(5, 200_000, value -> value != values[123_456]))
          .isEqualTo(123_451);
      assertThat(store.countWhile(2047, values.length - 2047, value -> true))
          .isEqualTo(values.length - 2047);
      assertThat(pages.availablePermits() < spare).isEqualTo(spare > 0);
    }
    assertThat(pages.availablePermits()).isEqualTo(spare);
  }
}
