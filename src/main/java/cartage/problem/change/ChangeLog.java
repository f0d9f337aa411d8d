package cartage.problem.change;

import cartage.problem.Fault;
import cartage.problem.Field;
import cartage.problem.Network;
import cartage.problem.NetworkItem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which change set each value of a network, and what is wrong with the changes. */
final class ChangeLog {

  private final ChangeFaults faults = new ChangeFaults();

  /** By pointers into the changed network, of values and of whole entries. */
  private final Map<String, Integer> changedBy = new HashMap<>();

  /** The fields that a change sets or clears, besides those that say what it changes. */
  static List<Field<?>> fields(NetworkChange change, Field<?>... keys) {
    List<Field<?>> identifying = List.of(keys);
    return change.values().fields().stream()
        .filter(field -> !identifying.contains(field))
        .filter(field -> change.values().get(field) != null || change.cleared().contains(field))
        .toList();
  }

  /** The entry with the change's value of each field, or with none. */
  <S extends NetworkItem<S>> S edit(
      String pointer, S entry, int item, NetworkChange change, List<Field<?>> fields) {
    if (fields.isEmpty()) {
      fault(item, "", "Nothing is changed. Give a field its new value, or null to remove it.");
    }
    S edited = entry;
    for (Field<?> field : fields) {
      Integer earlier = changedBy.put(pointer + "/" + field, item);
      if (earlier != null) {
        faults.addRepeat(item, field.name(), earlier);
      }
      edited = copy(field, change.values(), edited);
    }
    changedBy.put(pointer, item);
    return edited;
  }

  private static <S extends NetworkItem<S>, T> S copy(Field<T> field, NetworkItem<?> from, S to) {
    return to.with(field, from.get(field));
  }

  /** The position of a place, or {@link Network#NONE} and a fault. */
  int place(Network network, @Nullable String name, int item, String field) {
    int place = network.indexOf(name);
    if (place == Network.NONE) {
      fault(item, field, "There is no place named \"%s\". Use the name of one.".formatted(name));
    }
    return place;
  }

  void fault(int item, String field, String detail) {
    faults.add(item, field, detail);
  }

  List<Fault> faults() {
    return faults.list();
  }

  Fault atItsChange(Fault fault) {
    String[] steps = fault.pointer().split("/", -1);
    Integer ofValue =
        steps.length > 3 ? changedBy.get("/" + steps[1] + "/" + steps[2] + "/" + steps[3]) : null;
    if (ofValue != null) {
      return new Fault(
          "/changes/" + ofValue + "/" + fault.pointer().split("/", 4)[3], fault.detail());
    }
    Integer ofEntry = steps.length > 2 ? changedBy.get("/" + steps[1] + "/" + steps[2]) : null;
    return ofEntry == null ? fault : new Fault("/changes/" + ofEntry, fault.detail());
  }
}
