package cartage.console;

import cartage.format.block.Block;
import cartage.format.cell.CellRange;
import cartage.format.cell.Grid;
import cartage.format.input.MessageText;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A {@link CellRange} whose sheet has been found.
 *
 * @param sheet its position among those shown
 */
public record SheetArea(int sheet, int top, int left, int bottom, int right) {
  /** What a range names. One of a Solver model may have several parts, and words have none. */
  static List<SheetArea> of(String range, List<Grid> grids) {
    return one(range, grids)
        .map(List::of)
        .orElseGet(
            () -> Stream.of(range.split(",")).flatMap(part -> one(part, grids).stream()).toList());
  }

  /** The cell that a fault or a warning begins with. */
  static List<SheetArea> saidOf(String message, List<Grid> grids) {
    return IntStream.range(0, grids.size())
        .boxed()
        .flatMap(
            k ->
                Stream.ofNullable(CellRange.saidIn(message, grids.get(k))).map(cell -> on(k, cell)))
        .toList();
  }

  /** The figures of a block, without its names. Empty if it has none. */
  static Optional<SheetArea> figuresOf(Block block, List<Grid> grids) {
    int[] columns =
        IntStream.range(block.left(), block.right())
            .filter(column -> block.counts().values(column) > 0)
            .toArray();
    int rows = block.rows().size();
    Grid grid = block.grid();
    return rows == 0 || columns.length == 0
        ? Optional.empty()
        : Optional.of(
            new SheetArea(
                grids.indexOf(grid),
                grid.number(block.rows().get(0)),
                columns[0],
                grid.number(block.rows().get(rows - 1)),
                columns[columns.length - 1]));
  }

  boolean overlaps(SheetArea other) {
    return sheet == other.sheet
        && top <= other.bottom
        && other.top <= bottom
        && left <= other.right
        && other.left <= right;
  }

  private static Optional<SheetArea> one(String text, List<Grid> grids) {
    CellRange range = CellRange.parse(text);
    if (range == null) {
      return Optional.empty();
    }
    // An address in a message has a long name cut short.
    List<Grid> named =
        grids.stream()
            .filter(
                grid ->
                    range.isOn(grid)
                        || range.sheet().equals(MessageText.excerpt(grid.origin().label())))
            .toList();
    return named.size() == 1
        ? Optional.of(on(grids.indexOf(named.get(0)), range))
        : Optional.empty();
  }

  private static SheetArea on(int sheet, CellRange range) {
    return new SheetArea(sheet, range.top(), range.left(), range.bottom(), range.right());
  }
}
