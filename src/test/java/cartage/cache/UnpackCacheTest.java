package cartage.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnpackCacheTest {
  @Test
  void aFailureOfAnyKindLeavesNothingBehind(@TempDir Path cache) {
    UnpackCache.Unpacker failing =
        folder -> {
          Files.createFile(folder.resolve("half"));
          throw new IllegalStateException("damaged");
        };
    assertThatThrownBy(() -> UnpackCache.once(cache.resolve("natives"), failing))
        .hasMessage("damaged");
    assertThat(cache).isEmptyDirectory();
  }
}
