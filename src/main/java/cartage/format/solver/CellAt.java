package cartage.format.solver;

import cartage.format.cell.CellType;
import cartage.format.cell.Grid;
import cartage.format.input.InputException;
import cartage.format.input.MessageText;
import cartage.format.sheet.Addresses;

/** A cell of a workbook, filled or not. Its row counts from 1, and its column from 0. */
record CellAt(Grid grid, int row, int column) {
  CellAt moved(int down, int across) {
    return new CellAt(grid, row + down, column + across);
  }

  String text() {
    return grid.text(grid.rowAt(row), column);
  }

  CellType type() {
    return grid.type(grid.rowAt(row), column);
  }

  String address() {
    return Addresses.of(grid.origin().label(), row, column);
  }

  /** The refusal of the model, for a reason at this cell. */
  InputException refusal(String pattern, Object... values) {
    return InputException.invalid(
        "",
        "Cell "
            + address()
            + ": "
            + MessageText.format(pattern, values)
            + " To read the sheet by its headings and not by its Solver model, set the option \"layout\".");
  }
}
