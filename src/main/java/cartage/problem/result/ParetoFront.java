package cartage.problem.result;

import cartage.number.Rational;
import java.util.List;

/**
 * The costs of the plans at the corners of the front between two objectives, the first rising.
 *
 * @param complete false if some corners between these are left out
 */
public record ParetoFront(List<List<Rational>> corners, boolean complete) implements Finding {
  public ParetoFront {
    corners = List.copyOf(corners);
  }
}
