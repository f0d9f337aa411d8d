package cartage.engine.pipeline;

import cartage.engine.analysis.GivenDesignPlan;
import cartage.engine.certificate.Certificate;
import cartage.engine.flow.SolveContext;
import cartage.engine.flow.SolveStopped;
import cartage.engine.formulation.design.Coupling;
import cartage.engine.formulation.design.Design;
import cartage.engine.formulation.design.SiteChoices;
import cartage.engine.size.LaneStorage;
import cartage.engine.solver.Solver;
import cartage.engine.solver.Solvers;
import cartage.engine.solver.WarmSolver;
import cartage.engine.strategy.Answers;
import cartage.engine.strategy.LaneGeneration;
import cartage.engine.strategy.design.DesignSearch;
import cartage.engine.strategy.design.ProductByProduct;
import cartage.engine.strategy.design.ProductSolver;
import cartage.engine.strategy.uncertainty.GoalSearch;
import cartage.problem.CostGoal;
import cartage.problem.Instance;
import cartage.problem.Method;
import cartage.problem.Network;
import cartage.problem.OptionCatalog;
import cartage.problem.Options;
import cartage.problem.result.Answer;
import cartage.problem.result.ConflictingLimits;
import cartage.problem.result.Outcome;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Solves a request as the flows that it is made of. A table or a plain network is one flow, a cost
 * goal tries one for each level, and a design has one for each product. Only where those depend on
 * each other, or on a choice, does the method's {@link Solver#outside outside solver} come in.
 */
record Decomposition(FlowSolver flows, WarmSolver kernel, Consumer<Certificate> certificates) {
  /** Solves one flow. Null if it was stopped before it had a valid plan. */
  @FunctionalInterface
  interface FlowSolver {
    @Nullable Answer solve(
        Instance flow,
        Options options,
        WarmSolver kernel,
        Consumer<Certificate> certificates,
        SolveContext context);
  }

  /** Null if it was stopped before it had a valid plan. */
  @Nullable Answer solve(Instance instance, Options options, SolveContext context) {
    if (instance instanceof Network network && LaneStorage.generates(network, options)) {
      return new LaneGeneration(certificates, context).solve(network, options);
    }
    CostGoal goal = options.costGoal();
    if (goal != null) {
      GoalSearch.LevelSolver solver =
          (level, evidence) -> flows.solve(instance, level, kernel, evidence, context.silent());
      return new GoalSearch(instance, options, solver, context).solve(goal, certificates);
    }
    if (!(instance instanceof Network network) || !Coupling.isDesign(network)) {
      return flows.solve(instance, options, kernel, certificates, context);
    }
    return options.method() == Method.GIVEN
        ? givenDesign(network, options, context)
        : bestDesign(network, options, context);
  }

  private @Nullable Answer bestDesign(Network network, Options options, SolveContext context) {
    ConflictingLimits settled = new SiteChoices(network).settledConflict();
    if (settled != null) {
      return Answers.without(Outcome.INFEASIBLE, settled);
    }
    if (Coupling.of(network) == null) {
      ProductSolver solver =
          (product, warm, evidence) -> flows.solve(product, options, warm, evidence, context);
      return new ProductByProduct(network, options, solver, certificates, context).solve(kernel);
    }
    return new DesignSearch(
            new Design(network, options, context::stopIfDue),
            Solvers.of(options.method()).outside().orElseThrow(),
            certificates,
            context)
        .solve();
  }

  /** The best design is sought unseen, and the given plan is costed even if time runs out first. */
  private @Nullable Answer givenDesign(Network network, Options options, SolveContext context) {
    GivenDesignPlan given = new GivenDesignPlan(network, options, certificates, context);
    Options search = options.toBuilder().set(OptionCatalog.METHOD, null).build();
    Answer best;
    try {
      best = bestDesign(network, search, context.silent());
    } catch (SolveStopped stopped) {
      best = null;
    }
    return given.beside(best);
  }
}
