package cartage.format.role;

import cartage.format.cell.CellRef;
import cartage.format.cell.Diagnostics;
import cartage.format.cell.PointColumns;
import cartage.format.heading.Roles;
import cartage.problem.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the figures of places in the tables that are not matrices, and in the margins of all. */
final class VectorFinder {
  private final PlaceNames places;
  private final Diagnostics diagnostics;

  /** The names are those of the places that the lanes join, as far as they have any. */
  VectorFinder(PlaceNames places, Diagnostics diagnostics) {
    this.places = places;
    this.diagnostics = diagnostics;
  }

  /** The vectors of every table, those of the costs first. */
  List<FoundVector> findAll(MatrixRoles matrices, List<SheetTable> tables) {
    List<FoundVector> found = new ArrayList<>();
    for (SheetTable table :
        Stream.concat(matrices.costs().stream(), tables.stream()).distinct().toList()) {
      boolean hasOnlyMargins = matrices.includes(table) || table.claim.is(Roles.IGNORE);
      (hasOnlyMargins ? ofMatrix(table) : ofList(table))
          .forEach(vector -> found.add(new FoundVector(table, vector)));
    }
    return found;
  }

  /** The margins of a matrix. Those of a plan that only add it up are totals. */
  List<Vector> ofMatrix(SheetTable table) {
    List<Vector> margins = new ArrayList<>(table.margins());
    if (table.claim.is(Roles.PLAN)) {
      double[][] sums = table.sums();
      margins.replaceAll(
          vector ->
              (vector.is(Roles.COST) || vector.is(Roles.PLAN) || vector.is(Roles.PROFIT))
                  ? vector.as(Roles.TOTAL, vector.reason())
                  : vector);
      margins.forEach(
          vector -> {
            if (SheetTable.areClose(vector.estimates(), sums[vector.runsDown() ? 0 : 1])) {
              table.sumsOfPlan.add(vector.line());
            }
          });
    }
    boolean bothAcross =
        !table.hasAmounts(true)
            && margins.stream()
                    .filter(vector -> vector.is(Roles.SUPPLY) || vector.is(Roles.DEMAND))
                    .count()
                == 2;
    if (bothAcross) {
      margins.replaceAll(vector -> vector.is(Roles.SUPPLY) ? byPosition(vector) : vector);
    }
    return margins;
  }

  /** Every line of a table that is no matrix, with the role of its heading or else its title. */
  private List<Vector> ofList(SheetTable table) {
    List<Vector> vectors = new ArrayList<>(table.margins());
    if (table.size() > 0) {
      boolean runsDown =
          table.hasAmounts(true)
              || (!table.hasAmounts(false)
                  && (table.columns.size() == 1
                      || (table.rows.size() > 1
                          && places.count(table.rows) >= places.count(table.columns))));
      List<Band> lines = runsDown ? table.columns : table.rows;
      boolean isAlone = lines.size() == 1 && vectors.stream().noneMatch(Vector::isAmount);
      vectors.removeIf(vector -> vector.runsDown() != runsDown && !vector.isMapped());
      lines.forEach(
          line -> vectors.add(unheaded(table, table.vector(line, runsDown), isAlone, vectors)));
    }
    table.labels.stream()
        .filter(label -> label.is(Roles.GROUP) && !table.rows.isEmpty())
        .forEach(label -> vectors.add(table.vector(label, true)));
    String side = table.titles.side();
    Claim title = table.titles.ofPlaces();
    boolean isOnlyAmount = vectors.stream().filter(Vector::isAmount).count() == 1;
    if (vectors.size() == 1 && vectors.get(0).role().equals(Roles.COST)) {
      vectors.set(0, asTitled(vectors.get(0), table));
    }
    return vectors.stream()
        .map(
            vector ->
                isOnlyAmount
                        && vector.isAmount()
                        && (title.isMapped()
                            || (vector.is(Roles.QUANTITY)
                                && Roles.isFigure(title.role())
                                && Roles.field(Site.EMPTY, title.role()) != null))
                    ? vector.as(title.role(), title.reason())
                    : vector)
        .map(vector -> named(table, vector, side))
        .filter(vector -> !vector.places().isEmpty())
        .toList();
  }

  /** A bare "Cost" in a list that is called "Fixed costs" is that kind of cost. */
  private static Vector asTitled(Vector costs, SheetTable table) {
    Claim title = table.titles.ofPlaces();
    return title.role().endsWith("Cost") && Roles.field(Site.EMPTY, title.role()) != null
        ? costs.as(title.role(), title.reason())
        : costs;
  }

  private Vector unheaded(SheetTable table, Vector vector, boolean isAlone, List<Vector> others) {
    Band line = vector.line();
    String mentioned = Titles.placeRole(line.name());
    Claim title = table.titles.ofPlaces();
    // R heads the one column of a vector "x".
    if (Roles.COORDINATES.contains(line.role()) && !isAlone) {
      return vector;
    }
    if (Roles.AMOUNTS.contains(mentioned)
        && others.stream().noneMatch(other -> other.isAmount())
        && table.columns.stream()
                .filter(column -> Roles.AMOUNTS.contains(Titles.placeRole(column.name())))
                .count()
            <= 1) {
      diagnostics.assume(
          line.label(), "%s was read as the %s.", line.label().quoted(), Roles.inWords(mentioned));
      return vector.as(mentioned, vector.reason());
    }
    if (isAlone
        && !title.role().isEmpty()
        && (title.isOwn() || Roles.AMOUNTS.contains(title.role()))) {
      return vector.as(title.role(), title.reason());
    }
    boolean isAmount =
        isAlone
            && line.name().isEmpty()
            && (!table.titles.side().isEmpty() || places.hasMost(vector.places()));
    return isAmount
        ? vector.as(Roles.QUANTITY, "It is the only figure of these places.")
        : vector.as(Roles.UNKNOWN, "Its heading is not known.");
  }

  /** Of an ID and a name, takes whichever the lanes use, and of two lists in one its own. */
  private Vector named(SheetTable table, Vector vector, String side) {
    if (!vector.runsDown() || table.labels.size() < 2) {
      return Band.areUnnamed(vector.places())
          ? vector.over(byPosition(vector).places(), side)
          : vector.over(vector.places(), side);
    }
    String wanted =
        vector.is(Roles.SUPPLY) ? Roles.FROM : vector.is(Roles.DEMAND) ? Roles.TO : Roles.NAME;
    List<Band> best = vector.places();
    long most = 4 * places.count(best) + 1;
    for (Band label : table.labels) {
      List<Band> rows =
          table.rows.stream()
              .map(row -> new CellRef(table.grid, row.row(), label.column()))
              .map(
                  cell -> new Band(cell.text(), Roles.UNKNOWN, cell, cell.row(), PointColumns.NONE))
              .toList();
      boolean isOwn = label.is(wanted) && !wanted.equals(Roles.NAME) && places.count(rows) > 0;
      long score =
          isOwn ? Long.MAX_VALUE : Roles.KEYS.contains(label.role()) ? 0 : 4 * places.count(rows);
      if (score > most) {
        best = rows;
        most = score;
      }
    }
    return vector.over(best, side);
  }

  /** The filled cells of a vector, with no names. */
  private static Vector byPosition(Vector vector) {
    return vector.over(
        IntStream.range(0, vector.places().size())
            .filter(k -> !vector.grid().isEmpty(vector.row(k), vector.columns(k).first()))
            .mapToObj(k -> vector.places().get(k).named(""))
            .toList(),
        vector.side());
  }
}
