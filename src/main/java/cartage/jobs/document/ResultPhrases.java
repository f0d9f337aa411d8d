package cartage.jobs.document;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Halves a result by writing a control character for each of its commonest phrases. JSON on one
 * line has no such character of its own. Unlike real compression, SQL can undo this, which the
 * analysts' views need.
 */
final class ResultPhrases {
  /**
   * Character n stands for the nth. Each starts with a quote, and the first that matches is taken.
   * Stored results and the SQL function {@code expand_phrases} depend on this list.
   */
  static final List<String> ALL =
      List.of(
          "\"from\":\"",
          "\",\"to\":\"",
          "\",\"quantity\":",
          "\"unitCost\":",
          "\"fuzzyQuantity\":[",
          "\"outcome\":\"optimal\",\"method\":\"",
          "\",\"ranking\":\"",
          "\",\"totalCost\":",
          "\"fuzzyCost\":[",
          "\"fullyFuzzyCost\":[",
          "\"optimalCost\":",
          "\"gap\":0,\"bound\":",
          "\"proof\":\"certificate\",\"shipments\":[",
          "\"unusedSupply\":",
          "\"unmetDemand\":{},\"extraSupply\":{},\"extraDelivery\":{}",
          "\"prices\":{\"sources\":[",
          "\"destinations\":[",
          "\"sourceNames\":[\"",
          "\"destinationNames\":[\"",
          "\"verified\":true,\"iterations\":",
          "\"solveMillis\":",
          "\"warnings\":[",
          "\",\"",
          "\"place\":\"",
          "\"period\":\"",
          "\"product\":\"",
          "\"distance\":",
          "\"drawn\":",
          "\"delivered\":",
          "\"unmetDemand\":");

  private static final byte[][] BYTES =
      ALL.stream().map(phrase -> phrase.getBytes(StandardCharsets.US_ASCII)).toArray(byte[][]::new);

  /** For each byte, the phrases that have it after their quote, as a set of bits. */
  private static final int[] CANDIDATES = new int[1 << Byte.SIZE];

  static {
    for (int phrase = 0; phrase < BYTES.length; phrase++) {
      CANDIDATES[BYTES[phrase][1]] |= 1 << phrase;
    }
  }

  private ResultPhrases() {}

  /** Null if the text has a character that would be taken for a phrase. */
  static byte @Nullable [] shorten(byte[] text) {
    byte[] shortened = new byte[text.length];
    int size = 0;
    for (int at = 0; at < text.length; ) {
      byte next = text[at];
      if (isCode(next)) {
        return null;
      }
      int phrase = next == '"' && at + 1 < text.length ? phraseAt(text, at) : -1;
      shortened[size++] = phrase < 0 ? next : (byte) (phrase + 1);
      at += phrase < 0 ? 1 : BYTES[phrase].length;
    }
    return Arrays.copyOf(shortened, size);
  }

  static byte[] expand(byte[] shortened) {
    int size = 0;
    for (byte next : shortened) {
      size += isCode(next) ? BYTES[next - 1].length : 1;
    }
    byte[] text = new byte[size];
    int at = 0;
    for (byte next : shortened) {
      if (isCode(next)) {
        byte[] phrase = BYTES[next - 1];
        System.arraycopy(phrase, 0, text, at, phrase.length);
        at += phrase.length;
      } else {
        text[at++] = next;
      }
    }
    return text;
  }

  private static boolean isCode(byte value) {
    return value > 0 && value <= BYTES.length;
  }

  private static int phraseAt(byte[] text, int at) {
    for (int left = CANDIDATES[Byte.toUnsignedInt(text[at + 1])]; left != 0; left &= left - 1) {
      int phrase = Integer.numberOfTrailingZeros(left);
      int length = BYTES[phrase].length;
      if (Arrays.equals(text, at, Math.min(at + length, text.length), BYTES[phrase], 0, length)) {
        return phrase;
      }
    }
    return -1;
  }
}
