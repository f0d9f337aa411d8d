package cartage.format.role;

import cartage.format.cell.CellRef;
import cartage.format.cell.Diagnostics;
import cartage.format.heading.Roles;
import cartage.format.input.InputException;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the supplies and demands that no heading has given: the only figure of a list of places, a
 * line of bare numbers that fits an edge of the costs, or else the costs' own last row and column.
 *
 * @param found gains vectors, and some of its own gain roles or names
 */
record UnlabelledAmounts(List<FoundVector> found, PlaceNames places, RoleContext context) {
  void find(List<SheetTable> costs, List<ListedLanes> lists) {
    boolean areAmongLanes =
        lists.stream()
            .anyMatch(
                list -> list.ofReceivers().containsKey(Roles.DEMAND) || list.has(Roles.QUANTITY));
    if (!areAmongLanes && costs.stream().noneMatch(SheetTable::isWhole)) {
      findInLists();
    }
    if (costs.size() == 1) {
      findRound(costs.get(0));
    } else if (costs.isEmpty()) {
      found.replaceAll(this::overNumberedNodes);
    }
  }

  /** The only figure of places that have no amount is their amount, whatever its heading. */
  private void findInLists() {
    PlaceNames served = namesIn(amounts());
    found.replaceAll(
        each -> {
          Vector vector = each.vector();
          if (!each.role().isEmpty()
              || each.table().size() != vector.places().size()
              || !places.hasMost(vector.places())
              || served.count(vector.places()) > 0) {
            return each;
          }
          CellRef label = vector.line().label();
          context
              .diagnostics()
              .assume(
                  label,
                  "%s was read as the amounts of its places. Head it Supply or Demand to be sure.",
                  label.quoted());
          return new FoundVector(
              each.table(), vector.as(Roles.QUANTITY, "It is the only figure of these places."));
        });
  }

  /** Where lanes join nodes 1 to n, or 0 to n - 1, a list of n amounts needs no names. */
  private FoundVector overNumberedNodes(FoundVector each) {
    Vector vector = each.vector();
    if (!each.isAmount()
        || !Band.areUnnamed(vector.places())
        || vector.places().size() != places.size()) {
      return each;
    }
    int first = places.has("0") ? 0 : 1;
    List<Band> numbered =
        IntStream.range(0, places.size())
            .mapToObj(k -> vector.places().get(k).named(Integer.toString(first + k)))
            .toList();
    return places.count(numbered) < numbered.size()
        ? each
        : new FoundVector(each.table(), vector.over(numbered, vector.side()));
  }

  private void findRound(SheetTable costs) {
    UnlabelledMargins margins =
        new UnlabelledMargins(costs, context.isTable(), context.diagnostics());
    if (margins.hasColumnOutside()
        && amounts().stream().allMatch(vector -> vector.is(Roles.DEMAND))) {
      margins.takeColumn(Roles.SUPPLY, column -> false);
      refresh(costs);
    }
    Axes axes = new Axes(costs, context.diagnostics());
    found.replaceAll(each -> withoutIndex(each, costs));
    found.replaceAll(
        each ->
            each.table() != costs && isBare(each)
                ? new FoundVector(each.table(), asAmounts(each.vector(), costs, axes))
                : each);

    List<Vector> amounts = amounts();
    List<Axes.Fit> fits = amounts.stream().map(axes::fit).toList();
    int either = Collections.frequency(fits, Axes.Fit.EITHER);
    boolean areBothElsewhere =
        amounts.stream().map(Vector::role).distinct().count() > 1
            && !costs.hasAmounts(true)
            && !costs.hasAmounts(false);
    if (either > 1
        || areBothElsewhere
        || amounts.stream().anyMatch(vector -> coversBoth(vector, costs))) {
      return;
    }
    boolean transposed =
        costs.marginColumns.stream().anyMatch(band -> band.is(Roles.DEMAND))
            || (costs.hasAmounts(false)
                && costs.marginRows.stream().noneMatch(band -> band.is(Roles.DEMAND)));
    String across = transposed ? Roles.SUPPLY : Roles.DEMAND;
    String down = transposed ? Roles.DEMAND : Roles.SUPPLY;
    Set<String> mapped = context.mapping().amountsOfEach().keySet();
    boolean columnsHaveAmounts =
        fits.contains(Axes.Fit.COLUMNS) || either > 0 || mapped.contains(across);
    boolean rowsHaveAmounts =
        fits.contains(Axes.Fit.ROWS)
            || (either > 0 && fits.contains(Axes.Fit.COLUMNS))
            || mapped.contains(down);
    if (columnsHaveAmounts && rowsHaveAmounts) {
      return;
    }
    if (!columnsHaveAmounts && !margins.takeRow(across)) {
      throw missingRow(costs, across);
    }
    if (!rowsHaveAmounts) {
      PlaceNames listed = namesIn(amounts);
      boolean areByPosition = amounts.stream().allMatch(vector -> Band.areUnnamed(vector.places()));
      boolean isBare = Band.areUnnamed(costs.columns);
      margins.takeColumn(
          down,
          column ->
              isBare || listed.has(column.name()) || (areByPosition && !column.name().isEmpty()));
    }
    refresh(costs);
  }

