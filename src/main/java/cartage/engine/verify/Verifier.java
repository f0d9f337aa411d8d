package cartage.engine.verify;

import cartage.number.Rational;
import cartage.problem.Method;
import cartage.problem.Options;
import cartage.problem.Problem;
import cartage.problem.result.Answer;
import cartage.problem.result.Outcome;
import cartage.problem.result.Plan;

/** Confirms a plan, its figures, and its proof if it claims to be optimal. */
public final class Verifier {
  private Verifier() {}

  /** Throws {@link Refutation} unless all that the answer says is true. */
  public static void verify(Problem problem, Options options, Claim claim) {
    Terms terms = new Terms(problem, options);
    if (claim.answer().outcome() == Outcome.INFEASIBLE) {
      CutCheck.infeasible(terms, claim.answer());
      return;
    }
    if (options.method() == Method.GIVEN) {
      if (claim.optimum() != null) {
        verifyOptimum(terms, claim.optimum(), claim);
      }
      GivenCheck.check(terms, claim.answer(), claim.optimum());
    } else {
      verifyPlan(terms, claim.answer(), claim);
    }
    AllocationCheck.check(terms, Refutation.unlessPresent("plan", claim.answer().plan()));
  }

  private static void verifyOptimum(Terms terms, Answer optimum, Claim claim) {
    Refutation.unlessEqual("the outcome of the optimum", optimum.outcome(), Outcome.OPTIMAL);
    verifyPlan(terms, optimum, claim);
  }

  private static void verifyPlan(Terms terms, Answer answer, Claim claim) {
    Plan plan = Refutation.unlessPresent("plan", answer.plan());
    Ledger ledger = Ledger.of(terms, plan.shipments());
    LimitCheck.check(terms, ledger, claim.starved());
    FigureCheck.check(terms, ledger, plan);

    Rational cost = plan.costs().totalWithPenalty();
    Rational optimum = null;
    if (answer.outcome() == Outcome.OPTIMAL) {
      PriceCheck.check(
          terms,
          ledger,
          claim.starved(),
          Refutation.unlessPresent("proof by prices", answer.prices()));
      optimum = cost;
    } else if (claim.optimum() != null) {
      verifyOptimum(terms, claim.optimum(), claim);
      optimum = claim.optimum().optimalCost();
    }
    Refutation.unlessEqual("the optimal cost", answer.optimalCost(), optimum);
    Refutation.unlessEqual("the gap", answer.gap(), optimum == null ? null : cost.minus(optimum));
  }
}
