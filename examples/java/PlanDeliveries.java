import cartage.engine.Engine;
import cartage.fuzzy.Trapezoid;
import cartage.problem.CostTable;
import cartage.problem.Options;
import cartage.problem.Places;
import cartage.problem.Problem;
import cartage.problem.result.Plan;
import cartage.problem.result.Shipment;
import java.util.List;

/** Calls the engine as a library, with no service and no framework. */
public final class PlanDeliveries {
  public static void main(String[] arguments) {
    Problem problem =
        Problem.builder()
            .sources(Places.named(List.of("Leeds", "Derby")))
            .destinations(Places.named(List.of("York", "Hull")))
            .supply(List.of(Trapezoid.of(90, 100, 110), Trapezoid.of(80)))
            .demand(List.of(Trapezoid.of(70), Trapezoid.of(50, 70)))
            .cost(
                CostTable.ofRows(
                    List.of(
                        List.of(Trapezoid.of(3, 4, 5), Trapezoid.of(5)),
                        List.of(Trapezoid.of(7), Trapezoid.of(5, 6, 7)))))
            .build();

    Plan plan = Engine.solve(problem, Options.DEFAULTS).answer().plan();
    for (Shipment shipment : plan.shipments()) {
      System.out.println(shipment.from() + " to " + shipment.to() + ": " + shipment.quantity());
    }
    System.out.println("Total cost: " + plan.costs().total());
  }
}
