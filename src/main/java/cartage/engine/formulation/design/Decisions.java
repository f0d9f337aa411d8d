package cartage.engine.formulation.design;

import cartage.engine.flow.Range;
import cartage.number.Rational;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Yes-or-no choices once they are made, as limits on the flows.
 *
 * @param closed places that send nothing and hold no stock
 * @param lanes by position, what some shared lanes must carry of all products together
 */
public record Decisions(BitSet closed, Map<Integer, Range> lanes) {
  /** Nothing is ruled out yet. */
  public static Decisions none() {
    return closing(new BitSet());
  }

  /** Only these places are ruled out. The set is kept, not copied. */
  public static Decisions closing(BitSet places) {
    return new Decisions(places, new HashMap<>());
  }

  public void closeLane(int lane) {
    lanes.put(lane, Range.upTo(Rational.ZERO));
  }
}
