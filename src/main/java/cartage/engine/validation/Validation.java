package cartage.engine.validation;

import cartage.engine.feature.Needs;
import cartage.engine.formulation.design.Coupling;
import cartage.engine.solver.program.ProgramSolver;
import cartage.problem.Fault;
import cartage.problem.Instance;
import cartage.problem.Network;
import cartage.problem.OptionCatalog;
import cartage.problem.Options;
import cartage.problem.PlainTable;
import cartage.problem.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds every reason that a request cannot be solved. No option is ignored. */
public final class Validation {
  private Validation() {}

  public static List<Fault> faults(Instance instance, Options options) {
    FaultCollector faults = new FaultCollector();
    OptionRules.check(options, faults);
    MethodRules.checkPlanIsUsed(instance, options, faults);
    ObjectiveRules.check(instance, options, faults);
    FuzzyPlanRules.check(instance, options, faults);
    if (instance instanceof Problem table) {
      checkTable(
          table, Needs.of(table, options), NegativeCostRules.inTable(table), options, faults);
    } else {
      checkNetwork((Network) instance, options, faults);
    }
    return faults.list();
  }

  /**
   * The table to solve in place of a network, or null to solve the network itself. A table is used
   * where the network is one, and the options ask for a method or model that only tables have, or
   * for the cost range. The network must have no faults of its own.
   */
  public static @Nullable PlainTable requiredTable(Network network, Options options) {
    return !options.costRange().isEmpty() || CapabilityRules.exceedsNetworks(options)
        ? PlainTable.of(network)
        : null;
  }

  private static void checkNetwork(Network network, Options options, FaultCollector faults) {
    FaultCollector own = new FaultCollector();
    NetworkRules.check(network, options, own);
    own.list().forEach(faults::add);
    // Whether it is a plain table, and so which methods take it, is known only of a sound network.
    if (!own.list().isEmpty()) {
      return;
    }
    PlainTable plain = requiredTable(network, options);
    if (plain == null) {
      CapabilityRules.check(Needs.of(network, options), options.method(), faults);
      String coupling = Coupling.of(network);
      if (coupling != null) {
        NetworkRules.checkProgramSize(network, coupling, faults);
      }
      if (coupling != null && ProgramSolver.find().isEmpty()) {
        faults.add(
            coupling,
            "This needs an outside solver for yes-or-no choices and shared limits, which the engine jar does not hold. Add Cartage's full jar and OR-Tools to the class path, or use the cartage command or the service.");
      }
    } else {
      checkTable(
          plain.table(),
          Needs.of(plain, options),
          NegativeCostRules.inNetwork(plain),
          options,
          faults);
    }
  }

  private static void checkTable(
      Problem table,
      Needs needs,
      NegativeCostRules.CostPointer costs,
      Options options,
      FaultCollector faults) {
    MethodRules.check(table, options, faults);
    CapabilityRules.check(needs, options.method(), faults);
    // Ranks and cuts mean nothing under options that are out of range.
    if (faults.lacks(OptionCatalog.OPTIMISM.pointer())) {
      AmountRules.check(table, options, faults);
      if (faults.lacks(OptionCatalog.ALPHA.pointer())) {
        StageRules.check(table, options, faults);
        NegativeCostRules.check(table, options, costs, faults);
      }
    }
  }
}
