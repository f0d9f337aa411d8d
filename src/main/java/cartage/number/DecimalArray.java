package cartage.number;

import java.math.BigDecimal;

/** Decimals too far apart to share a unit: each has its own digits and scale. */
final class DecimalArray implements NumberArray {
  private final long[] digits;
  private final byte[] scales;

  DecimalArray(long[] digits, byte[] scales) {
    this.digits = digits;
    this.scales = scales;
  }

  @Override
  public int size() {
    return digits.length;
  }

  @Override
  public Rational get(int index) {
    return Rational.of(BigDecimal.valueOf(digits[index], scales[index]));
  }

  @Override
  public void approximate(int from, int count, double[] into) {
    for (int k = 0; k < count; k++) {
      into[k] = (double) digits[from + k] * PowersOfTen.approximate(-scales[from + k]);
    }
  }

  @Override
  public long bytes() {
    return (Long.BYTES + 1L) * digits.length;
  }
}
