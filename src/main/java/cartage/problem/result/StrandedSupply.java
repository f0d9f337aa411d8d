package cartage.problem.result;

import cartage.number.Rational;
import cartage.problem.Place;
import java.util.List;

/** Sources that together must send more than their lanes and destinations can take. */
public record StrandedSupply(
    List<Place> sources, Rational supply, Rational reachableDemand, String message)
    implements Finding {
  public StrandedSupply {
    sources = List.copyOf(sources);
  }
}
