package cartage.number;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;

/** Prints decimals as JSON numbers with no trailing zeros. */
final class DecimalText {
  private static final int MAX_LEADING_ZEROS = 20;

  private DecimalText() {}

  static String of(BigDecimal decimal) {
    BigDecimal value = decimal;
    if (value.scale() == 0) {
      return value.toString();
    }
    if (value.scale() > 0 && Math.max(value.scale(), value.precision()) < PowersOfTen.LONG_DIGITS) {
      return of(value.scaleByPowerOfTen(value.scale()).longValue(), value.scale());
    }
    value = value.stripTrailingZeros();
    return value.scale() - value.precision() > MAX_LEADING_ZEROS
        ? value.toString()
        : value.toPlainString();
  }

  /**
   * A result is mostly short decimals, for which BigDecimal's printing is several times slower. It
   * takes up to 18 digits and 17 places.
   */
  static String of(long digits, int scale) {
    if (scale == 0) {
      return Long.toString(digits);
    }
    byte[] text = new byte[PowersOfTen.LONG_DIGITS + 2];
    int start = text.length;
    long rest = Math.abs(digits);
    for (int place = -scale; place <= 0 || rest > 0; place++, rest /= 10) {
      if (place == 0 && start < text.length) {
        text[--start] = '.';
      }
      if (place >= 0 || start < text.length || rest % 10 > 0) {
        text[--start] = (byte) ('0' + rest % 10);
      }
    }
    if (digits < 0) {
      text[--start] = '-';
    }
    return new String(text, start, text.length - start, StandardCharsets.ISO_8859_1);
  }
}
