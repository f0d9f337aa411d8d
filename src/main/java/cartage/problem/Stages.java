package cartage.problem;

import cartage.fuzzy.FuzzyArray;
import org.jspecify.annotations.Nullable;

/**
 * Splits delivery in two.
 *
 * @param firstDemand what each destination gets in the first stage
 * @param firstSupply the most that each source gives in the first stage, if that is limited
 * @param secondCost the second stage's costs, if they differ
 */
public record Stages(
    FuzzyArray firstDemand, @Nullable FuzzyArray firstSupply, @Nullable CostTable secondCost) {}
