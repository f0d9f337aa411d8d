package cartage.number.wide;

import org.jspecify.annotations.Nullable;

/**
 * Runs a check now and then while this thread computes with exact numbers.
 *
 * <p>A loop can pace its checks by its turns only if each turn is cheap. One exact operation takes
 * from nanoseconds to many milliseconds, as its numbers grow, so these are counted where they are
 * done. That covers every loop at once.
 */
public final class ArithmeticMeter implements AutoCloseable {
  /** It may throw, from within any operation. */
  public interface Check {
    /** Told whether most of the work since the last check was on wide numbers. */
    void run(boolean wide);
  }

  /**
   * A thread that holds its meter itself. Any other looks it up for each operation, which is
   * slower.
   */
  public static final class MeteredThread extends Thread {
    private @Nullable ArithmeticMeter meter;

    public MeteredThread(Runnable work, String name) {
      super(work, name);
    }
  }

  /** A unit is an operation on short decimals. This many take under a millisecond. */
  private static final int UNITS_BETWEEN_CHECKS = 1 << 14;

  private static final int UNITS_PER_WIDE_WORD = 16;

  private static final ThreadLocal<@Nullable ArithmeticMeter> CURRENT = new ThreadLocal<>();

  private final @Nullable ArithmeticMeter outer = current();
  private final Check check;
  private long shortUnits;
  private long wideUnits;

  private ArithmeticMeter(Check check) {
    this.check = check;
  }

  /** Meters this thread until it is closed. */
  public static ArithmeticMeter start(Check check) {
    var meter = new ArithmeticMeter(check);
    setCurrent(meter);
    return meter;
  }

  public static void countShort() {
    add(1, 0);
  }

  /** Counts an operation on numbers of about so many bits. */
  public static void countWide(int bits) {
    add(0, UNITS_PER_WIDE_WORD * (1L + bits / Long.SIZE));
  }

  @Override
  public void close() {
    setCurrent(outer);
  }

  private static @Nullable ArithmeticMeter current() {
    return Thread.currentThread() instanceof MeteredThread own ? own.meter : CURRENT.get();
  }

  private static void setCurrent(@Nullable ArithmeticMeter meter) {
    if (Thread.currentThread() instanceof MeteredThread own) {
      own.meter = meter;
    } else {
      CURRENT.set(meter);
    }
  }

  private static void add(long shortUnits, long wideUnits) {
    ArithmeticMeter meter = current();
    if (meter != null) {
      meter.shortUnits += shortUnits;
      meter.wideUnits += wideUnits;
      if (meter.shortUnits + meter.wideUnits >= UNITS_BETWEEN_CHECKS) {
        meter.runCheck();
      }
    }
  }

  private void runCheck() {
    boolean wide = wideUnits > shortUnits;
    shortUnits = 0;
    wideUnits = 0;
    try {
      check.run(wide);
    } catch (RuntimeException stop) {
      // A class whose initialiser throws is broken for good, so there the next check must do.
      if (StackWalker.getInstance()
          .walk(frames -> frames.noneMatch(frame -> frame.getMethodName().equals("<clinit>")))) {
        throw stop;
      }
    }
  }
}
