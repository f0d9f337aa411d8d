package cartage.format.json;

import cartage.problem.result.ParetoFront;
import cartage.problem.result.Plan;
import cartage.problem.result.Tradeoff;
import java.io.IOException;

/** Writes the findings about several objectives. */
final class TradeoffWriter {
  private TradeoffWriter() {}

  static void tradeoff(JsonOutput out, Tradeoff tradeoff) throws IOException {
    out.objects("objectives", tradeoff.objectives(), entry -> entry(out, entry));
    out.optional("satisfaction", tradeoff.satisfaction());
    out.optional("weightedCost", tradeoff.weightedCost());
  }

  static void front(JsonOutput out, ParetoFront front) throws IOException {
    out.objects("pareto", front.corners(), costs -> out.field("costs", costs));
    out.field("paretoComplete", front.complete());
  }

  private static void entry(JsonOutput out, Tradeoff.Entry entry) throws IOException {
    out.field("name", entry.name());
    PlanWriter.costs(out, entry.costs());
    out.optional("stageCosts", entry.stageCosts().isEmpty() ? null : entry.stageCosts());
    Tradeoff.Standing standing = entry.standing();
    out.field("best", standing == null ? null : standing.best());
    out.field("worst", standing == null ? null : standing.worst());
    if (standing != null) {
      out.field("satisfaction", standing.satisfaction());
      out.field("payoff", standing.payoff());
    }
    Plan plan = entry.plan();
    if (plan != null) {
      PlanWriter.shipments(out, plan.shipments());
      PlanWriter.balances(out, plan.balances());
    }
  }
}
