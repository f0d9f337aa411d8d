package cartage.format.assembly;

import cartage.engine.text.Spelling;
import cartage.format.cell.CellReader;
import cartage.format.cell.CellRef;
import cartage.format.cell.PointColumns;
import cartage.format.cell.StandIns;
import cartage.format.heading.Roles;
import cartage.format.input.MessageText;
import cartage.format.role.PlaceNames;
import cartage.fuzzy.FuzzyNumber;
import cartage.fuzzy.Trapezoid;
import cartage.number.Rational;
import cartage.problem.Field;
import cartage.problem.Site;
import cartage.problem.SupplyLimit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The figures of the places by role, as the cells give them. */
final class PlaceBook {
  private final Map<String, List<PlaceFigure>> byRole = new LinkedHashMap<>();

  /** Where an amount was left empty, by its role and place, to say so if it is missed. */
  private final Map<List<String>, CellRef> blanks = new HashMap<>();

  /** The figures beside lanes, which repeat for each lane of a place. */
  private final Set<List<Object>> repeated = new HashSet<>();

  private final CellReader cells;

  PlaceBook(CellReader cells) {
    this.cells = cells;
  }

  /** Reads a figure, unless its cells are blank. */
  void read(String role, PlaceFigure blank, PointColumns columns) {
    CellRef cell = blank.cell();
    Object value = value(role, cell, columns);
    if (value == null) {
      if (!blank.place().isEmpty() && blank.list() != null && Roles.AMOUNTS.contains(role)) {
        blanks.putIfAbsent(
            List.of(role.equals(Roles.DEMAND) ? role : Roles.SUPPLY, blank.place()), cell);
      } else if (role.equals(Roles.SUPPLY_COST)) {
        blanks.putIfAbsent(List.of(role, blank.place()), cell);
      }
    } else if (blank.place().isEmpty()) {
      cells
          .diagnostics()
          .fault(
              "",
              cell,
              "The %s in this row has no name beside it. Fill it in.",
              Roles.inWords(role));
    } else if (blank.list() != null
        || repeated.add(List.of(role, blank.place(), value, blank.product(), blank.period()))) {
      add(
          role,
          new PlaceFigure(
              blank.place(),
              value,
              cell,
              blank.list(),
              blank.side(),
              blank.product(),
              blank.period()));
    }
  }

  private @Nullable Object value(String role, CellRef cell, PointColumns columns) {
    Field<?> field = Roles.field(Site.EMPTY, role);
    if (field != null && field.type() == String.class) {
      return cell.text().isEmpty() ? null : cells.name(cell, "");
    }
    if (field != null && field.type() == Boolean.class) {
      return cells.truth(cell);
    }
    if (columns.areFilled(cell.grid(), cell.row())) {
      return cells.number(
          cell.grid(),
          cell.row(),
          columns,
          Roles.AMOUNTS.contains(role)
              ? "/" + (role.equals(Roles.DEMAND) ? role : Roles.SUPPLY) + "/" + get(role).size()
              : "");
    }
    if (role.endsWith("Cost") && columns.holdAmount(cell.grid(), cell.row())) {
      cells
          .diagnostics()
          .fault(
              "",
              cell,
              "The %s is %s. Give a number, or leave the place out.",
              Roles.inWords(role),
              cell.quoted());
    }
    return Roles.AMOUNTS.contains(role)
            && !role.equals(Roles.DEMAND)
            && columns.holdAmount(cell.grid(), cell.row())
        ? SupplyLimit.UNLIMITED
        : null;
  }

  void add(String role, PlaceFigure figure) {
    List<PlaceFigure> figures = byRole.computeIfAbsent(role, absent -> new ArrayList<>());
    figures.add(figure);
    cells.limits().requirePlaces(figure.isKeyed() ? 0 : figures.size(), "/" + role);
    cells.limits().requireAmounts(figure.isKeyed() ? figures.size() : 0);
  }

  List<PlaceFigure> get(String role) {
    return byRole.getOrDefault(role, List.of());
  }

  List<PlaceFigure> remove(String role) {
    return Objects.requireNonNullElse(byRole.remove(role), List.of());
  }

  Map<String, List<PlaceFigure>> all() {
    return byRole;
  }

  /** The places that have a figure of this role, or with {@code aboveZero}, one that is. */
  PlaceNames having(String role, boolean aboveZero) {
    return PlaceNames.of(
        get(role).stream()
            .filter(figure -> !aboveZero || figure.signum() > 0)
            .map(PlaceFigure::place)
            .toList());
  }

  /** A source with no figure in a column of supply costs would seem the cheapest. */
  void warnOfFreeSupplies() {
    PlaceNames charging = having(Roles.SUPPLY_COST, false);
    for (PlaceFigure supply : charging.isEmpty() ? List.<PlaceFigure>of() : get(Roles.SUPPLY)) {
      CellRef blank = blanks.get(List.of(Roles.SUPPLY_COST, supply.place()));
      if (blank != null && supply.signum() > 0 && !charging.has(supply.place())) {
        cells
            .diagnostics()
            .assume(
                blank,
                "%s has no supply cost, so its supply is free. Write 0 if that is meant.",
                MessageText.quote(supply.place()));
      }
    }
  }

  /** In a draft, an amount that was left empty is one to fill in. */
  void standInForBlanks(String role, List<String> names) {
    StandIns standIns = cells.standIns();
    if (standIns == null) {
      return;
    }
    PlaceNames given = having(role, false);
    for (String name : names) {
      CellRef blank = blanks.get(List.of(role, name));
      if (blank != null && !given.has(name)) {
        FuzzyNumber amount = Trapezoid.crisp(Rational.of(standIns.numberFor("")));
        add(role, new PlaceFigure(name, amount, blank, null, "", "", ""));
      }
    }
  }

  /** The fault of a place that lacks its supply or its demand. */
  void missing(String role, String name, int position, CellRef mention) {
    CellRef blank = blanks.get(List.of(role, name));
    if (blank != null) {
      cells
          .diagnostics()
          .fault(
              "/" + role + "/" + position,
              blank,
              "The %s is missing. Give a number, or 0 for none.",
              role);
      return;
    }
    String nearest = Spelling.nearest(name, get(role).stream().map(PlaceFigure::place).toList());
    cells
        .diagnostics()
        .fault(
            "/" + role,
            mention,
            "The %s %s has no %s. Add a row with its name and its %3$s%4$s.",
            role.equals(Roles.SUPPLY) ? "source" : "destination",
            MessageText.quote(name),
            role,
            nearest == null ? "" : ", or correct the name if it is " + MessageText.quote(nearest));
  }
}
