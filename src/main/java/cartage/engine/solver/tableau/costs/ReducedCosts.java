package cartage.engine.solver.tableau.costs;

import cartage.engine.flow.SolveStopped;
import cartage.engine.flow.Verdict;
import cartage.engine.solver.tableau.table.CellFunction;
import cartage.engine.solver.tableau.table.CellPredicate;
import cartage.engine.solver.tableau.table.CostGrid;
import cartage.engine.solver.tableau.table.Table;
import cartage.engine.solver.tableau.table.WorkMeter;
import cartage.number.Rational;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Each cell's cost less the prices of its row and its column. Only the prices are stored, so
 * reducing a line takes one subtraction. Every answer is exact: doubles that bound a reduced cost
 * from both sides decide where they can, and fractions decide the rest.
 */
public final class ReducedCosts {
  /** Breaks a tie between two positions of a line. */
  @FunctionalInterface
  public interface Preference {
    Preference EARLIER = (later, earlier) -> false;

    boolean prefers(int later, int earlier);
  }

  private final CostGrid grid;
  private final Table table;
  private final Rational unit;

  /** Null for a price that is its double, until it is asked for. */
  private final @Nullable Rational[] prices;

  private final double[] approximations;

  /**
   * At least each price. A hidden line has minus infinity, which lifts its cells out of every scan.
   */
  private final double[] ceilings;

  /** Starts with no prices, and so with the costs themselves. */
  public ReducedCosts(CostGrid grid) {
    this(grid, 1);
  }

  /** For a method whose figures are a multiple of reduced costs. */
  public ReducedCosts(CostGrid grid, int multiple) {
    this.grid = grid;
    table = grid.table();
    unit = table.unit().times(multiple);
    prices = new Rational[table.lines()];
    ceilings = new double[table.lines()];
    approximations = new double[table.lines()];
  }

  public CostGrid grid() {
    return grid;
  }

  /** What a figure of 1 here is shown as. */
  public Rational unit() {
    return unit;
  }

  public Rational price(int line) {
    Rational price = prices[line];
    if (price == null) {
      price = Rational.of((long) approximations[line]);
      prices[line] = price;
    }
    return price;
  }

  public void setPrice(int line, Rational price) {
    setPrice(line, price, grid.approximate(price));
  }

  private void setPrice(int line, @Nullable Rational price, double approximation) {
    prices[line] = price;
    approximations[line] = approximation;
    if (!isHidden(line)) {
      show(line);
    }
  }

  /**
   * Raises the prices of the rows among some lines by an amount, and lowers those of the columns,
   * which leaves the cells between them as they were. The prices must be whole on an exact grid.
   */
  public void shiftPrices(int[] lines, Rational amount) {
    double rise = grid.approximate(amount);
    Rational fall = amount.negate();
    for (int line : lines) {
      if (grid.isExact()) {
        setPrice(line, null, approximations[line] + (table.isRow(line) ? rise : -rise));
      } else {
        reduce(line, table.isRow(line) ? amount : fall);
      }
    }
  }

  /** Subtracts an amount from every cell of a line. */
  public void reduce(int line, Rational amount) {
    setPrice(line, price(line).plus(amount));
  }

  /** Keeps a line's cells out of {@link #lowest} and {@link #forEachZero}. */
  public void hide(int line) {
    ceilings[line] = Double.NEGATIVE_INFINITY;
  }

  public void show(int line) {
    ceilings[line] = grid.above(approximations[line]);
  }

  public boolean isHidden(int line) {
    return ceilings[line] == Double.NEGATIVE_INFINITY;
  }

  public Rational of(int line, int other) {
    return table.cost(line, other).minus(price(line).plus(price(other)));
  }

  /** It may throw {@link SolveStopped}. */
  public Rational at(int line, int position) {
    grid.meter().spend(WorkMeter.EXACT_SUM);
    return of(line, grid.across(line, position));
  }

