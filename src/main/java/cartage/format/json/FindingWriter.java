package cartage.format.json;

import cartage.problem.result.Finding;
import cartage.problem.result.Infeasibility;
import cartage.problem.result.PlanChange;
import cartage.problem.result.StrandedSupply;
import cartage.problem.result.Violation;
import cartage.problem.result.Violations;
import java.io.IOException;

/** Writes a finding as one or more fields of the result. */
final class FindingWriter {
  private FindingWriter() {}

  static void write(JsonOutput out, Finding finding) throws IOException {
    if (finding instanceof Infeasibility starved) {
      out.object("infeasibility", inner -> infeasibility(out, starved));
    } else if (finding instanceof StrandedSupply stranded) {
      out.object("infeasibility", inner -> strandedSupply(out, stranded));
    } else if (finding instanceof PlanChange change) {
      out.object("change", inner -> change(out, change));
    } else if (finding instanceof Violations violations) {
      out.objects("violations", violations.broken(), violation -> violation(out, violation));
    } else {
      throw new IllegalArgumentException("There is no JSON form for " + finding.getClass());
    }
  }

  private static void change(JsonOutput out, PlanChange change) throws IOException {
    out.field("totalCost", change.totalCost());
    out.objects(
        "shipments",
        change.shipments(),
        moved -> {
          out.ends(moved.from(), moved.to());
          out.optional("stage", moved.stage());
          out.field("quantity", moved.difference());
          out.field("before", moved.before());
          out.field("after", moved.after());
        });
  }

  private static void violation(JsonOutput out, Violation violation) throws IOException {
    out.field("code", violation.code());
    out.optional("from", violation.from());
    out.optional("to", violation.to());
    out.field("quantity", violation.quantity());
    out.optional("limit", violation.limit());
    out.field("message", violation.message());
  }

  private static void infeasibility(JsonOutput out, Infeasibility starved) throws IOException {
    out.field("destinations", starved.destinations());
    out.field("demand", starved.demand());
    out.field("reachableSupply", starved.reachableSupply());
    out.field("message", starved.message());
  }

  private static void strandedSupply(JsonOutput out, StrandedSupply stranded) throws IOException {
    out.field("sources", stranded.sources());
    out.field("supply", stranded.supply());
    out.field("reachableDemand", stranded.reachableDemand());
    out.field("message", stranded.message());
  }
}
