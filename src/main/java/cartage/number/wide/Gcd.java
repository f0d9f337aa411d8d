package cartage.number.wide;

import java.math.BigInteger;

/**
 * Lehmer's greatest common divisor (Knuth, The Art of Computer Programming, algorithm 4.5.2L).
 * Euclid's steps are found from the leading 62 bits, and applied to the whole numbers some twenty
 * at a time. {@link BigInteger#gcd} takes a pass for each bit or two, and cannot be stopped.
 */
public final class Gcd {
  private static final int LEADING_BITS = 62;
  private static final int SHORT_BITS = 256;

  private Gcd() {}

  public static BigInteger of(BigInteger one, BigInteger other) {
    BigInteger u = one.abs().max(other.abs());
    BigInteger v = one.abs().min(other.abs());
    while (v.bitLength() > SHORT_BITS) {
      ArithmeticMeter.countWide(u.bitLength());
      int shift = u.bitLength() - LEADING_BITS;
      long x = u.shiftRight(shift).longValue();
      long y = v.shiftRight(shift).longValue();
      // The steps so far take (u, v) to (a u + b v, c u + d v).
      long a = 1;
      long b = 0;
      long c = 0;
      long d = 1;
      while (y + c != 0 && y + d != 0 && (x + a) / (y + c) == (x + b) / (y + d)) {
        long quotient = (x + a) / (y + c);
        long nextC = a - quotient * c;
        long nextD = b - quotient * d;
        long nextY = x - quotient * y;
        a = c;
        b = d;
        x = y;
        c = nextC;
        d = nextD;
        y = nextY;
      }
      BigInteger nextV = b == 0 ? u.mod(v) : combination(c, u, d, v);
      u = b == 0 ? v : combination(a, u, b, v);
      v = nextV;
    }
    return u.gcd(v);
  }

  private static BigInteger combination(long a, BigInteger u, long b, BigInteger v) {
    return u.multiply(BigInteger.valueOf(a)).add(v.multiply(BigInteger.valueOf(b)));
  }

  /** Euclid's own steps, for two numbers above {@link Long#MIN_VALUE}. */
  public static long of(long one, long other) {
    return other == 0 ? Math.abs(one) : of(other, one % other);
  }
}
