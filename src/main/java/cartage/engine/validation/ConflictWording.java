package cartage.engine.validation;

import cartage.engine.feature.Capabilities;
import cartage.engine.feature.Feature;
import cartage.engine.feature.Needs;
import cartage.engine.text.Listing;
import cartage.problem.Choice;
import cartage.problem.Fault;
import cartage.problem.Method;
import cartage.problem.Option;
import cartage.problem.OptionCatalog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Puts features that do not go together into words, with the remedies. It decides nothing. */
final class ConflictWording {
  private record Restriction(Feature feature, String clause) {}

  /** Why a feature is hard to combine. A conflict is laid at the first of these that is in it. */
  private static final List<Restriction> RESTRICTIONS =
      List.of(
          new Restriction(
              Feature.GIVEN_START,
              "needs one table with one total and fixed amounts (surplus must be keep)"),
          new Restriction(
              Feature.COST_GOAL,
              "sets a budget for the least total of one flow, with all demand met"),
          new Restriction(
              Feature.FUZZY_QUANTITIES,
              "seeks the least fuzzy cost of one flow that meets all demand and keeps the surplus"),
          new Restriction(
              Feature.HEDGE, "spreads one flow over its lanes in fractions, for one total"),
          new Restriction(
              Feature.SENSITIVITY, "tells how the optimum of one flow with one total responds"),
          new Restriction(
              Feature.SENSE_MAX,
              "seeks the greatest total of one profit on each lane, from limited amounts"),
          new Restriction(
              Feature.COST_RANGE,
              "is the range of one least total, with all demand met and the surplus kept"),
          new Restriction(Feature.UNLIMITED_SUPPLY, "always leaves a surplus, which must be kept"),
          new Restriction(
              Feature.PENALTIES,
              "allows a shortage, at a price per unit that is added to one total cost"),
          new Restriction(Feature.BOTTLENECK, "seeks the bottleneck of one objective"),
          new Restriction(Feature.SECOND_COST, "does not say which objective it belongs to"),
          new Restriction(Feature.WHOLE_UNITS, "cannot be kept in a blend of plans"));

  private final Needs needs;
  private final Capabilities onTables;

  /** Takes what any solver can do on a table. */
  ConflictWording(Needs needs, Capabilities onTables) {
    this.needs = needs;
    this.onTables = onTables;
  }

  /** For a conflict that no solver takes. */
  Fault byAll(Capabilities any, Set<Feature> conflict) {
    Restriction restriction =
        RESTRICTIONS.stream()
            .filter(each -> conflict.contains(each.feature()))
            .findFirst()
            .orElseGet(
                () ->
                    new Restriction(
                        conflict.iterator().next(), "has no solver in this combination"));
    Feature blamed = restriction.feature();
    List<Feature> others = conflict.stream().filter(each -> each != blamed).toList();
    String why;
    if (!others.isEmpty()) {
      why = "%s, so it does not go with %s".formatted(restriction.clause(), labels(others));
    } else if (onTables.takes(conflict)) {
      why = needsTable();
    } else {
      why = "is not supported in " + needs.form().label();
    }
    List<String> remedies =
        Stream.concat(Stream.of(blamed), others.stream())
            .map(each -> remedy(each, conflict, any))
            .toList();
    String subject =
        blamed == Feature.UNLIMITED_SUPPLY ? capitalized(blamed.label()) : blamed.label();
    return new Fault(
        needs.pointer(blamed),
        "%s %s. %s.".formatted(subject, why, capitalized(String.join(", or ", remedies))));
  }

  /** For a conflict that the other method takes. It is empty if the request's form is refused. */
  Fault byMethod(Method method, Capabilities own, Set<Feature> conflict, Method other) {
    String why =
        conflict.isEmpty()
            ? needsTable()
            : "%s, so it does not go with %s%s"
                .formatted(
                    limitOf(method, conflict),
                    labels(conflict),
                    conflict.size() > 1 ? " together" : "");
    List<String> remedies = new ArrayList<>(List.of("Use " + other.id()));
    conflict.forEach(feature -> remedies.add(remedy(feature, conflict, own)));
    // Whoever names a method seldom names the compromise, which is then the thing to change.
    boolean ofCompromise =
        conflict.stream().anyMatch(each -> each.option() == OptionCatalog.COMPROMISE);
    return new Fault(
        (ofCompromise ? OptionCatalog.COMPROMISE : OptionCatalog.METHOD).pointer(),
        "%s %s. %s.".formatted(method.id(), why, String.join(", or ", remedies)));
  }

  private static String limitOf(Method method, Set<Feature> conflict) {
    if (conflict.contains(Feature.OPEN_ENDED_TABLE)) {
      return "would take Rani's steps here";
    }
    return method.usesTable() ? "works on one table at a time" : "works on one plan with one total";
  }

  private String needsTable() {
    List<Feature> beyond =
        needs.features().stream()
            .filter(feature -> feature != Feature.NETWORK && !onTables.takes(Set.of(feature)))
            .toList();
    return "works only on a table, and this network is more than a table: "
        + (beyond.isEmpty()
            ? "in a table each place has either a supply or a demand, at most one lane leads from each source to each destination, all destinations have a penalty or none has, and rates make at most a million polygonal or intuitionistic costs"
            : "it has " + labels(beyond));
  }

  /** How to be rid of one feature of a conflict: by the values of its option that end it. */
  private static String remedy(Feature feature, Set<Feature> conflict, Capabilities solver) {
    Option<?> option = feature.option();
    if (option == null || feature.choice() == null) {
      return switch (feature) {
        case UNLIMITED_SUPPLY -> "give the supply as a number";
        case COST_GOAL -> "give alpha in place of costGoal";
        case OBJECTIVES -> "give one cost table";
        default -> "leave %s out".formatted(feature.label());
      };
    }
    if (option == OptionCatalog.START) {
      return "use another start";
    }
    List<String> values = new ArrayList<>();
    for (Choice choice : option.choices()) {
      Set<Feature> instead = EnumSet.copyOf(conflict);
      instead.remove(feature);
      Arrays.stream(Feature.values())
          .filter(other -> other.option() == option && other.choice() == choice)
          .forEach(instead::add);
      if (solver.takes(instead)) {
        values.add(choice.id());
      }
    }
    return values.isEmpty()
        ? "leave %s out".formatted(option)
        : "set %s to %s".formatted(option, Listing.of(values, "or"));
  }

  private static String labels(Collection<Feature> features) {
    return Listing.of(features.stream().map(Feature::label).toList(), "and");
  }

  private static String capitalized(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }
}
