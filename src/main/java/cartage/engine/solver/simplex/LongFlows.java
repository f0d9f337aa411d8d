package cartage.engine.solver.simplex;

import cartage.engine.flow.Range;
import cartage.number.NumberArray;
import cartage.number.Rational;
import cartage.problem.Capacities;
import org.jspecify.annotations.Nullable;

/** Flows as 64-bit multiples of one unit. */
final class LongFlows implements Flows {
  /** All quantities together stay below this, so no flow can reach it. */
  private static final double MAX_UNITS = 0x1p60;

  /**
   * A residual capacity with no limit. Flows add to it and take from it, but it stays above half of
   * this.
   */
  private static final long UNLIMITED = 1L << 62;

  private final Arcs arcs;
  private final Capacities capacities;
  private final Rational unit;
  private final Rational perUnit;
  private final long unitsPerCapacityUnit;
  private final long[] residualUp;
  private final long[] residualDown;
  private long pushed;

  private LongFlows(Arcs arcs, Rational perUnit, Rational capacityUnit) {
    this.arcs = arcs;
    this.capacities = arcs.problem().capacities();
    this.perUnit = perUnit;
    this.unit = perUnit.equals(Rational.ONE) ? perUnit : Rational.ONE.dividedBy(perUnit);
    this.unitsPerCapacityUnit = capacityUnit.times(perUnit).toBigDecimal().longValue();
    this.residualUp = new long[arcs.root()];
    this.residualDown = new long[arcs.root()];
  }

  static @Nullable LongFlows ifTheyFit(Arcs arcs, StopCheck stop) {
    Capacities capacities = arcs.problem().capacities();
    if (!(capacities.limits() instanceof NumberArray.Scaled limits)) {
      return null;
    }
    Rational perUnit = refine(Rational.ONE, limits.unit());
    double total =
        limits.unit().times(limits.magnitude()).doubleValue() * capacities.limited().cardinality();
    for (int place = 0; place < arcs.root() && fits(total, perUnit); place++) {
      stop.countPlace();
      Range range = arcs.range(place);
      Rational most = range.high() == null ? range.low() : range.high();
      perUnit = refine(refine(perUnit, range.low()), most);
      total += most.doubleValue();
    }
    return fits(total, perUnit) ? new LongFlows(arcs, perUnit, limits.unit()) : null;
  }

  private static boolean fits(double total, Rational perUnit) {
    return total * perUnit.doubleValue() < MAX_UNITS;
  }

  /** The least multiple of {@code perUnit} that makes the quantity whole. */
  private static Rational refine(Rational perUnit, Rational quantity) {
    Rational units = quantity.times(perUnit);
    return units.isWhole()
        ? perUnit
        : Rational.of(perUnit.dividedBy(units.commonUnit(Rational.ONE)).floor());
  }

  @Override
  public void set(int node, @Nullable Rational up, @Nullable Rational down) {
    residualUp[node] = units(up);
    residualDown[node] = units(down);
  }

  @Override
  public Rational flow(int node, boolean pointsUp) {
    return unit.times(pointsUp ? residualDown[node] : residualUp[node]);
  }

  @Override
  public boolean hasResidualDown(int node) {
    return residualDown[node] > 0;
  }

  @Override
  public long pushedUnits() {
    return pushed;
  }

  @Override
  public Rational pushedUnit() {
    return unit;
  }

  @Override
  public boolean push(Cycle cycle) {
    long capacity = capacity(cycle.arc);
    pushed = findBlockingArc(cycle, capacity);
    if (pushed > UNLIMITED / 2) {
      return false;
    }
    if (pushed > 0) {
      move(cycle.tailSide, cycle.tailLength, -pushed);
      move(cycle.headSide, cycle.headLength, pushed);
    }
    if (cycle.changesTree()) {
      reverseStem(cycle, capacity - pushed);
    }
    return true;
  }

  private long findBlockingArc(Cycle cycle, long capacity) {
    long least = capacity;
    int onTailSide = 0;
    int onHeadSide = 0;
    for (int k = 0; k < cycle.tailLength; k++) {
      long residual = residualDown[cycle.tailSide[k]];
      if (residual < least) {
        least = residual;
        onTailSide = k + 1;
      }
    }
    // There is always residual capacity upwards, so nothing there can tie with a block of 0.
    for (int k = 0; least > 0 && k < cycle.headLength; k++) {
      long residual = residualUp[cycle.headSide[k]];
      if (residual <= least) {
        least = residual;
        onHeadSide = k + 1;
      }
    }
    cycle.blockAt(onHeadSide == 0, onHeadSide == 0 ? onTailSide : onHeadSide);
    return least;
  }

  private void move(int[] side, int length, long upwards) {
    for (int k = 0; k < length; k++) {
      residualUp[side[k]] -= upwards;
      residualDown[side[k]] += upwards;
    }
  }

  private void reverseStem(Cycle cycle, long spare) {
    int[] stem = cycle.stem();
    for (int k = cycle.stemLength() - 1; k > 0; k--) {
      residualUp[stem[k]] = residualDown[stem[k - 1]];
      residualDown[stem[k]] = residualUp[stem[k - 1]];
    }
    residualUp[stem[0]] = cycle.isBlockedOnTailSide() ? spare : pushed;
    residualDown[stem[0]] = cycle.isBlockedOnTailSide() ? pushed : spare;
  }

  private long capacity(int arc) {
    if (!Arcs.isLane(arc)) {
      return units(arcs.capacity(arc));
    }
    return capacities.isLimited(arc)
        ? ((NumberArray.Scaled) capacities.limits()).units(arc) * unitsPerCapacityUnit
        : UNLIMITED;
  }

  private long units(@Nullable Rational quantity) {
    return quantity == null ? UNLIMITED : quantity.times(perUnit).toBigDecimal().longValueExact();
  }
}
