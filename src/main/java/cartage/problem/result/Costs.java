package cartage.problem.result;

import cartage.fuzzy.Trapezoid;
import cartage.number.Rational;
import org.jspecify.annotations.Nullable;

/**
 * What a plan costs.
 *
 * @param total Σ ranked unit cost × quantity
 * @param fuzzy Σ fuzzy unit cost × quantity
 * @param height the least height among the supplies, the demands and the costs of the lanes used
 * @param fullyFuzzy Σ fuzzy unit cost ⊗ fuzzy quantity, where shipments have fuzzy quantities
 * @param penalty the price of unmet demand, where shortages have one; not part of the total
 */
public record Costs(
    Rational total,
    Trapezoid fuzzy,
    Rational height,
    @Nullable Trapezoid fullyFuzzy,
    @Nullable Rational penalty) {
  public Rational totalWithPenalty() {
    return penalty == null ? total : total.plus(penalty);
  }
}
