package cartage.format.assembly;

import cartage.format.cell.CellReader;
import cartage.format.cell.CellRef;
import cartage.format.cell.CellType;
import cartage.format.cell.Grid;
import cartage.format.cell.PointColumns;
import cartage.format.heading.Heading;
import cartage.format.heading.Roles;
import cartage.format.input.MessageText;
import cartage.format.input.NameTable;
import cartage.format.role.Band;
import cartage.format.role.Matrix;
import cartage.format.role.Vector;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Reads matrices, row by row as they lie, and the vectors that go with them. */
record MatrixReader(LaneSet lanes, PlaceBook book, CellReader cells) {
  /** Adds a lane for each cell. A lone matrix stays dense. */
  void addLanes(Matrix matrix, String role, boolean isAlone) {
    int width = matrix.columns().size();
    cells.limits().requirePlaces((long) matrix.rows().size() + width, "/supply");
    cells.limits().requireLanes(lanes.size() + (long) matrix.rows().size() * width, "/cost");
    int[] from = ends(matrix.senders(), lanes.senders, "source");
    int[] to = ends(matrix.receivers(), lanes.receivers, "destination");
    int first = lanes.size();
    lanes.locateNext(
        k ->
            new CellRef(
                matrix.grid(),
                matrix.rows().get(k / width).row(),
                matrix.columns().get(k % width).columns().first()));
    if (isAlone) {
      lanes.addAll(matrix);
    }
    LaneFigures figures = lanes.figures(role, lanes.cell(first));
    if (isAlone) {
      figures.expect(lanes.size());
    }
    PointColumns[] columns =
        matrix.columns().stream().map(Band::columns).toArray(PointColumns[]::new);
    boolean isSolid =
        isAlone
            && IntStream.range(0, width)
                .allMatch(
                    k -> columns[k].size() == 1 && columns[k].first() == columns[0].first() + k);
    int[] lane = {first};
    Supplier<String> pointer = () -> "/cost/" + lanes.from(lane[0]) + "/" + lanes.to(lane[0]);
    for (int row = 0; row < matrix.rows().size(); row++) {
      int at = matrix.rows().get(row).row();
      for (int column = 0; column < width; column++, lane[0]++) {
        if (isSolid) {
          // The last cell is left for the general way, so that every turn ends with one.
          int taken =
              figures.appendPlain(
                  lane[0], cells, matrix.grid(), at, columns[column].first(), width - 1 - column);
          column += taken;
          lane[0] += taken;
        }
        if (!isAlone) {
          lanes.add(
              from[matrix.transposed() ? column : row], to[matrix.transposed() ? row : column]);
        }
        figures.append(lane[0], cells, matrix.grid(), at, columns[column], pointer);
      }
    }
  }

  private int[] ends(List<Band> bands, LaneSet.EndNames ends, String kind) {
    int known = ends.names.size();
    Set<String> seen = new HashSet<>();
    int[] numbers = new int[bands.size()];
    for (int k = 0; k < numbers.length; k++) {
      Band band = bands.get(k);
      String pointer = "/" + kind + "s/" + k;
      if (band.name().isEmpty()) {
        cells.diagnostics().fault(pointer, band.label(), "The %s has no name. Give it one.", kind);
      } else if (!seen.add(band.name())) {
        cells
            .diagnostics()
            .fault(
                pointer,
                band.label(),
                "Another %s is named %s. Give each its own name.",
                kind,
                MessageText.quote(band.name()));
      }
      cells.name(band.label(), pointer);
      int earlier = ends.find(band.name());
      numbers[k] =
          earlier != NameTable.NONE && earlier < known
              ? earlier
              : ends.add(band.name(), band.label());
    }
    return numbers;
  }

  /** Adds a figure, such as a capacity, to the lanes that there are. */
  void addFigures(Matrix matrix) {
    IntBinaryOperator index = lanes.index();
    Band corner = matrix.columns().get(0);
    String role =
        matrix.role().equals(Roles.ADDED_COST)
            ? Roles.addedCost(
                matrix.grid().address(matrix.rows().get(0).row(), corner.columns().first()))
            : matrix.role();
    int[] from = known(matrix.senders(), lanes.senders, matrix.role());
    int[] to = known(matrix.receivers(), lanes.receivers, matrix.role());
    for (int row = 0; row < matrix.rows().size(); row++) {
      for (int column = 0; column < matrix.columns().size(); column++) {
        int sender = from[matrix.transposed() ? column : row];
        int receiver = to[matrix.transposed() ? row : column];
        if (sender != NameTable.NONE && receiver != NameTable.NONE) {
          put(
              role,
              index.applyAsInt(sender, receiver),
              matrix.grid(),
              matrix.rows().get(row).row(),
              matrix.columns().get(column).columns());
        }
      }
    }
  }

