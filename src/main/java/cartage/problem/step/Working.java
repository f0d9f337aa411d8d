package cartage.problem.step;

import cartage.number.Rational;
import java.util.List;

/** Something that a method looked at or worked out in a step. */
public sealed interface Working {
  /** The lane that a pivot drops from the basis. */
  record Leaving(Cell lane) implements Working {}

  /** What a unit through the entering lane changes the cost by. */
  record ReducedCost(Rational value) implements Working {}

  /** The lanes that gain and lose a pivot's quantity, in the order they are walked. */
  record Loop(List<Corner> corners) implements Working {
    public Loop {
      corners = List.copyOf(corners);
    }
  }

  /** A lane on a loop. */
  record Corner(Cell lane, boolean gains) {}
}
