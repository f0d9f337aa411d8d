package cartage.problem.result;

import cartage.number.Rational;
import java.util.List;

/**
 * The dual prices u and v, in the order of the places. A lane's reduced cost c − u − v is at least
 * 0 if it is unused, 0 if it is used, and at most 0 if it is full.
 */
public record Prices(List<Rational> sources, List<Rational> destinations) {
  public Prices {
    sources = List.copyOf(sources);
    destinations = List.copyOf(destinations);
  }
}
