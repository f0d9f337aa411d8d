package cartage.jobs.document;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Halves a request, which is mostly numbers, by writing each digit, bracket and comma in four bits.
 * Any other byte takes twelve. LZ4 finds too few repeats in numbers, and deflate takes a tenth of a
 * small job's time to save little more.
 */
final class PackedDigits {
  /** Code n stands for the nth. Stored requests depend on it. */
  private static final String COMMON = "0123456789,[]. ";

  /** The next two codes are a byte. At the very end, it only fills the last byte. */
  private static final int ESCAPE = 15;

  private static final byte[] CODES = new byte[1 << Byte.SIZE];

  static {
    Arrays.fill(CODES, (byte) ESCAPE);
    for (int code = 0; code < COMMON.length(); code++) {
      CODES[COMMON.charAt(code)] = (byte) code;
    }
  }

  private PackedDigits() {}

  /** Null if that saves nothing. */
  static byte @Nullable [] pack(byte[] text) {
    byte[] codes = new byte[3 * text.length + 1];
    int count = 0;
    for (byte next : text) {
      byte code = CODES[Byte.toUnsignedInt(next)];
      codes[count++] = code;
      if (code == ESCAPE) {
        codes[count++] = (byte) (next >> 4 & 0xF);
        codes[count++] = (byte) (next & 0xF);
      }
    }
    codes[count] = ESCAPE;
    byte[] packed = new byte[(count + 1) / 2];
    for (int at = 0; at < packed.length; at++) {
      packed[at] = (byte) (codes[2 * at] << 4 | codes[2 * at + 1]);
    }
    return packed.length < text.length ? packed : null;
  }

  static byte[] unpack(byte[] packed) {
    int count = 2 * packed.length;
    byte[] text = new byte[count];
    int size = 0;
    for (int at = 0; at < count; ) {
      int code = code(packed, at++);
      if (code != ESCAPE) {
        text[size++] = (byte) COMMON.charAt(code);
      } else if (at < count) {
        text[size++] = (byte) (code(packed, at) << 4 | code(packed, at + 1));
        at += 2;
      }
    }
    return Arrays.copyOf(text, size);
  }

  private static int code(byte[] packed, int at) {
    return packed[at / 2] >> (at % 2 == 0 ? 4 : 0) & 0xF;
  }
}
