package cartage.format.assembly;

import cartage.format.cell.CellRef;
import cartage.format.cell.Diagnostics;
import cartage.format.heading.Roles;
import cartage.format.input.MessageText;
import cartage.format.input.NameTable;
import cartage.format.input.OptionalValues;
import cartage.format.role.PlaceNames;
import cartage.fuzzy.FuzzyNumber;
import cartage.fuzzy.Trapezoid;
import cartage.problem.Rate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Settles what only the lanes can show: whether a capacity is a supply, which sign is a demand, and
 * whether a name at both ends of lanes is one hub or a source and a destination.
 */
final class Topology {
  private final LaneSet lanes;
  private final PlaceBook book;
  private final Diagnostics diagnostics;
  private final PlaceNames senders;
  private final PlaceNames receivers;

  /** Whether a lane with a cost leads from a name to itself, as from plant 1 to shop 1. */
  private final boolean hasLoops;

  Topology(
      LaneSet lanes,
      OptionalValues costs,
      List<Rate> rates,
      PlaceBook book,
      Diagnostics diagnostics) {
    this.lanes = lanes;
    this.book = book;
    this.diagnostics = diagnostics;
    this.senders = PlaceNames.of(lanes.senders.names.names());
    this.receivers = PlaceNames.of(lanes.receivers.names.names());
    int[] same = lanes.senders.names.names().stream().mapToInt(lanes.receivers::find).toArray();
    this.hasLoops =
        Arrays.stream(same).anyMatch(number -> number != NameTable.NONE)
            && IntStream.range(0, lanes.size())
                .anyMatch(
                    lane ->
                        same[lanes.from(lane)] == lanes.to(lane)
                            && costs.has(lane)
                            && !costs.values().get(lane).equals(Trapezoid.ZERO));
    PlaceNames from =
        PlaceNames.of(
            rates.stream()
                .map(rate -> Objects.requireNonNullElse(rate.get(Rate.FROM), ""))
                .toList());
    PlaceNames to =
        PlaceNames.of(
            rates.stream().map(rate -> Objects.requireNonNullElse(rate.get(Rate.TO), "")).toList());
    for (PlaceFigure group : book.get(Roles.GROUP)) {
      senders.add(from.has(group.value().toString()) ? group.place() : "");
      receivers.add(to.has(group.value().toString()) ? group.place() : "");
    }
    if (rates.stream().anyMatch(rate -> rate.get(Rate.FROM) == null)) {
      PlaceNames wanting = book.having(Roles.DEMAND, true);
      Roles.AMOUNTS.stream()
          .flatMap(role -> book.get(role).stream())
          .map(
              figure ->
                  figure.side().equals(Roles.TO) || wanting.has(figure.place())
                      ? ""
                      : figure.place())
          .forEach(senders::add);
    }
  }

  /** Leaves the book with only roles that are fields. */
  void settleRoles() {
    settleSigns();
    for (PlaceFigure figure : book.remove(Roles.QUANTITY)) {
      boolean sends =
          figure.side().isEmpty() ? senders.has(figure.place()) : figure.side().equals(Roles.FROM);
      if (figure.side().isEmpty()
          && sends
          && receivers.has(figure.place())
          && figure.signum() != 0) {
        diagnostics.fault(
            "",
            figure.cell(),
            "This may be the supply of %s or its demand, since lanes both enter and leave it. Head the column Supply or Demand.",
            MessageText.quote(figure.place()));
      }
      book.add(sends ? Roles.SUPPLY : Roles.DEMAND, figure);
    }
    settleCapacities();
    PlaceNames wanting = book.having(Roles.DEMAND, true);
    for (String role : List.of(Roles.COST, Roles.UNIT_PRICE)) {
      for (PlaceFigure figure : book.remove(role)) {
        boolean receives =
            figure.side().isEmpty() || !hasLoops
                ? receivers.has(figure.place()) || wanting.has(figure.place())
                : figure.side().equals(Roles.TO);
        if (receives
            && role.equals(Roles.COST)
            && (hasLoops || !senders.has(figure.place()))
            && figure.signum() != 0) {
          diagnostics.fault(
              "",
              figure.cell(),
              "%s sends nothing, so it cannot have a cost of its own. Add this to its lanes, or name the column in the option \"ignore\".",
              MessageText.quote(figure.place()));
        }
        book.add(
            !receives
                ? Roles.SUPPLY_COST
                : role.equals(Roles.COST) ? Roles.HANDLING_COST : Roles.PRICE,
            figure);
      }
    }
  }

