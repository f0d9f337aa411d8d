package cartage.number;

import java.util.Arrays;

/** Numbers that are 64-bit multiples of one unit. The array is shared: nobody may write to it. */
public final class Longs extends NumberArray.Scaled {
  private final long[] units;

  Longs(long[] units, Rational unit, long magnitude) {
    super(unit, magnitude);
    this.units = units;
  }

  public static Longs of(long[] units, Rational unit) {
    return new Longs(units, unit, Arrays.stream(units).map(Math::absExact).max().orElse(0));
  }

  public long[] units() {
    return units;
  }

  @Override
  public long units(int index) {
    return units[index];
  }

  @Override
  public int size() {
    return units.length;
  }

  @Override
  public void approximate(int from, int count, double[] into) {
    double factor = unit().doubleValue();
    for (int k = 0; k < count; k++) {
      into[k] = (double) units[from + k] * factor;
    }
  }

  @Override
  public long bytes() {
    return (long) Long.BYTES * units.length;
  }
}
