package cartage.engine.verify;

import static cartage.engine.verify.VerificationFailure.require;
import static cartage.engine.verify.VerificationFailure.requireEqual;
import static cartage.engine.verify.VerificationFailure.requirePresent;

import cartage.engine.certificate.Certificate;
import cartage.engine.certificate.FeasibleFlow;
import cartage.engine.certificate.NetworkCut;
import cartage.engine.certificate.NetworkOptimum;
import cartage.number.Rational;
import cartage.problem.Place;
import cartage.problem.result.Answer;
import cartage.problem.result.Infeasibility;
import cartage.problem.result.Outcome;
import cartage.problem.result.PlacePrices;
import cartage.problem.result.Plan;
import cartage.problem.result.Shipment;
import cartage.problem.result.StrandedSupply;
import cartage.problem.result.UnboundedLoop;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks the answer to a network: its plan and optimum, or why it has none. */
final class NetworkCheck implements FlowCheck {
  record ProvedCut(NetworkCut nodes, CutCondition condition) {}

  private final ExpandedNetwork network;
  private final Runnable cancellationCheck;
  private @Nullable ProvedCut cut;
  private @Nullable NetworkOptimum optimum;
  private boolean feasible;

  NetworkCheck(ExpandedNetwork network, Runnable cancellationCheck) {
    this.network = network;
    this.cancellationCheck = cancellationCheck;
  }

  /** Confirms the answer to a network that was derived from the request, with its certificates. */
  static NetworkCheck confirming(
      ExpandedNetwork derived,
      Answer answer,
      List<Certificate> evidence,
      Runnable cancellationCheck) {
    NetworkCheck check = new NetworkCheck(derived, cancellationCheck);
    for (Certificate certificate : evidence) {
      require(
          check.accept(certificate),
          "no check of a network takes a certificate of {}",
          certificate.getClass().getSimpleName());
    }
    check.verifyAlone(answer);
    return check;
  }

  @Override
  public boolean accept(Certificate certificate) {
    if (certificate instanceof NetworkCut nodes) {
      cut = new ProvedCut(nodes, CutCapacity.of(network, nodes, cancellationCheck));
    } else if (certificate instanceof NetworkOptimum proof) {
      ExpandedFlow flow = validFlow(proof.plan(), cancellationCheck);
      PotentialCheck.check(network, flow, proof, cancellationCheck);
      optimum = proof;
    } else if (certificate instanceof FeasibleFlow some) {
      feasibleFlow(some.plan(), cancellationCheck);
      feasible = true;
    } else {
      return false;
    }
    return true;
  }

  private ExpandedFlow feasibleFlow(Plan plan, Runnable cancellation) {
    ExpandedFlow flow = new ExpandedFlow(network, plan);
    cancellation.run();
    flow.checkLimits(cancellation);
    network.shortage().checkAllowed(flow.shortfall());
    return flow;
  }

  /** A feasible flow that leaves no more unmet than it must, and whose figures are true. */
  ExpandedFlow validFlow(Plan plan, Runnable cancellation) {
    ExpandedFlow flow = feasibleFlow(plan, cancellation);
    // A firm cut with any excess would rule out the flow that was just confirmed.
    ShortageRule.checkLeast(
        flow.shortfall(),
        cut == null ? Rational.ZERO : cut.condition().excess().max(Rational.ZERO));
    cancellation.run();
    NetworkFigures.check(flow);
    return flow;
  }

  @Override
  public void verify(Answer answer, Findings findings) {
    Optimality optimality =
        switch (answer.outcome()) {
          case INFEASIBLE -> checkInfeasible(findings);
          case UNBOUNDED -> checkUnbounded(findings.claim(UnboundedLoop.class));
          case OPTIMAL, FEASIBLE, INVALID -> checkPlan(answer, findings);
        };
    optimality.check(answer, network.values());
    requireEqual("a table's prices", answer.prices(), null);
  }

  @Override
  public ArcGraph graph(@Nullable Plan plan) {
    return new NetworkArcs(network, plan == null ? null : validFlow(plan, () -> {}));
  }

  @Override
  public Rational residual() {
    return network.shortage().residual();
  }

  private Optimality checkPlan(Answer answer, Findings findings) {
    Plan plan = requirePresent("plan", answer.plan());
    if (optimum == null || !plan.equals(optimum.plan())) {
      validFlow(plan, () -> {});
    }
    if (answer.optimalCost() == null) {
      return Optimality.UNKNOWN;
    }
    NetworkOptimum proof = optimum();
    CrispValues values = network.values();
    if (answer.outcome() == Outcome.OPTIMAL) {
      checkPrices(findings);
    }
    return Optimality.of(
        Optimality.objective(plan.costs(), values),
        Optimality.objective(proof.plan().costs(), values));
  }

  NetworkOptimum optimum() {
    return requirePresent("proof of the optimal cost", optimum);
  }

  ProvedCut cut() {
    return requirePresent("proof of infeasibility", cut);
  }

  /** An optimal plan of one period comes with prices. */
  void checkPrices(Findings findings) {
    if (network.periods() == 1) {
      require(
          findings
              .claim(PlacePrices.class)
              .places()
              .equals(network.values().signed(optimum().balance())),
          "the prices are not the potentials that prove the optimum");
    }
  }

  private Optimality checkInfeasible(Findings findings) {
    ProvedCut proof = cut();
    NetworkCut nodes = proof.nodes();
    Set<Place> places =
        IntStream.concat(nodes.balance().stream(), nodes.dispatch().stream())
            .mapToObj(node -> network.request().names().get(network.place(node)))
            .collect(Collectors.toSet());
    if (nodes.starved()) {
      proof
          .condition()
          .checkStarved(
              findings.claim(Infeasibility.class), places, nodes.firm(), network.shortage());
    } else {
      proof.condition().checkStranded(findings.claim(StrandedSupply.class), places);
    }
    return Optimality.INFEASIBLE;
  }

  /** Any amount can be added round the loop to a feasible flow, and each unit gains. */
  Optimality checkUnbounded(UnboundedLoop loop) {
    require(feasible, "there is no proof that any plan exists");
    checkLoop(network, loop);
    return Optimality.UNBOUNDED;
  }

  static void checkLoop(ExpandedNetwork network, UnboundedLoop loop) {
    List<Shipment> steps = loop.lanes();
    Rational gain = Rational.ZERO;
    for (int k = 0; k < steps.size(); k++) {
      Shipment step = steps.get(k);
      Shipment next = steps.get((k + 1) % steps.size());
      OpenLane lane = network.laneOf(step);
      NetworkFigures.checkShipment(network, step, lane);
      requireEqual("a quantity in the loop", step.quantity(), Rational.ONE);
      require(
          step.to().equals(next.from())
              && lane.leadTime() == 0
              && Objects.equals(step.period(), next.period()),
          "the loop is broken after {} to {}",
          step.from(),
          step.to());
      require(
          lane.bounds().most() == null && network.at(lane.from()).capacity().most() == null,
          "the loop is limited from {} to {}",
          step.from(),
          step.to());
      gain = gain.minus(network.arcCost(lane));
    }
    requireEqual("the loop's gain", loop.gain(), gain);
    require(gain.signum() > 0, "the loop does not pay");
  }
}
