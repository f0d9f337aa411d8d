package cartage.engine.solver.tableau.constructive;

import cartage.engine.flow.Verdict;
import cartage.number.Rational;
import org.jspecify.annotations.Nullable;

/**
 * A line's best cell under a rule. The lesser of two candidates is the better: by the rule's own
 * score, then the lower cost, then the larger size, and then reading order.
 *
 * @param score null to come after every candidate that has one
 * @param size as a rule, the shipment that the cell would take
 */
record Candidate(int line, int other, @Nullable Rational score, Rational cost, Rational size)
    implements Comparable<Candidate> {
  int row() {
    return Math.min(line, other);
  }

  int column() {
    return Math.max(line, other);
  }

  /** The better of the two, or the one that there is. */
  Candidate min(@Nullable Candidate other) {
    return other == null || compareTo(other) <= 0 ? this : other;
  }

  /**
   * The verdict on a cell that the rule itself cannot tell from the choice.
   *
   * @param alike what the two have in common, as a sentence without its full stop
   * @param unit what a cost of 1 is shown as
   * @param sizeName what the size is of
   */
  Verdict tiedWith(Candidate choice, String alike, Rational unit, String sizeName) {
    if (!cost.equals(choice.cost)) {
      return Verdict.tied(
          "%s. The tie goes to the lower cost, %s against %s.",
          alike, choice.cost.times(unit), cost.times(unit));
    }
    return size.equals(choice.size)
        ? Verdict.tied("%s. The tie goes to the first in reading order.", alike)
        : Verdict.tied(
            "%s. The tie goes to the larger %s, %s against %s.",
            alike, sizeName, choice.size, size);
  }

  /** The same, where the size is the shipment. */
  Verdict tiedWith(Candidate choice, String alike, Rational unit) {
    return tiedWith(choice, alike, unit, "shipment");
  }

  @Override
  public int compareTo(Candidate other) {
    int order =
        score == null || other.score == null
            ? Boolean.compare(score == null, other.score == null)
            : score.compareTo(other.score);
    order = order != 0 ? order : cost.compareTo(other.cost);
    order = order != 0 ? order : other.size.compareTo(size);
    order = order != 0 ? order : Integer.compare(row(), other.row());
    order = order != 0 ? order : Integer.compare(column(), other.column());
    return order != 0 ? order : Integer.compare(line, other.line);
  }
}
