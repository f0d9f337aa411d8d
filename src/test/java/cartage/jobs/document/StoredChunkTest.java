package cartage.jobs.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StoredChunkTest {
  /** Stored data depends on these bytes. */
  @Test
  void theShortFormsAreFixed() {
    assertThat(small(DocumentKind.REQUEST, "[10, 2.5]x").content())
        .asHexString()
        .isEqualTo("B10AE2D5CF78");
    assertThat(small(DocumentKind.RESULT, "{\"from\":\"A\",\"to\":\"B\"}").content())
        .asString(UTF_8)
        .isEqualTo("{\1A\2B\"}");
  }

  @Test
  void whatWouldGrowOrBeMisreadIsKeptAsItIs() {
    assertThat(small(DocumentKind.REQUEST, "{\"name\": \"words\"}").encoding()).isNull();
    assertThat(small(DocumentKind.RESULT, "{\n\"from\":\"A\"}").encoding()).isNull();
  }

  @ParameterizedTest
  @EnumSource(names = {"REQUEST", "RESULT"})
  void anyMixOfPhrasesNumbersAndOtherBytesComesBack(DocumentKind kind) {
    Random random = new Random(1);
    int encoded = 0;
    for (int round = 0; round < 5000; round++) {
      var text = new ByteArrayOutputStream();
      for (int part = random.nextInt(8); part > 0; part--) {
        String phrase = ResultPhrases.ALL.get(random.nextInt(ResultPhrases.ALL.size()));
        switch (random.nextInt(4)) {
          case 0 -> text.write(random.nextInt(256));
          case 1 ->
              text.writeBytes(
                  phrase
                      .substring(0, Math.min(phrase.length(), random.nextInt(30)))
                      .getBytes(UTF_8));
          default -> text.writeBytes(("[" + random.nextLong() + "], ").getBytes(UTF_8));
        }
      }
      StoredChunk stored = StoredChunk.ofSmall(kind, text.toByteArray());
      assertThat(stored.decode()).isEqualTo(text.toByteArray());
      encoded += stored.encoding() == null ? 0 : 1;
    }
    assertThat(encoded).isGreaterThan(2500);
  }

  private static StoredChunk small(DocumentKind kind, String text) {
    return StoredChunk.ofSmall(kind, text.getBytes(UTF_8));
  }
}
