package cartage.engine.validation;

import cartage.fuzzy.FuzzyArray;
import cartage.fuzzy.FuzzyNumber;
import cartage.fuzzy.Ranking;
import cartage.number.Rational;
import cartage.problem.GivenShipment;
import cartage.problem.Options;
import cartage.problem.Places;
import cartage.problem.Problem;
import java.util.List;
import java.util.Objects;

/** Quantities and penalties that are negative. */
final class AmountRules {
  private AmountRules() {}

  static void check(Problem problem, Options options, FaultCollector faults) {
    checkRanks("/supply", "supply", problem.supply(), problem.sources(), options, faults);
    checkRanks("/demand", "demand", problem.demand(), problem.destinations(), options, faults);
    List<Rational> penalties = Objects.requireNonNullElse(problem.shortagePenalty(), List.of());
    for (int k = 0; k < penalties.size(); k++) {
      if (penalties.get(k).signum() < 0) {
        faults.add(
            "/shortagePenalty/" + k,
            "The penalty at %s is %s. Give 0 or more."
                .formatted(problem.destinations().get(k), penalties.get(k)));
      }
    }
    checkQuantities(
        Objects.requireNonNullElse(problem.plan(), List.of()), options.rankingFunction(), faults);
  }

  private static void checkQuantities(
      List<GivenShipment> plan, Ranking ranking, FaultCollector faults) {
    for (int line = 0; line < plan.size(); line++) {
      checkQuantity(line, plan.get(line).quantity(), ranking, faults);
    }
  }

  /** Of the line of a given plan at this position. */
  static void checkQuantity(
      int line, FuzzyNumber quantity, Ranking ranking, FaultCollector faults) {
    Rational rank = ranking.rank(quantity);
    if (rank.signum() < 0) {
      faults.add(
          "/plan/" + line + "/quantity",
          "The quantity %s %s. Give 0 or more."
              .formatted(quantity.isCrisp() ? "is" : "ranks as", rank));
    }
  }

  static void checkRanks(
      String pointer,
      String what,
      FuzzyArray amounts,
      Places places,
      Options options,
      FaultCollector faults) {
    double[] lowest = new double[amounts.size()];
    amounts.points().get(0).approximate(0, lowest.length, lowest);
    Ranking ranking = options.rankingFunction();
    for (int k = 0; k < lowest.length; k++) {
      Rational rank = lowest[k] < 0 ? ranking.rank(amounts.get(k)) : Rational.ZERO;
      if (rank.signum() < 0) {
        String verb = amounts.get(k).isCrisp() ? "is" : "ranks as";
        faults.add(
            pointer + "/" + k,
            "The %s of %s %s %s. Give 0 or more.".formatted(what, places.get(k), verb, rank));
      }
    }
  }
}
