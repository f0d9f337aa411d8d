package cartage.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartage.cache.TemporaryFileException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputMessagesTest {
  @Test
  void aMappingInAnotherEncodingIsNamedAsSuch(@TempDir Path folder) throws IOException {
    Path mapping = Files.writeString(folder.resolve("roles.json"), "{}", UTF_16);
    assertThat(Run.of("solve", "examples/british-depots.csv", "--mapping", mapping).err())
        .contains("roles.json: it is not UTF-8. Save it");
  }

  @Test
  void aFaultOfTheTemporaryFolderIsToldWithItsRemedy() {
    var said = new ByteArrayOutputStream();
    var out = new PrintStream(said, true, UTF_8);
    new FailureHandler(new Terminal(InputStream.nullInputStream(), out, out, Map.of()))
        .failed(new TemporaryFileException(new AccessDeniedException("file")));
    assertThat(said.toString(UTF_8))
        .startsWith("cartage: The temporary folder ")
        .contains("java.io.tmpdir");
  }
}
