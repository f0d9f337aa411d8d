package cartage.engine.model;

import cartage.number.Rational;
import cartage.problem.Place;
import cartage.problem.result.Plan;
import cartage.problem.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What the reader of a plan should be told. */
final class Warnings {
  static final Warning TIME_LIMIT =
      new Warning(
          Warning.TIME_LIMIT,
          "The time limit came before the optimum. This plan is valid, and a cheaper one may exist. Raise timeLimitSeconds to find out.");

  private Warnings() {}

  /** A list that the caller may add to. */
  static List<Warning> about(CrispModel model, Plan plan, Blockage starved) {
    List<Warning> warnings = new ArrayList<>();
    if (!model.dust().isZero()) {
      warnings.add(Rounding.warning(model.dust()));
    }
    Map<Place, Rational> unmet = plan.balances().unmetDemand();
    if (!unmet.isEmpty()) {
      String reason =
          starved.places().isEmpty()
              ? "It cannot be delivered for less than its penalty."
              : starved.asStarvedDestinations().message();
      warnings.add(
          new Warning(
              Warning.SHORTAGE,
              "Demand of %s is left unmet. %s".formatted(Rational.sum(unmet.values()), reason)));
    }
    return warnings;
  }
}
