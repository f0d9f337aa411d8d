package cartage.format.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import cartage.cache.RereadableBytes;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.jspecify.annotations.Nullable;

/**
 * How a text file's bytes become characters.
 *
 * @param guessed whether the file leaves room for doubt
 * @param mixed whether the file is UTF-8 with stray bytes of Windows-1252 in it
 */
public record Encoding(Charset charset, boolean guessed, boolean mixed) {
  private static final int SAMPLE = 1024;
  private static final int WORDS = 1 << 13;
  private static final long HIGH_BITS = 0x8080_8080_8080_8080L;

  /**
   * A byte-order mark decides, then the user's choice, then the bytes if they are Unicode. A
   * content type's charset comes only after those, since many clients send a default whatever the
   * file is.
   */
  public static Encoding detect(
      RereadableBytes file, @Nullable Charset chosen, @Nullable Charset declared)
      throws IOException {
    byte[] start;
    Charset known;
    try (BOMInputStream in = withoutMark(file.open())) {
      known = in.hasBOM() ? Charset.forName(in.getBOMCharsetName()) : chosen;
      start = in.readNBytes(SAMPLE);
    }
    known = known == null ? unmarkedUtf16(start) : known;
    if (known != null && !known.equals(UTF_8)) {
      return new Encoding(known, false, false);
    }
    if (isAscii(file) || decodes(file, UTF_8)) {
      return new Encoding(UTF_8, false, false);
    }
    if (known == null
        && declared != null
        && !declared.equals(ISO_8859_1)
        && decodes(file, declared)) {
      return new Encoding(declared, false, false);
    }
    byte[] foreign = CodePages.foreignWords(file);
    if (known != null || CodePages.isMostlyUtf8(foreign)) {
      return new Encoding(UTF_8, true, true);
    }
    Charset likely = CodePages.guess(foreign);
    return new Encoding(decodes(file, likely) ? likely : ISO_8859_1, true, false);
  }

  /** Reading raises {@link CharacterCodingException} at bytes that are not of this encoding. */
  public Reader open(RereadableBytes file) throws IOException {
    return new InputStreamReader(
        withoutMark(file.open()), mixed ? new MixedEncodingDecoder() : charset.newDecoder());
  }

  private static BOMInputStream withoutMark(InputStream in) throws IOException {
    return BOMInputStream.builder()
        .setInputStream(in)
        .setByteOrderMarks(
            ByteOrderMark.UTF_8,
            ByteOrderMark.UTF_16LE,
            ByteOrderMark.UTF_16BE,
            ByteOrderMark.UTF_32LE,
            ByteOrderMark.UTF_32BE)
        .get();
  }

  /** A table is mostly digits and separators, so in UTF-16 most second bytes are zero. */
  private static @Nullable Charset unmarkedUtf16(byte[] start) {
    int[] zeros = new int[2];
    for (int at = 0; at < start.length; at++) {
      zeros[at % 2] += start[at] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= start.length / 8) {
      return null;
    }
    return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
  }

  /** Looks at eight bytes at a time, which is many times as quick as decoding them. */
  private static boolean isAscii(RereadableBytes file) throws IOException {
    long[] words = new long[(int) Math.min(WORDS, file.size() / Long.BYTES + 1)];
    byte[] block = new byte[words.length * Long.BYTES];
    try (InputStream in = file.open()) {
      // What a short block leaves of the one before is known to be ASCII.
      while (in.readNBytes(block, 0, block.length) > 0) {
        ByteBuffer.wrap(block).order(ByteOrder.nativeOrder()).asLongBuffer().get(words);
        if ((union(words) & HIGH_BITS) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  private static long union(long[] words) {
    long bits = 0;
    for (long word : words) {
      bits |= word;
    }
    return bits;
  }

  private static boolean decodes(RereadableBytes file, Charset charset) throws IOException {
    try (Reader text = new InputStreamReader(file.open(), charset.newDecoder())) {
      text.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException other) {
      return false;
    }
  }
}