  private List<Vector> amounts() {
    return found.stream().filter(FoundVector::isAmount).map(FoundVector::vector).toList();
  }

  private static PlaceNames namesIn(List<Vector> vectors) {
    return PlaceNames.of(
        vectors.stream().flatMap(vector -> vector.places().stream()).map(Band::name).toList());
  }

  /**
   * R and pandas number the rows of a list that has no names. Those name no column of the costs.
   */
  private static FoundVector withoutIndex(FoundVector each, SheetTable costs) {
    Vector vector = each.vector();
    List<Band> own = vector.places();
    boolean isIndex =
        each.isAmount()
            && each.table() != costs
            && own.size() == costs.columns.size()
            && own.size() != costs.rows.size()
            && Band.areCounted(own)
            && PlaceNames.of(Band.names(costs.columns)).count(own) == 0;
    return isIndex
        ? new FoundVector(
            each.table(),
            vector.over(own.stream().map(band -> band.named("")).toList(), vector.side()))
        : each;
  }

  /** Whether a vector is a list of all the nodes. */
  private static boolean coversBoth(Vector vector, SheetTable costs) {
    PlaceNames names = namesIn(List.of(vector));
    return vector.places().size() > Math.max(costs.rows.size(), costs.columns.size())
        && names.hasMost(costs.rows)
        && names.hasMost(costs.columns);
  }

  /** Whether it is a block of one line of numbers, with no words at all. */
  private static boolean isBare(FoundVector each) {
    Vector vector = each.vector();
    return each.role().isEmpty()
        && vector.line().name().isEmpty()
        && Band.areUnnamed(vector.places())
        && each.table().size() == vector.places().size();
  }

  /** A line of bare numbers is an amount if it fits one edge of the costs that has none. */
  private Vector asAmounts(Vector vector, SheetTable costs, Axes axes) {
    Axes.Fit inLine = vector.runsDown() ? Axes.Fit.ROWS : Axes.Fit.COLUMNS;
    Axes.Fit fit =
        axes.isInLine(vector) && !Band.areUnnamed(costs.columns) ? inLine : axes.fit(vector);
    if (fit == Axes.Fit.EITHER && amounts().isEmpty()) {
      throw context
          .diagnostics()
          .refusal(
              vector.cell(0),
              "%s may be the supplies or the demands, since the costs are square. Name the ranges with the option \"supplies\" and the option \"demands\".",
              vector.range());
    }
    String role = fit == Axes.Fit.ROWS ? Roles.SUPPLY : Roles.DEMAND;
    if (fit == Axes.Fit.EITHER
        || fit == Axes.Fit.NEITHER
        || vector.places().size() < 2
        || amounts().stream()
            .anyMatch(
                other ->
                    axes.fit(other) == fit
                        || (other.is(role) && axes.fit(other) != Axes.Fit.NEITHER))) {
      return vector;
    }
    UnlabelledMargins.warnOfGuess(vector, role, context.diagnostics());
    return vector.as(
        role,
        "It has a figure for each " + (fit == Axes.Fit.ROWS ? "row" : "column") + " of the costs.");
  }

  /** Says why the columns of the costs have no amounts, by the nearest thing to them. */
  private InputException missingRow(SheetTable costs, String role) {
    Diagnostics diagnostics = context.diagnostics();
    new TableChecks(costs, diagnostics).checkCore();
    diagnostics.explain(
        costs.range(), costs.title(), Roles.COST, "No other block has a figure for each lane.");
    amounts().forEach(vector -> vector.explain(diagnostics));
    String option = UnlabelledMargins.plural(role);
    PlaceNames columns = PlaceNames.of(Band.names(costs.columns));
    List<CellRef> headings =
        found.stream()
            .filter(
                each ->
                    each.table() != costs
                        && each.role().isEmpty()
                        && columns.hasMost(each.vector().places()))
            .map(each -> each.vector().line().label())
            .toList();
    if (headings.size() > 1) {
      return diagnostics.refusal(
          headings.get(0),
          "The %s may be under %s or under %s. Name one with the option \"%1$s\". For several periods, give a row to each place and period, with columns headed Period and %4$s.",
          option,
          headings.get(0).quoted(),
          headings.get(1).quoted(),
          UnlabelledMargins.capital(role));
    }
    String otherwise =
        !amounts().isEmpty() || !costs.isGrid()
            ? ""
            : Band.areUnnamed(costs.rows)
                ? " If the last row and column are the amounts, set the option \"layout\" to table."
                : " For an assignment, set the option \"supplies\" and the option \"demands\" to \"each 1\".";
    return diagnostics.refusal(
        costs.lastRow().label(),
        "The table ends here with no row of %s. Add one labelled %s, or a list of them in this file or a further one, or name their range with the option \"%1$s\".%3$s",
        option,
        UnlabelledMargins.capital(role),
        otherwise);
  }

  /** Finds the margins of the costs again, once they have changed. */
  private void refresh(SheetTable costs) {
    found.removeIf(each -> each.table() == costs);
    found.addAll(
        0,
        new VectorFinder(places, context.diagnostics())
            .ofMatrix(costs).stream().map(vector -> new FoundVector(costs, vector)).toList());
  }
}
