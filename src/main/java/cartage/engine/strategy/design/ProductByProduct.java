package cartage.engine.strategy.design;

import cartage.engine.certificate.Certificate;
import cartage.engine.certificate.ProductAnswer;
import cartage.engine.flow.SolveContext;
import cartage.engine.flow.StepNotes;
import cartage.engine.formulation.Objectives;
import cartage.engine.formulation.design.DesignPlans;
import cartage.engine.formulation.design.FixedCharge;
import cartage.engine.formulation.design.ProductNetworks;
import cartage.engine.formulation.design.SiteChoices;
import cartage.engine.solver.WarmSolver;
import cartage.engine.strategy.Answers;
import cartage.number.Rational;
import cartage.problem.Network;
import cartage.problem.Options;
import cartage.problem.result.Answer;
import cartage.problem.result.Finding;
import cartage.problem.result.Infeasibility;
import cartage.problem.result.Outcome;
import cartage.problem.result.Plan;
import cartage.problem.result.StrandedSupply;
import cartage.problem.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves a design in which nothing is shared and nothing is left to choose. Its optimum is the sum
 * of the products' optima and the fixed costs of the open places, and each part has its
 * certificate.
 */
public record ProductByProduct(
    Network network,
    Options options,
    ProductSolver solver,
    Consumer<Certificate> certificates,
    SolveContext context) {
  /**
   * Null if the solve was stopped before each product had a valid plan. The first product starts
   * warm.
   */
  public @Nullable Answer solve(WarmSolver kernel) {
    List<Answer> parts = new ArrayList<>();
    for (Network own : ProductNetworks.of(network)) {
      int product = parts.size();
      if (network.products().size() > 1) {
        String name = network.products().get(product);
        StepNotes.prepare(
            context,
            () -> "Solve for %s, which shares nothing with the other products.".formatted(name));
      }
      List<Certificate> evidence = new ArrayList<>();
      Answer part = solver.solve(own, product == 0 ? kernel : new WarmSolver(), evidence::add);
      if (part == null) {
        return null;
      }
      certificates.accept(new ProductAnswer(product, part, evidence));
      parts.add(part);
      if (part.outcome() == Outcome.INFEASIBLE) {
        return withoutPlan(product, part);
      }
    }
    return IntStream.range(0, parts.size())
        .filter(product -> parts.get(product).plan() == null)
        .mapToObj(product -> withoutPlan(product, parts.get(product)))
        .findFirst()
        .orElseGet(() -> joined(parts));
  }

  private Answer withoutPlan(int product, Answer part) {
    Finding reason = part.findings().get(0);
    if (reason instanceof Infeasibility cut) {
      reason =
          new Infeasibility(
              cut.destinations(),
              cut.demand(),
              cut.reachableSupply(),
              ProductNetworks.about(network, product, cut.message()));
    } else if (reason instanceof StrandedSupply cut) {
      reason =
          new StrandedSupply(
              cut.sources(),
              cut.supply(),
              cut.reachableDemand(),
              ProductNetworks.about(network, product, cut.message()));
    }
    return Answers.without(part.outcome(), reason);
  }

  private Answer joined(List<Answer> parts) {
    SiteChoices sites = new SiteChoices(network);
    Plan plan =
        DesignPlans.joined(
            parts.stream().map(part -> Objects.requireNonNull(part.plan())).toList(),
            FixedCharge.ofPlaces(sites, sites.settledOpen()),
            options.rankingFunction());
    boolean optimal = parts.stream().allMatch(part -> part.outcome() == Outcome.OPTIMAL);
    List<Finding> findings =
        new ArrayList<>(DesignPlans.openPlaces(network, sites, sites.settledOpen()));
    if (parts.size() == 1) {
      findings.addAll(parts.get(0).findings());
    }
    List<Warning> warnings = new ArrayList<>();
    for (int product = 0; product < parts.size(); product++) {
      for (Warning warning : parts.get(product).warnings()) {
        warnings.add(
            new Warning(
                warning.code(), ProductNetworks.about(network, product, warning.message())));
      }
    }
    return new Answer(
        optimal ? Outcome.OPTIMAL : Outcome.FEASIBLE,
        plan,
        optimal ? Objectives.signed(Objectives.value(plan.costs(), options), options) : null,
        optimal ? Rational.ZERO : null,
        null,
        findings,
        warnings);
  }
}
