package cartage.problem.change;

import cartage.number.Rational;
import cartage.problem.CostTable;
import cartage.problem.Fault;
import cartage.problem.Objective;
import cartage.problem.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the changes that are ambiguous, contradict each other or would have no effect. */
final class ChangeRules {

  /** One value of a problem: its field, its places, and its table if the field has several. */
  private record ChangedValue(String field, int source, int destination, String table) {}

  private final Problem problem;
  private final @Nullable CostTable secondCost;
  private final List<String> objectives;
  private final Map<ChangedValue, Integer> setBy = new HashMap<>();
  private final ChangeFaults faults = new ChangeFaults();

  ChangeRules(Problem problem) {
    this.problem = problem;
    this.secondCost = problem.stages() == null ? null : problem.stages().secondCost();
    this.objectives = problem.objectives().stream().map(Objective::name).toList();
  }

  List<Fault> faults(List<Change> changes) {
    for (int item = 0; item < changes.size(); item++) {
      Change change = changes.get(item);
      if (change instanceof Change.Supply edit) {
        set(item, new ChangedValue("supply", edit.source(), 0, ""));
      } else if (change instanceof Change.Demand edit) {
        set(item, new ChangedValue("demand", 0, edit.destination(), ""));
      } else if (change instanceof Change.Lane edit) {
        checkLane(item, edit);
      }
    }
    for (int item = 0; item < changes.size(); item++) {
      if (changes.get(item) instanceof Change.Lane edit && !wasOpen(edit)) {
        checkClosedLane(item, edit);
      }
    }
    return faults.list();
  }

  private void checkLane(int item, Change.Lane edit) {
    if (edit.cost() == null && edit.capacity() == null) {
      faults.add(
          item, "", "Nothing is changed on %s. Give a cost or a capacity.".formatted(name(edit)));
    }
    if (edit.cost() != null && checkObjective(item, edit.cost()) && checkStage(item, edit.cost())) {
      tables(edit.cost()).forEach(table -> set(item, cost(edit, table)));
    }
    if (edit.capacity() != null) {
      set(item, new ChangedValue("capacity", edit.source(), edit.destination(), ""));
      Rational limit = edit.capacity().limit();
      if (limit != null && limit.signum() < 0) {
        faults.add(item, "/capacity", "The capacity is %s. Give 0 or more.".formatted(limit));
      }
    }
  }

  private boolean checkObjective(int item, Change.NewCost cost) {
    String fault = null;
    if (cost.objective() == null) {
      if (objectives.size() > 1 && cost.value() != null) {
        fault = "The problem has several objectives. Set objective to one of " + objectives + ".";
      }
    } else if (objectives.size() == 1) {
      fault = "The problem has one cost table. Leave objective out.";
    } else if (!objectives.contains(cost.objective())) {
      fault = "There is no objective %s. Use one of %s.".formatted(cost.objective(), objectives);
    } else if (cost.value() == null) {
      fault = "A lane closed in one objective is closed in all. Leave objective out.";
    }
    if (fault != null) {
      faults.add(item, "/objective", fault);
    }
    return fault == null;
  }

  private boolean checkStage(int item, Change.NewCost cost) {
    String fault = null;
    if (cost.stage() == null) {
      if (secondCost != null && cost.value() != null) {
        fault = "The problem has a cost table for each stage. Set stage to 1 or 2.";
      }
    } else if (secondCost == null) {
      fault = "The problem has no secondCost, so no cost belongs to a stage. Leave stage out.";
    } else if (cost.stage() != 1 && cost.stage() != 2) {
      fault = "There is no stage %d. Set stage to 1 or 2.".formatted(cost.stage());
    } else if (cost.stage() == 1 && cost.value() == null) {
      fault = "A lane closed in the first stage is closed in both. Leave stage out.";
    }
    if (fault != null) {
      faults.add(item, "/stage", fault);
    }
    return fault == null;
  }

  private List<String> tables(Change.NewCost cost) {
    if (secondCost != null) {
      return cost.stage() == null ? List.of("1", "2") : List.of(cost.stage().toString());
    }
    return cost.objective() == null ? objectives : List.of(cost.objective());
  }

  private void checkClosedLane(int item, Change.Lane edit) {
    List<String> all = tables(new Change.NewCost(null, null, null));
    List<String> unpriced = all.stream().filter(t -> !setBy.containsKey(cost(edit, t))).toList();
    if (edit.cost() == null && edit.capacity() != null && unpriced.equals(all)) {
      faults.add(
          item,
          "/capacity",
          "%s is closed, so a capacity has no effect. Give it a cost too.".formatted(name(edit)));
    } else if (!unpriced.isEmpty() && !unpriced.equals(all)) {
      faults.add(
          item,
          "/cost",
          "%s is closed, and opens only with a cost in every %s. Add one for %s."
              .formatted(name(edit), secondCost == null ? "objective" : "stage", unpriced));
    }
  }

  private boolean wasOpen(Change.Lane edit) {
    return problem.lanes().isOpen(problem.lanes().find(edit.source(), edit.destination()));
  }

  private static ChangedValue cost(Change.Lane edit, String table) {
    return new ChangedValue("cost", edit.source(), edit.destination(), table);
  }

  private void set(int item, ChangedValue target) {
    Integer earlier = setBy.putIfAbsent(target, item);
    if (earlier != null) {
      faults.addRepeat(item, target.field(), earlier);
    }
  }

  private String name(Change.Lane edit) {
    return problem.sources().get(edit.source())
        + " to "
        + problem.destinations().get(edit.destination());
  }
}