  /** One list may give both kinds of amount by their signs, and demands may all be negative. */
  private void settleSigns() {
    for (String role : List.of(Roles.BALANCE, Roles.QUANTITY, Roles.SUPPLY, Roles.DEMAND)) {
      List<PlaceFigure> figures = book.get(role);
      boolean anyNegative = figures.stream().anyMatch(figure -> figure.signum() < 0);
      boolean anyPositive = figures.stream().anyMatch(figure -> figure.signum() > 0);
      String opposite = role.equals(Roles.DEMAND) ? Roles.SUPPLY : Roles.DEMAND;
      if (role.equals(Roles.BALANCE) && !(anyNegative && anyPositive)) {
        book.remove(role)
            .forEach(figure -> book.add(Roles.QUANTITY, anyNegative ? figure.negated() : figure));
      } else if (anyNegative
          && anyPositive
          && book.get(opposite).isEmpty()
          && (!role.equals(Roles.DEMAND) || book.get(Roles.CAPACITY).isEmpty())) {
        long votes =
            figures.stream()
                .filter(figure -> senders.has(figure.place()) != receivers.has(figure.place()))
                .mapToLong(
                    figure -> senders.has(figure.place()) ? figure.signum() : -figure.signum())
                .sum();
        boolean positiveSupplies = votes == 0 ? !role.equals(Roles.DEMAND) : votes > 0;
        if (votes == 0 && !role.equals(Roles.SUPPLY) && !role.equals(Roles.DEMAND)) {
          diagnostics.assume(
              figures.get(0).cell(),
              "Amounts above 0 were read as supplies, and those below as demands.");
        }
        for (PlaceFigure figure : book.remove(role)) {
          boolean supplies =
              figure.signum() == 0
                  ? senders.has(figure.place())
                  : (figure.signum() > 0) == positiveSupplies;
          book.add(
              supplies ? Roles.SUPPLY : Roles.DEMAND,
              figure.signum() < 0 ? figure.negated() : figure);
        }
      } else if (anyNegative
          && !anyPositive
          && !role.equals(Roles.SUPPLY)
          && figures.stream().filter(figure -> figure.signum() < 0).count()
              > (role.equals(Roles.DEMAND) ? 1 : 0)) {
        diagnostics.assume(
            figures.get(0).cell(), "Every demand is negative, so the signs were dropped.");
        book.remove(role).forEach(figure -> book.add(Roles.DEMAND, figure.negated()));
      }
    }
  }

  /** The capacity of a place that nothing reaches is its supply, and at the far end a demand. */
  private void settleCapacities() {
    List<PlaceFigure> capacities =
        Stream.concat(book.remove(Roles.CAPACITY).stream(), book.remove(Roles.THROUGHPUT).stream())
            .toList();
    if (capacities.isEmpty()) {
      return;
    }
    Map<String, PlaceFigure> supplies =
        book.get(Roles.SUPPLY).stream()
            .collect(
                Collectors.toMap(
                    figure -> PlaceNames.fold(figure.place()),
                    figure -> figure,
                    (one, other) -> one));
    PlaceNames wanting = book.having(Roles.DEMAND, false);
    for (PlaceFigure figure : capacities) {
      String place = figure.place();
      PlaceFigure supply = supplies.get(PlaceNames.fold(place));
      boolean isFarEnd =
          hasLoops ? figure.side().equals(Roles.TO) : receivers.has(place) && !senders.has(place);
      boolean isSource =
          !receivers.has(place)
              || hasLoops
              || (figure.side().equals(Roles.FROM) && wanting.has(place));
      if (isFarEnd && wanting.isEmpty()) {
        diagnostics.assume(
            figure.cell(), "The capacity of %s was read as its demand.", MessageText.quote(place));
        book.add(Roles.DEMAND, figure);
      } else if (isFarEnd) {
        if (figure.signum() > 0) {
          diagnostics.warn(
              Diagnostics.Topic.UNREAD_NUMBERS,
              () ->
                  figure
                      .cell()
                      .says(
                          "The capacity of %s is not read, since it sends nothing. To limit what it takes, lower its demand.",
                          MessageText.quote(place)));
        }
      } else if (isSource && supply == null) {
        book.add(Roles.SUPPLY, figure);
      } else if (figure.value() instanceof FuzzyNumber limit
          && !(isSource
              && supply != null
              && !supply.isKeyed()
              && supply.value() instanceof FuzzyNumber amount
              && !amount.outline().d().isAbove(limit.outline().a()))) {
        book.add(Roles.CAPACITY, figure);
      }
    }
  }

  /**
   * Whether a name at both ends of lanes is one place. It is if it lacks a supply or a demand,
   * since its lanes would otherwise be of no use.
   */
  boolean hasHubs() {
    List<String> through =
        lanes.senders.names.names().stream().filter(lanes.receivers::has).toList();
    if (through.isEmpty() || hasLoops) {
      return false;
    }
    // In a table, 0 is how a place that has only one side is written.
    boolean zeroCounts = lanes.dense() == null;
    PlaceNames supplying = book.having(Roles.SUPPLY, zeroCounts);
    PlaceNames wanting = book.having(Roles.DEMAND, zeroCounts);
    String hub =
        through.stream()
            .filter(name -> !supplying.has(name) || !wanting.has(name))
            .findFirst()
            .orElse(null);
    CellRef cell = lanes.senders.cells.get(lanes.senders.find(hub == null ? through.get(0) : hub));
    if (hub == null && lanes.dense() == null) {
      diagnostics.assume(
          cell,
          "%s was read as a source and a destination, and nothing passes through it. If goods may, set the option \"layout\" to network.",
          cell.quoted());
    }
    return hub != null;
  }

  boolean sends(String place) {
    return senders.has(place);
  }

  boolean receives(String place) {
    return receivers.has(place);
  }
}
