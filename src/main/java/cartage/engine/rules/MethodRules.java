package cartage.engine.rules;

import cartage.problem.Method;
import cartage.problem.Options;
import cartage.problem.Problem;

/** What a method needs, and what it cannot take. */
final class MethodRules {
  private MethodRules() {}

  static void check(Problem problem, Options options, Faults faults) {
    Method method = options.method();
    Method start = options.start();
    if (method != Method.NETWORK_SIMPLEX) {
      faults.add(
          "/options/method", "%s is not supported. Use network-simplex.".formatted(method.id()));
    }
    if (start != null && !method.takesStart()) {
      faults.add(
          "/options/start",
          "%s takes no start. Use modi or stepping-stone, or leave start out."
              .formatted(method.id()));
    } else if (start != null && start.family() == Method.Family.EXACT) {
      faults.add(
          "/options/start",
          "%s cannot be a start. Use a constructive method, such as vogel, or given."
              .formatted(start.id()));
    }
    boolean needsPlan = method == Method.GIVEN || start == Method.GIVEN;
    if (needsPlan && problem.plan() == null) {
      faults.add("/plan", "given needs a plan. Add one, as a list of from, to and quantity.");
    } else if (!needsPlan && problem.plan() != null) {
      faults.add(
          "/plan",
          "%s would ignore the plan. Set method or start to given, or leave the plan out."
              .formatted(method.id()));
    }
  }
}
