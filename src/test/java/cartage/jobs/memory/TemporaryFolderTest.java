package cartage.jobs.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import cartage.cache.TemporaryFileException;
import cartage.cache.TemporaryFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class TemporaryFolderTest {
  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsNamedWithTheFolderAndTheRemedy() throws IOException {
    try (FileChannel full = FileChannel.open(Path.of("/dev/full"), StandardOpenOption.WRITE)) {
      Throwable failure =
          catchThrowable(() -> TemporaryFiles.write(full, ByteBuffer.allocate(1), 0));

      assertThat(TemporaryFileException.behind(new IllegalStateException(failure)).orElseThrow())
          .hasMessageContainingAll(
              TemporaryFiles.folder() + " is full", "Make room", "java.io.tmpdir");
    }
  }

  @Test
  void onlyTheFoldersOwnFailuresCount() {
    var denied = new AccessDeniedException("file");

    assertThat(TemporaryFileException.behind(new UncheckedIOException(denied))).isEmpty();
    assertThat(
            TemporaryFileException.behind(
                    new UncheckedIOException(new TemporaryFileException(denied)))
                .orElseThrow())
        .hasMessageContaining("may not be written to");
  }
}
