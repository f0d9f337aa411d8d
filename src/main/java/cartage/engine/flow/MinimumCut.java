package cartage.engine.flow;

import cartage.engine.text.Listing;
import cartage.number.Rational;
import cartage.problem.Place;
import cartage.problem.result.Infeasibility;
import cartage.problem.result.StrandedSupply;
import java.util.BitSet;
import java.util.List;

/**
 * Places on one side of a network that together must move more than the lanes and the other side
 * allow. It proves that no flow has a smaller shortfall on that side, and explains why.
 *
 * @param needed the sum of their lows
 * @param possible the most that they can move
 * @param across the places of the other side that are inside the cut
 */
public record MinimumCut(List<Place> places, Rational needed, Rational possible, BitSet across) {
  public static final MinimumCut NONE = new MinimumCut(List.of(), Rational.ZERO, Rational.ZERO);

  public MinimumCut(List<Place> places, Rational needed, Rational possible) {
    this(places, needed, possible, new BitSet(0));
  }

  public Rational shortfall() {
    return needed.minus(possible);
  }

  public Infeasibility asStarvedDestinations() {
    String message =
        places.size() == 1
            ? "%s needs %s, but at most %s can reach it.".formatted(names(), needed, possible)
            : "%s need %s together, but at most %s can reach them."
                .formatted(names(), needed, possible);
    return new Infeasibility(places, needed, possible, message);
  }

  public StrandedSupply asStrandedSources() {
    String message =
        places.size() == 1
            ? "%s must send %s, but at most %s can be taken from it."
                .formatted(names(), needed, possible)
            : "%s must send %s together, but at most %s can be taken from them."
                .formatted(names(), needed, possible);
    return new StrandedSupply(places, needed, possible, message);
  }

  private String names() {
    return Listing.brief(places, Place::name);
  }
}
