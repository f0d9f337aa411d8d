package cartage.engine.model;

import cartage.engine.network.Network;
import cartage.engine.network.Range;
import cartage.number.NumberArray;
import cartage.number.Rational;
import cartage.problem.Capacities;
import cartage.problem.Options;
import cartage.problem.Problem;
import java.util.List;
import java.util.Objects;

/**
 * A problem with the crisp network that stands for it.
 *
 * @param dust the difference between total supply and total demand if it is only rounding, else 0.
 *     A plan's leftovers of this size are not reported. The network keeps the amounts as they are,
 *     but lets a demand that is chosen from a cut take up such a surplus.
 */
public record CrispModel(Problem problem, Options options, Network network, Rational dust) {
  /** Ranks the first objective's costs, and sets each place's range. The pulse may call it off. */
  public static CrispModel of(Problem problem, Options options, Runnable pulse) {
    List<Range> sends = PlaceRanges.sends(problem.supply(), options);
    List<Range> receives = PlaceRanges.receives(problem.demand(), options);
    Rational dust = Rounding.dust(sends, receives);
    if (options.quantities() == Options.Quantities.POSSIBLE) {
      Rational surplus = Rounding.excess(sends, receives);
      dust = surplus.max(Rounding.excess(receives, sends));
      receives =
          receives.stream()
              .map(
                  range ->
                      new Range(range.low(), Objects.requireNonNull(range.high()).plus(surplus)))
              .toList();
    }
    Network network =
        new Network(
            problem.sources(),
            problem.destinations(),
            problem.lanes(),
            options.rankingFunction().rank(problem.cost(), pulse),
            capacities(problem.capacities(), options),
            sends,
            receives,
            problem.shortagePenalty());
    return new CrispModel(problem, options, network, dust);
  }

  /** The same problem, standing for another network on its lanes. */
  public CrispModel on(Network other) {
    return new CrispModel(problem, options, other, dust);
  }

  private static Capacities capacities(Capacities given, Options options) {
    if (!options.wholeUnits() || given.isEmpty()) {
      return given;
    }
    NumberArray limits = given.limits();
    return Capacities.of(
        given.limited(),
        NumberArray.generate(limits.size(), lane -> Rational.of(limits.get(lane).floor())));
  }
}
