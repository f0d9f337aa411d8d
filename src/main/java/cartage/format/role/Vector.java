package cartage.format.role;

import cartage.format.cell.CellRef;
import cartage.format.cell.Diagnostics;
import cartage.format.cell.Grid;
import cartage.format.cell.PointColumns;
import cartage.format.heading.Roles;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One figure, or word, for each of some places: a column of a list, or a margin of a table.
 *
 * @param line the column that it runs down, or the row that it runs along
 * @param places the rows or columns that it crosses, under the names of their places
 * @param keys the columns that name each row's product and period, by their roles
 * @param side {@link Roles#FROM} or {@link Roles#TO} if something says which kind its places are
 */
public record Vector(
    String role,
    Band line,
    boolean runsDown,
    List<Band> places,
    Map<String, Integer> keys,
    String side,
    String reason) {
  public Grid grid() {
    return line.label().grid();
  }

  public int row(int place) {
    return runsDown ? places.get(place).row() : line.row();
  }

  public PointColumns columns(int place) {
    return runsDown ? line.columns() : places.get(place).columns();
  }

  public CellRef cell(int place) {
    return new CellRef(grid(), row(place), columns(place).first());
  }

  boolean is(String wanted) {
    return role.equals(wanted);
  }

  boolean isAmount() {
    return Roles.AMOUNTS.contains(role);
  }

  boolean isMapped() {
    return reason.equals(Claim.BY_MAPPING);
  }

  Vector as(String other, String why) {
    return new Vector(other, line, runsDown, places, keys, side, why);
  }

  Vector over(List<Band> others, String theirSide) {
    return new Vector(role, line, runsDown, others, keys, theirSide, reason);
  }

  /** Says what it is read as, and why. */
  void explain(Diagnostics diagnostics) {
    diagnostics.explain(range(), line.name(), role, reason);
  }

  boolean isEmpty() {
    return IntStream.range(0, places.size())
        .allMatch(place -> grid().isEmpty(row(place), columns(place).first()));
  }

  double[] estimates() {
    return IntStream.range(0, places.size())
        .mapToDouble(place -> grid().estimate(row(place), columns(place).first()))
        .toArray();
  }

  String range() {
    if (places.isEmpty()) {
      return line.label().address();
    }
    int last = places.size() - 1;
    return grid()
        .range(row(0), columns(0).first(), row(last), columns(last).stream().max().orElseThrow());
  }
}
