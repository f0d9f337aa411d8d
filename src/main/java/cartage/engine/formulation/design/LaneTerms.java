package cartage.engine.formulation.design;

import cartage.engine.flow.Range;
import cartage.engine.formulation.CrispAmounts;
import cartage.engine.solver.program.ProgramSolver;
import cartage.fuzzy.FuzzyNumber;
import cartage.fuzzy.Ranking;
import cartage.number.Rational;
import cartage.problem.Lane;
import cartage.problem.LaneItem;
import cartage.problem.Options;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * What a listed lane or a rate says about all products together, with every value crisp.
 *
 * @param charge the ranked fixed cost, of a period's use or of a load
 * @param loadSize null if the charge is paid once, however much is carried
 */
public record LaneTerms(
    LaneItem<?> given,
    Range range,
    Rational minimumLoad,
    Rational charge,
    @Nullable Rational loadSize) {
  static LaneTerms of(LaneItem<?> given, Options options, Ranking ranking) {
    FuzzyNumber charge = given.get(Lane.FIXED_COST);
    return new LaneTerms(
        given,
        new Range(
            CrispAmounts.minimum(given.get(Lane.MINIMUM), options),
            CrispAmounts.limit(given.get(Lane.CAPACITY), options)),
        CrispAmounts.minimum(given.get(Lane.MINIMUM_LOAD), options),
        charge == null ? Rational.ZERO : ranking.rank(charge),
        given.get(Lane.LOAD_SIZE));
  }

  /** How many times the charge is paid for a positive quantity. */
  public long charges(Rational quantity) {
    return loadSize == null ? 1 : loads(quantity, loadSize);
  }

  /** The fewest loads that hold a quantity. */
  public static long loads(Rational quantity, Rational loadSize) {
    BigInteger loads = quantity.dividedBy(loadSize).ceiling();
    if (loads.bitLength() >= Long.SIZE) {
      throw new ProgramSolver.Failure(
          "Carrying %s in loads of %s takes more loads than can be counted. Leave loadSize and its fixedCost out, and raise the lane's cost instead."
              .formatted(quantity, loadSize),
          null);
    }
    return loads.longValue();
  }
}