  private int[] known(List<Band> bands, LaneSet.EndNames ends, String role) {
    for (Band band : bands) {
      if (!ends.has(band.name())) {
        cells
            .diagnostics()
            .fault(
                "",
                band.label(),
                "%s has a %s, but is not among the places of the costs. %s",
                MessageText.quote(band.name()),
                Roles.inWords(role),
                MessageText.suggest(band.name(), ends.names.names()));
      }
    }
    return bands.stream().mapToInt(band -> ends.find(band.name())).toArray();
  }

  /** The lane is as {@link LaneSet#index} gives it. */
  void put(String role, int lane, Grid grid, int row, PointColumns columns) {
    if (!columns.areFilled(grid, row)) {
      if (role.equals(Roles.CAPACITY) && lane >= 0 && grid.isEmpty(row, columns.first())) {
        cells
            .diagnostics()
            .assume(
                new CellRef(grid, row, columns.first()),
                "There is no capacity, so the lane has no limit. Write 0 to close it.");
      }
      return;
    }
    CellRef cell = new CellRef(grid, row, columns.first());
    if (lane >= 0
        && !lanes.figures(role, cell).put(lane, lanes.size(), cells, grid, row, columns)) {
      cells
          .diagnostics()
          .fault(
              "",
              cell,
              "This lane already has a %s. Keep one, or name the other in the option \"ignore\".",
              Roles.inWords(role));
    } else if (lane < NameTable.NONE) {
      cells
          .diagnostics()
          .fault(
              "",
              cell,
              "Several lanes join these two places. Give the %s in the list of lanes.",
              Roles.inWords(role));
    } else if (lane == NameTable.NONE
        && grid.estimate(row, columns.first()) != 0
        && (role.equals(Roles.MINIMUM) || role.equals(Roles.PLAN))) {
      cells
          .diagnostics()
          .fault(
              "",
              cell,
              "This %s is for a lane that has no cost. Add the lane, or remove it.",
              Roles.inWords(role));
    }
  }

  void addPlaces(Vector vector) {
    Grid grid = vector.grid();
    for (int k = 0; k < vector.places().size(); k++) {
      Band place = vector.places().get(k);
      String name = place.name();
      boolean hasLanes = lanes.senders.has(name) || lanes.receivers.has(name);
      if (!hasLanes
          && (Heading.suggestsTotal(name) || (name.isEmpty() && saysTotal(grid, vector.row(k))))) {
        if (Heading.of(name).role().isEmpty() && !name.isEmpty()) {
          cells.diagnostics().ignoredRow(place.label());
        }
      } else if (hasLanes || !isNote(vector, k)) {
        cells.name(place.label(), "");
        String product = grid.text(vector.row(k), vector.keys().getOrDefault(Roles.PRODUCT, -1));
        String period = grid.text(vector.row(k), vector.keys().getOrDefault(Roles.PERIOD, -1));
        book.read(
            vector.role(),
            new PlaceFigure(name, "", vector.cell(k), vector, vector.side(), product, period),
            vector.columns(k));
      }
    }
  }

  /** A row of words at the foot of a list, or its header again. */
  private boolean isNote(Vector vector, int k) {
    Grid grid = vector.grid();
    int row = vector.row(k);
    boolean isNote =
        vector.runsDown()
            && IntStream.range(grid.start(row), grid.end(row))
                .noneMatch(
                    column -> grid.isValue(row, column) || grid.type(row, column) == CellType.MARK)
            && k > 0
            && grid.number(row) > grid.number(vector.row(k - 1)) + 1;
    if (isNote && !vector.cell(k).text().isEmpty()) {
      cells.diagnostics().ignoredRow(vector.places().get(k).label());
    }
    return isNote;
  }

  static boolean saysTotal(Grid grid, int row) {
    return IntStream.range(grid.start(row), grid.end(row))
        .anyMatch(
            column -> grid.isWords(row, column) && Heading.suggestsTotal(grid.text(row, column)));
  }
}
