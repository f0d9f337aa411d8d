package cartage.format.json;

import cartage.format.input.InputFaults;
import cartage.problem.Fault;
import java.util.ArrayList;
import java.util.List;

/**
 * Remembers where a list had fields that only a network's may have, for a request that then turns
 * out to be a table.
 */
final class ExtraFields {
  private final List<String> ofTable;
  private final List<Fault> found = new ArrayList<>();

  ExtraFields(List<String> ofTable) {
    this.ofTable = ofTable;
  }

  /** Notes the field whose value the cursor is on. */
  void note(JsonInput in, String field) {
    if (found.size() < InputFaults.MAX_FAULTS) {
      found.add(new Fault(in.pointer(), ObjectFields.unknown(field, ofTable)));
    }
  }

  void refuse(InputFaults faults) {
    faults.addAll(found);
  }
}
