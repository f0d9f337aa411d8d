package cartage.problem.step;

import cartage.problem.Place;

/** A lane as a step names it. In a table method either place may be a dummy. */
public record Cell(Place from, Place to) {
  @Override
  public String toString() {
    return from + " to " + to;
  }
}
