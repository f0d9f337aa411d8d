package cartage.format.model;

import cartage.format.input.MessageText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The lanes of a data file, and each parameter's value on each, whichever way its table is turned.
 */
final class ModelLanes {
  private final ParameterRoles roles;
  private final ModelData data;
  private final ModelContext context;
  private final Set<String> supplied;
  private final Set<String> demanded;
  private final Map<Parameter, Shape> shapes = new HashMap<>();
  private final Set<Key> pairs = new LinkedHashSet<>();
  private final Set<Key> closed = new HashSet<>();

  /** Where a parameter has its product, or -1, and whether the receiver comes before the sender. */
  private record Shape(int product, boolean transposed) {}

  ModelLanes(ParameterRoles roles, ModelData data, ModelContext context) {
    this.roles = roles;
    this.data = data;
    this.context = context;
    this.supplied = roles.listed(ParameterRole.SUPPLY, ParameterRole.PLACE_FIXED_COST);
    this.demanded = roles.listed(ParameterRole.DEMAND);
    List<Parameter> costs = roles.of(ParameterRole.LANE_COST);
    costs.forEach(
        cost ->
            cost.values().keySet().stream()
                .filter(key -> key.size() > 1)
                .forEach(key -> pairs.add(pair(cost, key))));
    Set<Key> listed = listedInSets();
    for (Parameter cost : costs) {
      if (cost.fallback() != null && listed.isEmpty()) {
        addEveryPair(cost);
      }
    }
    // A set of lanes holds for the senders that it names. A model may add the others' by a rule.
    Set<String> ruled = listed.stream().map(pair -> pair.get(0)).collect(Collectors.toSet());
    pairs.stream()
        .filter(pair -> ruled.contains(pair.get(0)) && !listed.contains(pair))
        .forEach(closed::add);
    pairs.addAll(listed);
    if (pairs.removeAll(closed)) {
      context.warn(
          ModelFiles.READING,
          "The file's sets leave out %s with a cost, which stay closed.",
          MessageText.count(closed.size(), "lane"));
    }
  }

  /** Each is a sender and a receiver. */
  Set<Key> pairs() {
    return pairs;
  }

  Set<String> ends(int end) {
    return pairs.stream()
        .map(pair -> pair.get(end))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The parameter's own value for a lane and a product, without its default. */
  @Nullable Token value(Parameter parameter, Key pair, String product) {
    if (parameter.arity() == 0) {
      return parameter.scalar();
    }
    Shape shape = shape(parameter);
    List<String> labels = new ArrayList<>(turned(pair, shape.transposed()).labels());
    if (shape.product() >= 0) {
      labels.add(shape.product(), product);
    }
    return parameter.values().get(new Key(labels));
  }

  /** Refuses a value above 0 for what is no lane, since it could not be honoured. */
  void requireOnLanes(Parameter parameter) {
    parameter
        .values()
        .forEach(
            (key, value) -> {
              if (key.size() > 1
                  && !pairs.contains(pair(parameter, key))
                  && !closed.contains(pair(parameter, key))
                  && !context.isZero(value)) {
                throw value.invalid(
                    "%s has a value for %s, which has no cost. Give it one, or remove the value.",
                    parameter.name().quoted(), key);
              }
            });
  }

  private Key pair(Parameter parameter, Key key) {
    Shape shape = shape(parameter);
    return turned(shape.product() < 0 ? key : key.without(shape.product()), shape.transposed());
  }

  private static Key turned(Key pair, boolean transposed) {
    return transposed ? Key.of(pair.get(1), pair.get(0)) : pair;
  }

  private Shape shape(Parameter parameter) {
    return shapes.computeIfAbsent(
        parameter, each -> new Shape(roles.sharedAxis(each), isTransposed(each)));
  }

  private boolean isTransposed(Parameter table) {
    List<String> sets = table.domain();
    List<Parameter> demands = roles.of(ParameterRole.DEMAND);
    if (sets.size() == 2
        && !sets.get(0).equals(sets.get(1))
        && demands.size() == 1
        && demands.get(0).domain().size() == 1
        && sets.contains(demands.get(0).domain().get(0))) {
      return sets.get(0).equals(demands.get(0).domain().get(0));
    }
    return isTransposed(roles.places(table, 0), roles.places(table, 1));
  }

  private boolean isTransposed(Set<String> first, Set<String> second) {
    return fit(first, demanded) + fit(second, supplied)
        > fit(first, supplied) + fit(second, demanded);
  }

  private static int fit(Set<String> labels, Set<String> side) {
    return labels.equals(side) ? 2 : side.containsAll(labels) ? 1 : 0;
  }

  /** A default gives a cost to each pair that the table leaves out. */
  private void addEveryPair(Parameter cost) {
    Set<String> senders = new LinkedHashSet<>();
    Set<String> receivers = new LinkedHashSet<>();
    if (cost.arity() > 0) {
      senders.addAll(roles.places(cost, shape(cost).transposed() ? 1 : 0));
      receivers.addAll(roles.places(cost, shape(cost).transposed() ? 0 : 1));
    }
    if (roles.of(ParameterRole.LANE_COST).size() == 1) {
      if (supplied.containsAll(senders) && demanded.containsAll(receivers)) {
        senders.addAll(supplied);
        receivers.addAll(demanded);
      } else if (!Collections.disjoint(senders, receivers)) {
        senders.addAll(receivers);
        receivers.addAll(senders);
      }
    }
    context.count((long) senders.size() * receivers.size());
    senders.forEach(from -> receivers.forEach(to -> pairs.add(Key.of(from, to))));
  }

  private Set<Key> listedInSets() {
    Set<Key> listed = new LinkedHashSet<>();
    for (ModelData.NamedSet set : data.sets(each -> each.arity() > 1)) {
      String name = set.name().text();
      boolean closes = Term.CLOSED_LANES.isIn(name);
      if (set.arity() == 2 && (closes || Term.LANES.isIn(name))) {
        boolean transposed = isTransposed(labels(set, 0), labels(set, 1));
        set.members().forEach(member -> (closes ? closed : listed).add(turned(member, transposed)));
      } else if (data.parameters().stream()
          .noneMatch(
              each -> each.values().keySet().equals(set.members()) && each.fallback() == null)) {
        throw set.name()
            .invalid(
                "The set %s could change the answer, and what it stands for cannot be told. Call it LINKS if it lists the lanes, or FORBIDDEN if it lists the closed ones. Otherwise remove it.",
                set.name().quoted());
      }
    }
    return listed;
  }

  private static Set<String> labels(ModelData.NamedSet set, int axis) {
    return set.members().stream().map(member -> member.get(axis)).collect(Collectors.toSet());
  }
}
