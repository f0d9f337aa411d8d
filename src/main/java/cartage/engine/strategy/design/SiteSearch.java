package cartage.engine.strategy.design;

import cartage.engine.flow.SolveContext;
import cartage.engine.flow.SolveStopped;
import cartage.engine.formulation.design.Decisions;
import cartage.engine.formulation.design.Design;
import cartage.engine.formulation.design.DesignSolution;
import cartage.number.Rational;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds a good plan to start from, by the drop, add and swap moves of facility location (Kuehn and
 * Hamburger; Feldman, Lehrer and Ray). The kernel costs each move exactly, from the last basis.
 */
final class SiteSearch {
  /** How many open places are tried for closing in exchange for each one that is opened. */
  private static final int SWAPS = 2;

  /** What closing a place came to when it was last tried. */
  private record Drop(int place, int miscount, Rational unmet, Rational change) {
    static final Comparator<Drop> BEST_FIRST =
        Comparator.comparingInt(Drop::miscount)
            .thenComparing(Drop::unmet)
            .thenComparing(Drop::change)
            .thenComparingInt(Drop::place);
  }

  private final Design design;
  private final KernelFlows kernel;
  private final SolveContext context;
  private final Consumer<DesignSolution> onBetter;
  private DesignSolution current;

  /** Each better solution is told. It may yet break a limit that the moves know nothing of. */
  SiteSearch(
      DesignSolution start,
      KernelFlows kernel,
      SolveContext context,
      Consumer<DesignSolution> onBetter) {
    this.design = start.design();
    this.kernel = kernel;
    this.context = context;
    this.onBetter = onBetter;
    this.current = start;
  }

  /**
   * Ends at a local optimum, or throws {@link SolveStopped}. The function gives the places that are
   * not worth opening in place of a solution.
   */
  void run(Function<DesignSolution, BitSet> ruledOut) {
    do {
      dropGreedily();
    } while (addOrSwap(ruledOut.apply(current)));
  }

  /** Jumps to the solution with just these places closed, if that is better. */
  void tryClosing(BitSet closed) {
    DesignSolution found = kernel.solve(Decisions.closing(closed), context);
    if (found != null && isBetter(found)) {
      accept(found);
    }
  }

  DesignSolution current() {
    return current;
  }

  /**
   * Closes the place that saves the most, again and again. A saving only shrinks as others close,
   * so a place is tried again only when its last saving is still the greatest.
   */
  private void dropGreedily() {
    PriorityQueue<Drop> drops = new PriorityQueue<>(Drop.BEST_FIRST);
    for (int place : choosable(true).stream().toArray()) {
      DesignSolution without = toggled(current, place);
      if (isBetter(without)) {
        drops.add(drop(place, Objects.requireNonNull(without)));
      }
    }
    while (!drops.isEmpty()) {
      int place = drops.remove().place();
      DesignSolution without = current.open().get(place) ? toggled(current, place) : null;
      if (without != null && isBetter(without)) {
        Drop now = drop(place, without);
        if (drops.isEmpty() || Drop.BEST_FIRST.compare(now, drops.element()) <= 0) {
          accept(without);
        } else {
          drops.add(now);
        }
      }
    }
  }

  private Drop drop(int place, DesignSolution without) {
    return new Drop(
        place,
        without.miscount() - current.miscount(),
        without.unmet().minus(current.unmet()),
        without.objective().minus(current.objective()));
  }

  /**
   * Opens each closed place in turn, alone and then in place of those that it takes the most from.
   */
  private boolean addOrSwap(BitSet ruledOut) {
    DesignSolution before = current;
    for (int place : choosable(false).stream().filter(one -> !ruledOut.get(one)).toArray()) {
      DesignSolution with = current.open().get(place) ? null : toggled(current, place);
      if (with == null || !with.open().get(place)) {
        continue;
      }
      List<Integer> displaced = displaced(with);
      DesignSolution best = with;
      for (int other : displaced) {
        DesignSolution swapped = toggled(with, other);
        best =
            swapped != null && DesignSolution.BETTER_FIRST.compare(swapped, best) < 0
                ? swapped
                : best;
      }
      if (isBetter(best)) {
        accept(best);
      }
    }
    return current != before;
  }

  /** The open places that keep the smallest share of what they send now. */
  private List<Integer> displaced(DesignSolution with) {
    double[] now = sent(current);
    double[] then = sent(with);
    return choosable(true).stream()
        .filter(place -> with.open().get(place) && then[place] < now[place])
        .boxed()
        .sorted(Comparator.comparingDouble(place -> then[place] / now[place]))
        .limit(SWAPS)
        .toList();
  }

  private double[] sent(DesignSolution solution) {
    double[] sent = new double[design.network().places().size()];
    solution
        .carried()
        .forEach(
            (lane, quantity) ->
                sent[design.place(design.lanes().get(lane).node())] += quantity.doubleValue());
    return sent;
  }

  private BitSet choosable(boolean open) {
    BitSet places = design.sites().undecided();
    if (open) {
      places.and(current.open());
    } else {
      places.andNot(current.open());
    }
    return places;
  }

  private @Nullable DesignSolution toggled(DesignSolution from, int place) {
    context.stopIfDue();
    Decisions decisions = Decisions.closing(from.closed());
    decisions.closed().flip(place);
    return kernel.solve(decisions, context);
  }

  private boolean isBetter(@Nullable DesignSolution other) {
    return other != null && DesignSolution.BETTER_FIRST.compare(other, current) < 0;
  }

  private void accept(DesignSolution better) {
    current = better;
    onBetter.accept(better);
  }
}
