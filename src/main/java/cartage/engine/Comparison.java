package cartage.engine;

import cartage.engine.size.LaneStorage;
import cartage.problem.Instance;
import cartage.problem.Method;
import cartage.problem.Network;
import cartage.problem.Options;
import cartage.problem.Request;
import java.util.Arrays;
import java.util.List;

/** The requests that set every applicable method to one problem. */
public final class Comparison {
  private Comparison() {}

  /**
   * One request for each method that can take the problem, in the order of {@link Method}. Each
   * keeps the request's start and plan only if it has a use for them. A network whose lanes are too
   * many to store is left to the network simplex method.
   */
  public static List<Request> of(Request request) {
    boolean generated =
        request.instance() instanceof Network network
            && LaneStorage.generates(network, request.options());
    return Arrays.stream(Method.values())
        .filter(method -> !generated || method == Method.NETWORK_SIMPLEX)
        .map(method -> with(request, method))
        .filter(each -> Engine.check(each.instance(), each.options()).isEmpty())
        .toList();
  }

  private static Request with(Request request, Method method) {
    Method start = method.takesStart() ? request.options().start() : null;
    Options options = request.options().toBuilder().method(method).start(start).build();
    Instance instance = options.usesPlan() ? request.instance() : request.instance().withPlan(null);
    return new Request(request.name(), request.labels(), instance, options);
  }
}
