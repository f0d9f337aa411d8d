package cartage.problem.result;

import cartage.number.Rational;
import cartage.problem.Place;
import java.util.Collections;
import java.util.Map;

/** Where a plan departs from the supplies and demands: positive amounts only, in order of place. */
public record Balances(
    Map<Place, Rational> unusedSupply,
    Map<Place, Rational> unmetDemand,
    Map<Place, Rational> extraSupply,
    Map<Place, Rational> extraDelivery) {
  public Balances {
    unusedSupply = Collections.unmodifiableMap(unusedSupply);
    unmetDemand = Collections.unmodifiableMap(unmetDemand);
    extraSupply = Collections.unmodifiableMap(extraSupply);
    extraDelivery = Collections.unmodifiableMap(extraDelivery);
  }
}
