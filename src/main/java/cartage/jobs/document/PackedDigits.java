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
    byte[] packed = new byte[text.length + 1];
    int size = 0;
    int pending = 0;
    int pendingBits = 0;
    for (int at = 0; at < text.length && size < text.length; at++) {
      int next = Byte.toUnsignedInt(text[at]);
      if (CODES[next] == ESCAPE) {
        pending = pending << 12 | ESCAPE << Byte.SIZE | next;
        packed[size++] = (byte) (pending >> (pendingBits + 4));
      } else {
        pending = pending << 4 | CODES[next];
      }
      pendingBits ^= 4;
      if (pendingBits == 0) {
        packed[size++] = (byte) pending;
      }
    }
    if (pendingBits > 0 && size < text.length) {
      packed[size++] = (byte) (pending << 4 | ESCAPE);
    }
    return size < text.length ? Arrays.copyOf(packed, size) : null;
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
