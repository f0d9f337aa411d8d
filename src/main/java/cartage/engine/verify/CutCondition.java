package cartage.engine.verify;

import static cartage.engine.verify.VerificationFailure.require;
import static cartage.engine.verify.VerificationFailure.requireEqual;

import cartage.number.Rational;
import cartage.problem.Place;
import cartage.problem.result.Infeasibility;
import cartage.problem.result.StrandedSupply;
import java.util.Set;

/**
 * What must cross a cut, and the most that can. If the first is more, no plan keeps every limit:
 * this is Hall's condition on a table, and Hoffman's on a network.
 */
record CutCondition(Rational needed, Rational possible) {
  static final CutCondition EMPTY = new CutCondition(Rational.ZERO, Rational.ZERO);

  /**
   * With one more arc. If it crosses the way in which room is scarce (in if the cut is starved,
   * else out), its most is possible. If it crosses the other way, its least is needed.
   */
  CutCondition plus(boolean tailInside, boolean headInside, boolean starved, Bounds arc) {
    if (tailInside == headInside) {
      return this;
    }
    return headInside == starved
        ? new CutCondition(needed, possible.plus(arc.limit()))
        : new CutCondition(needed.plus(arc.least()), possible);
  }

  Rational excess() {
    return needed.minus(possible);
  }

  /**
   * Confirms that places need more than can reach them.
   *
   * @param firm whether none of what is needed is demand that may go unmet
   */
  void checkStarved(Infeasibility stated, Set<Place> places, boolean firm, ShortageRule shortage) {
    requireEqual("the set of starved places", Set.copyOf(stated.destinations()), places);
    requireEqual(
        "the starved demand", new CutCondition(stated.demand(), stated.reachableSupply()), this);
    require(
        excess().isAbove(firm ? Rational.ZERO : shortage.residual()),
        "the places named can be served");
    require(firm || !shortage.allowed(), "a shortage is allowed, so a plan may exist");
  }

  /** Confirms that places must send more than can leave them. */
  void checkStranded(StrandedSupply stated, Set<Place> places) {
    requireEqual("the set of stranded places", Set.copyOf(stated.sources()), places);
    requireEqual(
        "the stranded supply", new CutCondition(stated.supply(), stated.reachableDemand()), this);
    require(excess().signum() > 0, "the places named are not stranded");
  }
}
