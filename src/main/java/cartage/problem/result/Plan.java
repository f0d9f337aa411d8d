package cartage.problem.result;

import java.util.List;

/** Shipments, in order of source and then destination, with what they cost and what they leave. */
public record Plan(List<Shipment> shipments, Costs costs, Balances balances) {
  public Plan {
    shipments = List.copyOf(shipments);
  }
}
