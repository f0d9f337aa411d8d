package cartage.engine.validation;

import cartage.problem.Instance;
import cartage.problem.Method;
import cartage.problem.Options;
import cartage.problem.PapersSetting;
import cartage.problem.Problem;

/** A table too large for its method, and a plan or a product that the method has no use for. */
final class MethodRules {
  private MethodRules() {}

  static void check(Problem problem, Options options, FaultCollector faults) {
    checkSize(problem, options.method(), faults);
    checkProduct(problem, options, faults);
  }

  private static void checkSize(Problem problem, Method method, FaultCollector faults) {
    int limit = method.laneLimit().orElse(Integer.MAX_VALUE);
    if (problem.lanes().size() > limit) {
      faults.add(
          "/options/method",
          "%s takes at most %d lanes, and this problem has %d. Use modi, which makes the same pivots."
              .formatted(method.id(), limit, problem.lanes().size()));
    }
  }

  static void checkPlanIsUsed(Instance instance, Options options, FaultCollector faults) {

    if (options.usesPlan() && instance.plan() == null) {
      faults.add("/plan", "given needs a plan. Add one, as a list of from, to and quantity.");
    } else if (!options.usesPlan() && instance.plan() != null) {
      faults.add(
          "/plan",
          "%s would ignore the plan. Set method or start to given, or leave the plan out."
              .formatted(options.method().id()));
    }
  }

  private static void checkProduct(Problem problem, Options options, FaultCollector faults) {
    Options.Product product = options.product();
    String obstacle = product == null ? null : PapersSetting.obstacle(problem, options);
    if (product != null && obstacle != null) {
      faults.add(
          "/options/product",
          "product: %s multiplies fuzzy quantities, and there are none, since %s. Leave product out."
              .formatted(product.id(), obstacle));
    }
  }
}
