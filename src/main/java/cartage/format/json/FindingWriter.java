package cartage.format.json;

import cartage.problem.result.Finding;
import cartage.problem.result.Infeasibility;
import cartage.problem.result.StrandedSupply;
import java.io.IOException;

/** Writes a finding as one or more fields of the result. */
final class FindingWriter {
  private FindingWriter() {}

  static void write(JsonOutput out, Finding finding) throws IOException {
    if (finding instanceof Infeasibility starved) {
      out.object("infeasibility", inner -> infeasibility(out, starved));
    } else if (finding instanceof StrandedSupply stranded) {
      out.object("infeasibility", inner -> strandedSupply(out, stranded));
    } else {
      throw new IllegalArgumentException("There is no JSON form for " + finding.getClass());
    }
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
