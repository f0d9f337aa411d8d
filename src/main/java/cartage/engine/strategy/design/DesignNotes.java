package cartage.engine.strategy.design;

import cartage.engine.formulation.Warnings;
import cartage.problem.result.Warning;

/** What the reader of a design should be told. */
final class DesignNotes {
  static final Warning UNRELIABLE =
      new Warning(
          Warning.UNRELIABLE_BOUND,
          "The costs or amounts differ so much in size that the outside solver's bound is unreliable. Any bound shown is the weaker one of Cartage's own relaxation. This plan is valid, and a cheaper one may exist. Close a lane instead of giving it a vast cost, and leave out a limit instead of making it vast.");

  static final Warning NEAR_MISS =
      new Warning(
          Warning.UNRELIABLE_BOUND,
          "The outside solver's best plan passes a limit by too little for it to tell, so the bound may be too low. This plan is valid, and a cheaper one may exist. Round the amounts to fewer digits.");

  static final Warning OWN_BOUND =
      new Warning(
          Warning.TIME_LIMIT,
          Warnings.TIME_LIMIT.message()
              + " The bound is not the outside solver's, which had not got so far, but that of Cartage's own relaxation. The verifier has not checked it.");

  private DesignNotes() {}
}