  /** At most the reduced cost. */
  public double floor(int line, int position) {
    return floorBeforePrice(line, position) - ceilings[line];
  }

  /** At least the reduced cost. */
  public double ceiling(int line, int position) {
    return ceilingBeforePrice(line, position) - priceFloor(line);
  }

  /** At most the reduced cost with the line's own price left out, which orders a line as well. */
  double floorBeforePrice(int line, int position) {
    return grid.floors(line)[position] - ceilings[grid.across(line, position)];
  }

  double ceilingBeforePrice(int line, int position) {
    return floorBeforePrice(line, position) + error(line, position);
  }

  double priceFloor(int line) {
    return grid.below(approximations[line]);
  }

  double priceCeiling(int line) {
    return ceilings[line];
  }

  private double error(int line, int position) {
    return grid.error(
        Math.abs(grid.floors(line)[position]) + Math.abs(ceilings[grid.across(line, position)]));
  }

  /** Compares two cells of a line, neither of them hidden. */
  public int compare(int line, int first, int second) {
    double lead = floorBeforePrice(line, first) - floorBeforePrice(line, second);
    if (grid.isExact() || Math.abs(lead) > error(line, first) + error(line, second)) {
      return lead < 0 ? -1 : lead > 0 ? 1 : 0;
    }
    double[] costs = grid.floors(line);
    boolean apart =
        Math.abs(costs[first] - costs[second])
            > grid.error(Math.abs(costs[first]) + Math.abs(costs[second]));
    // Huge prices leave a double no digits for the costs, but equal ones cancel.
    if (apart && price(grid.across(line, first)).equals(price(grid.across(line, second)))) {
      return Double.compare(costs[first], costs[second]);
    }
    return at(line, first).compareTo(at(line, second));
  }

  /** The position of the lowest usable cell of a line, or {@link Table#NONE}. */
  public int lowest(int line, IntPredicate usable, Preference preference) {
    int size = grid.size(line);
    grid.meter().spend(size);
    int best = Table.NONE;
    double limit = Double.MAX_VALUE;
    for (int k = nextAtMost(line, 0, limit); k < size; k = nextAtMost(line, k + 1, limit)) {
      if (usable.test(k)) {
        int order = best == Table.NONE ? -1 : compare(line, k, best);
        if (order < 0 || (order == 0 && preference.prefers(k, best))) {
          best = k;
          limit = ceilingBeforePrice(line, k);
        }
      }
    }
    return best;
  }

  /** Gives the position of each cell of a line whose reduced cost is 0. */
  public void forEachZero(int line, IntConsumer action) {
    int size = grid.size(line);
    grid.meter().spend(size);
    double limit = ceilings[line];
    for (int k = nextAtMost(line, 0, limit); k < size; k = nextAtMost(line, k + 1, limit)) {
      if (ceiling(line, k) >= 0 && (grid.isExact() || at(line, k).isZero())) {
        action.accept(k);
      }
    }
  }

  /** Nearly all the time of a large solve is spent in this loop. */
  private int nextAtMost(int line, int from, double limit) {
    double[] costs = grid.floors(line);
    int[] across = grid.across(line);
    for (int k = from; k < costs.length; k++) {
      if (costs[k] - ceilings[across[k]] <= limit) {
        return k;
      }
    }
    return costs.length;
  }

  /** The reduced costs of some cells as they are now, for a history. */
  public CellFunction<Rational> snapshot(CellPredicate shown) {
    ReducedCosts copy = new ReducedCosts(grid);
    Arrays.setAll(copy.prices, this::price);
    return (row, column) -> shown.test(row, column) ? copy.of(row, column).times(unit) : null;
  }

  /** The verdict on a cell that is no zero, by a method that ships only through zeros. */
  public Verdict notZero(int row, int column) {
    return Verdict.worse(
        "Its reduced cost is %s, and the method ships only through zeros.",
        of(row, column).times(unit));
  }
}
