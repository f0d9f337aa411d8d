package cartage.engine.rules;

import cartage.problem.Options;
import cartage.problem.Problem;

/** Parts of a model that do not go together. */
final class ModelRules {
  private ModelRules() {}

  static void check(Problem problem, Options options, Faults faults) {
    if (problem.shortagePenalty() != null && options.shortage() == Options.Shortage.FAIL) {
      faults.add(
          "/shortagePenalty",
          "A penalty prices a shortage, and shortage: fail forbids one. Leave one of them out.");
    }
    if (options.compromise() != null && problem.objectives().size() == 1) {
      faults.add(
          "/options/compromise",
          "compromise: %s needs several objectives. Give objectives, or leave compromise out."
              .formatted(options.compromise().id()));
    }
    if (options.surplus() == Options.Surplus.EXPAND
        || options.aggregate() == Options.Aggregate.MAX
        || !options.costRange().isEmpty()
        || problem.stages() != null
        || problem.objectives().size() > 1) {
      faults.add(
          "/options",
          "surplus: expand, aggregate: max, costRange, stages and objectives are not supported. Leave them out.");
    }
  }
}
