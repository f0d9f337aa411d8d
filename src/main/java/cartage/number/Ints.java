package cartage.number;

/** Numbers that are 32-bit multiples of one unit. The array is shared: nobody may write to it. */
public final class Ints extends NumberArray.Scaled {
  private final int[] units;

  Ints(int[] units, Rational unit, long magnitude) {
    super(unit, magnitude);
    this.units = units;
  }

  public static Ints of(int[] units, Rational unit) {
    long magnitude = 0;
    for (int entry : units) {
      magnitude = Math.max(magnitude, Math.abs((long) entry));
    }
    return new Ints(units, unit, magnitude);
  }

  public int[] units() {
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
      into[k] = units[from + k] * factor;
    }
  }

  @Override
  public long bytes() {
    return (long) Integer.BYTES * units.length;
  }
}
