package cartage.engine.verify;

import static cartage.engine.verify.VerificationFailure.require;
import static cartage.engine.verify.VerificationFailure.requireEqual;
import static cartage.engine.verify.VerificationFailure.requirePresent;

import cartage.engine.certificate.ProductAnswer;
import cartage.number.Rational;
import cartage.problem.result.Answer;
import cartage.problem.result.Outcome;
import cartage.problem.result.Plan;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * What is proved of a design product by product. Where nothing is shared and nothing is left to
 * choose, the optimum is the sum of theirs and of the fixed costs of the places set to be open.
 */
final class ProductProofs {
  private record ProvedProduct(NetworkCheck check, Answer answer) {}

  private final ExpandedDesign design;
  private final Runnable cancellationCheck;
  private final List<ProvedProduct> parts = new ArrayList<>();

  ProductProofs(ExpandedDesign design, Runnable cancellationCheck) {
    this.design = design;
    this.cancellationCheck = cancellationCheck;
  }

  boolean isEmpty() {
    return parts.isEmpty();
  }

  void accept(ProductAnswer part) {
    if (parts.isEmpty()) {
      design.checkSeparable();
    }
    int last = design.products().size() - 1;
    require(
        part.product() == parts.size() && part.product() <= last,
        "the answer for product {} is out of order",
        part.product());
    // The last part completes a plan, which a time limit must not take away.
    NetworkCheck check =
        NetworkCheck.confirming(
            design.products().get(part.product()),
            part.answer(),
            part.evidence(),
            part.product() == last ? () -> {} : cancellationCheck);
    parts.add(new ProvedProduct(check, part.answer()));
  }

  /** An answer with no plan is held to the evidence of the first product that has its outcome. */
  void verifyWithoutPlan(Answer answer, Findings findings) {
    if (answer.outcome() == Outcome.UNBOUNDED) {
      requireAllFeasible();
    }
    parts.stream()
        .filter(part -> part.answer().outcome() == answer.outcome())
        .findFirst()
        .orElseThrow(() -> VerificationFailure.because("no product is {}", answer.outcome().id()))
        .check()
        .verify(answer, findings);
  }

  private void requireAllFeasible() {
    requireEqual("the number of products answered", parts.size(), design.products().size());
    require(
        parts.stream().noneMatch(part -> part.answer().outcome() == Outcome.INFEASIBLE),
        "a product has no plan");
  }

  /** For a valid plan with these open places, all of which are set to be open. */
  Optimality judge(DesignFlow flow, Rational objective, BitSet open, Findings findings) {
    requireAllFeasible();
    Rational optimum = Rational.sum(open.stream().mapToObj(design::fixedCost).toList());
    boolean known = true;
    for (int product = 0; product < parts.size(); product++) {
      Answer own = parts.get(product).answer();
      Plan plan = requirePresent("plan of a product", own.plan());
      ShortageRule.checkLeast(
          flow.products().get(product).shortfall(),
          new ExpandedFlow(design.products().get(product), plan).shortfall());
      known &= own.outcome() == Outcome.OPTIMAL;
      optimum = optimum.plus(Optimality.objective(plan.costs(), design.values()));
    }
    if (!known) {
      return Optimality.UNKNOWN;
    }
    if (parts.size() == 1 && objective.equals(optimum)) {
      parts.get(0).check().checkPrices(findings);
    }
    return Optimality.of(objective, optimum);
  }
}
