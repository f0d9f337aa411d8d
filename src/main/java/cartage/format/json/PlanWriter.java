package cartage.format.json;

import cartage.number.Rational;
import cartage.problem.result.Balances;
import cartage.problem.result.Costs;
import cartage.problem.result.Shipment;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the parts of a plan into the current object. Fuzzy results always have four points. */
final class PlanWriter {
  static final Balances NO_BALANCES = new Balances(Map.of(), Map.of(), Map.of(), Map.of());

  private PlanWriter() {}

  /** The costs are null where there is no plan. */
  static void costs(JsonOutput out, @Nullable Costs costs) throws IOException {
    out.field("totalCost", costs == null ? null : costs.total());
    out.field("fuzzyCost", costs == null ? null : costs.fuzzy().points());
    if (costs != null) {
      out.optional("height", costs.height().isBelow(Rational.ONE) ? costs.height() : null);
      out.optional(
          "fullyFuzzyCost", costs.fullyFuzzy() == null ? null : costs.fullyFuzzy().points());
      out.optional("penaltyCost", costs.penalty());
    }
  }

  static void shipments(JsonOutput out, List<Shipment> shipments) throws IOException {
    out.objects(
        "shipments",
        shipments,
        shipment -> {
          out.ends(shipment.from(), shipment.to());
          out.field("quantity", shipment.quantity());
          out.field("unitCost", shipment.unitCost());
          out.optional(
              "fuzzyQuantity",
              shipment.fuzzyQuantity() == null ? null : shipment.fuzzyQuantity().points());
          out.optional("stage", shipment.stage());
        });
  }

  static void balances(JsonOutput out, Balances balances) throws IOException {
    out.field("unusedSupply", balances.unusedSupply());
    out.field("unmetDemand", balances.unmetDemand());
    out.field("extraSupply", balances.extraSupply());
    out.field("extraDelivery", balances.extraDelivery());
  }
}
