package cartage.problem.result;

import cartage.number.Rational;
import cartage.problem.Place;
import java.util.List;

/** Destinations that together need more than can reach them. */
public record Infeasibility(
    List<Place> destinations, Rational demand, Rational reachableSupply, String message)
    implements Finding {
  public Infeasibility {
    destinations = List.copyOf(destinations);
  }
}
