package cartage.format.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The subscript that a data file's supplies and demands share: its products, or its periods.
 *
 * @param labels empty if the amounts have no second subscript
 */
record SharedAxis(Set<String> labels, boolean isTime) {
  private static final SharedAxis NONE = new SharedAxis(Set.of(), false);

  static SharedAxis find(List<Parameter> parameters, ModelData data) {
    for (Parameter parameter : parameters) {
      if (parameter.arity() > 2
          && (parameter.term() == Term.DEMAND || parameter.term() == Term.SUPPLY)) {
        throw parameter.unreadable(
            "has more than a place and a product, or a place and a period. Give the problem as a network, in JSON or a spreadsheet.");
      }
    }
    List<Parameter> amounts =
        parameters.stream()
            .filter(
                each ->
                    each.arity() == 2
                        && (each.term() == Term.DEMAND
                            || each.term() == Term.SUPPLY
                            || each.term() == Term.BALANCE))
            .toList();
    if (amounts.isEmpty()
        && parameters.stream().anyMatch(each -> each.arity() == Parameter.MAX_AXES)) {
      amounts =
          parameters.stream()
              .filter(each -> each.arity() == 2 && each.term() == Term.UNKNOWN)
              .toList();
    }
    if (amounts.isEmpty()) {
      return NONE;
    }
    Parameter first = amounts.get(0);
    List<Parameter> all = amounts;
    List<Set<String>> both = List.of(first.axis(0), first.axis(1));
    List<Set<String>> periods =
        both.stream().filter(axis -> isNamed(axis, Term.PERIODS, data)).toList();
    if (periods.size() == 1) {
      return new SharedAxis(inOrder(periods.get(0), data), true);
    }
    List<Set<String>> found =
        both.stream().filter(axis -> isNamed(axis, Term.PRODUCTS, data)).toList();
    if (found.size() != 1) {
      found =
          both.stream()
              .filter(
                  axis ->
                      all.stream()
                          .allMatch(each -> each.axis(0).equals(axis) || each.axis(1).equals(axis)))
              .toList();
    }
    if (found.size() != 1) {
      found =
          both.stream()
              .filter(
                  axis ->
                      parameters.stream()
                          .filter(each -> each.arity() == 2 && !all.contains(each))
                          .anyMatch(
                              each ->
                                  Collections.disjoint(axis, each.axis(0))
                                      && Collections.disjoint(axis, each.axis(1))))
              .toList();
    }
    if (found.size() != 1) {
      throw first.unreadable(
          "has two subscripts, and which is the product or period cannot be told. List those in a set called PRODUCTS or PERIODS, with names that no place has.");
    }
    return new SharedAxis(found.get(0), false);
  }

  /** Periods run as their set lists them. With no set, they count from 1. */
  private static Set<String> inOrder(Set<String> periods, ModelData data) {
    return new LinkedHashSet<>(
        sets(periods, Term.PERIODS, data).stream()
            .findFirst()
            .map(ModelData.NamedSet::labels)
            .orElseGet(
                () ->
                    periods.stream()
                        .sorted(
                            Comparator.comparingInt(String::length).thenComparing(label -> label))
                        .toList()));
  }

  boolean isEmpty() {
    return labels.isEmpty();
  }

  /** The products or the periods, or else one with no name. */
  List<String> labelsOrUnnamed() {
    return isEmpty() ? List.of("") : List.copyOf(labels);
  }

  String kind() {
    return isTime ? "period" : "product";
  }

  /** Its position among a parameter's subscripts, or -1. */
  int positionIn(Parameter parameter) {
    if (labels.isEmpty()) {
      return -1;
    }
    int[] within =
        IntStream.range(0, parameter.arity())
            .filter(axis -> labels.containsAll(parameter.axis(axis)))
            .toArray();
    int[] equal =
        Arrays.stream(within)
            .filter(axis -> parameter.axis(axis).size() == labels.size())
            .toArray();
    boolean numbered =
        isNumbered(labels)
            && (!isTime
                || IntStream.range(0, parameter.arity())
                    .allMatch(axis -> isNumbered(parameter.axis(axis))));
    boolean ofAmounts = parameter.term() == Term.SUPPLY || parameter.term() == Term.DEMAND;
    // Places may be numbered as the products are, and then a table of two subscripts is of lanes.
    if (numbered && !ofAmounts && parameter.arity() < Parameter.MAX_AXES) {
      return -1;
    }
    int[] axes = equal.length > 0 ? equal : within;
    if (axes.length > 1) {
      throw parameter.unreadable(
          "has two subscripts that could be the "
              + kind()
              + ". Give those names that no place has.");
    }
    return axes.length == 0 ? -1 : axes[0];
  }

  static boolean isNumbered(Set<String> labels) {
    return labels.stream().allMatch(label -> label.chars().allMatch(Character::isDigit));
  }

  private static List<ModelData.NamedSet> sets(Set<String> axis, Term kind, ModelData data) {
    return data.sets(
        set ->
            set.arity() == 1
                && kind.isIn(set.name().text())
                && new HashSet<>(set.labels()).equals(axis));
  }

  private static boolean isNamed(Set<String> axis, Term kind, ModelData data) {
    return !sets(axis, kind, data).isEmpty()
        || data.parameters().stream()
            .anyMatch(
                count ->
                    count.scalar() != null
                        && kind.isIn(count.name().text())
                        && count.scalar().is(Integer.toString(axis.size()))
                        && axis.contains("1"));
  }
}
