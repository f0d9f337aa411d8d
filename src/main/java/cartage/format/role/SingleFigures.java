package cartage.format.role;

import cartage.format.block.Block;
import cartage.format.cell.CellRef;
import cartage.format.heading.Roles;
import cartage.number.Rational;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Single figures that hold for the whole problem: beside a label, as in "Cost per km | 0.5", or
 * given by the mapping.
 *
 * @param constants the rates that the mapping gives as numbers
 * @param ofEach the supply of each source or the demand of each destination, where the mapping
 *     gives one for all
 */
public record SingleFigures(
    Map<String, CellRef> cells,
    Map<String, CellRef> labelCells,
    Map<String, Rational> constants,
    Map<String, Object> ofEach) {
  static final SingleFigures NONE = new SingleFigures(Map.of(), Map.of(), Map.of(), Map.of());
  private static final int ROWS_SEARCHED = 20;

  static SingleFigures find(List<Block> blocks, Mapping mapping) {
    SingleFigures settings =
        new SingleFigures(
            new LinkedHashMap<>(),
            new LinkedHashMap<>(),
            new LinkedHashMap<>(),
            mapping.amountsOfEach());
    for (Block block : blocks) {
      for (List<CellRef> pair : ends(block).mapToObj(row -> pair(block, row)).toList()) {
        String role = pair.size() == 2 ? mapping.heading(pair.get(0)).role() : Roles.UNKNOWN;
        if (Roles.SINGLE_FIGURES.contains(role)
            && block.grid().isValue(pair.get(1).row(), pair.get(1).column())) {
          settings.cells.put(role, pair.get(1));
          settings.labelCells.put(role, pair.get(0));
        }
      }
    }
    for (String role : Roles.SINGLE_FIGURES) {
      Rational constant = mapping.constant(role);
      if (constant != null) {
        settings.constants.put(role, constant);
      }
    }
    return settings;
  }

  /**
   * The cells of a block that may speak of the whole problem: its titles, notes and lone labels.
   */
  static Stream<CellRef> remarks(Block block) {
    IntStream head = IntStream.range(0, block.head().size()).map(k -> block.head().get(k));
    return IntStream.concat(head, ends(block))
        .mapToObj(row -> pair(block, row))
        .flatMap(List::stream)
        .filter(cell -> block.grid().isWords(cell.row(), cell.column()));
  }

  private static IntStream ends(Block block) {
    return IntStream.range(Math.max(0, block.rows().size() - ROWS_SEARCHED), block.rows().size())
        .map(k -> block.rows().get(k));
  }

  /** The cells of a row, or none if it has more than two. */
  private static List<CellRef> pair(Block block, int row) {
    List<CellRef> cells = block.cells(row);
    return cells.size() > 2 ? List.of() : cells;
  }

  boolean has(String role) {
    return cells.containsKey(role) || constants.containsKey(role);
  }

  boolean isAllOf(Block block) {
    return block.rows().size() <= cells.size()
        && ends(block)
            .allMatch(
                row ->
                    cells.values().stream()
                        .anyMatch(
                            cell ->
                                cell.grid() == block.grid()
                                    && cell.row() == row
                                    && cell.column() >= block.left()
                                    && cell.column() < block.right()));
  }

  Stream<String> labels() {
    return labelCells.values().stream().map(CellRef::text);
  }

  void explain(RoleContext context) {
    labelCells.forEach(
        (role, label) -> {
          context.use(label.grid());
          context
              .diagnostics()
              .explain(
                  Objects.requireNonNull(cells.get(role)).address(),
                  label.text(),
                  role,
                  "Its label says so.");
        });
  }
}
