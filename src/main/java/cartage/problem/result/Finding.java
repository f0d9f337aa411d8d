package cartage.problem.result;

/** A part of a result that only some methods, models or outcomes have. */
public sealed interface Finding permits Infeasibility, PlanChange, StrandedSupply, Violations {}
