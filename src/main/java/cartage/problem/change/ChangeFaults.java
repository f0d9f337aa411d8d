package cartage.problem.change;

import cartage.problem.Fault;
import java.util.ArrayList;
import java.util.List;

/** What is wrong with a what-if's changes, up to as many faults as anyone would read. */
final class ChangeFaults {
  private static final int MAX_FAULTS = 100;

  private final List<Fault> found = new ArrayList<>();

  /** The field is a JSON Pointer within the change at this position, or empty for all of it. */
  void add(int item, String field, String detail) {
    // A change of many rows would say the same of each.
    Fault fault = new Fault("/changes/" + item + field, detail);
    if (found.size() < MAX_FAULTS && !found.contains(fault)) {
      found.add(fault);
    }
  }

  /** For a change that sets a value which an earlier one has set. */
  void addRepeat(int item, String field, int earlier) {
    add(
        item,
        "/" + field,
        "This %s is already set at /changes/%d. Keep one of the two.".formatted(field, earlier));
  }

  List<Fault> list() {
    return List.copyOf(found);
  }
}
