package cartage.format.role;

import cartage.format.block.Block;
import cartage.format.block.BlockFinder;
import cartage.format.cell.CellRef;
import cartage.format.cell.Grid;
import cartage.format.cell.PointColumns;
import cartage.format.heading.Roles;
import cartage.problem.SharedLimit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The blocks of a problem by their kind. Later steps take out those that they rule out. */
final class SortedBlocks {
  final List<Block> all;

  /** Those with a row for each lane. */
  final List<LaneHeader> lists = new ArrayList<>();

  /** Those with a cost for each unit of distance, and no distances. */
  final List<LaneHeader> rates = new ArrayList<>();

  final List<ListedLanes> limits = new ArrayList<>();

  /** All the others, and the ranges that the mapping names. */
  final List<SheetTable> tables = new ArrayList<>();

  final SingleFigures settings;

  private final RoleContext context;
  private final Mapping mapping;

  SortedBlocks(List<Grid> grids, RoleContext context) {
    this.context = context;
    this.mapping = context.mapping();
    this.all = BlockFinder.find(grids);
    List<Block> others = new ArrayList<>();
    for (Block block : all) {
      if (block.rows().size() > 0 && !isIgnored(block)) {
        Block kept = mapping.keptOf(block);
        if (kept.rows().size() > 0 && !addList(kept)) {
          others.add(kept);
        }
      }
    }
    for (Block block : others) {
      if (!addLimits(block)) {
        tables.add(MarginSplitter.split(TableHead.read(block, mapping)));
      }
    }
    new MappedRanges(grids, context).addTo(tables);
    this.settings = SingleFigures.find(all, mapping);
    tables.removeIf(table -> table.block != null && settings.isAllOf(table.block));
    mapping.requireAllUsed(context.diagnostics());
  }

  boolean hasRates() {
    return !rates.isEmpty() || settings.has(Roles.PER_DISTANCE);
  }

  /** Null if no list has a column of this role. */
  @Nullable LaneHeader listWith(String role) {
    return lists.stream().filter(list -> list.has(role)).findFirst().orElse(null);
  }

  private boolean isIgnored(Block block) {
    boolean isIgnored = mapping.ignores(block);
    if (isIgnored) {
      context.leaveOut(block, "The mapping leaves it out.");
      context.use(block.grid());
    }
    return isIgnored;
  }

  private boolean addList(Block block) {
    LaneHeader header = context.isTable() ? null : LaneHeader.of(block, mapping);
    if (header == null) {
      return false;
    }
    header.settle();
    return (header.has(Roles.PER_DISTANCE) && !header.has(Roles.DISTANCE) ? rates : lists)
        .add(header);
  }

  /** A list of limits has a group or a mode, and no heading that a limit has no field for. */
  private boolean addLimits(Block block) {
    int header = block.head().size() == 0 ? -1 : block.head().get(block.head().size() - 1);
    if (header < 0 || block.right() - block.left() > SharedLimit.EMPTY.fields().size()) {
      return false;
    }
    Map<String, PointColumns> columns = new LinkedHashMap<>();
    for (CellRef cell : block.cells(header)) {
      columns.put(mapping.heading(cell).role(), PointColumns.single(cell.column()));
    }
    boolean ofModes =
        columns.containsKey(Roles.MODE)
            && columns.containsKey(Roles.CAPACITY)
            && Stream.concat(lists.stream(), rates.stream())
                .anyMatch(lanes -> lanes.has(Roles.MODE));
    boolean ofGroups =
        columns.containsKey(SharedLimit.MIN_OPEN.name())
            || columns.containsKey(SharedLimit.MAX_OPEN.name());
    if (!(ofModes || ofGroups)
        || columns.keySet().stream()
            .anyMatch(role -> Roles.field(SharedLimit.EMPTY, role) == null)) {
      return false;
    }
    context.use(block.grid());
    context
        .diagnostics()
        .explain(block.range(), block.corner().text(), "limits", "Its headings say so.");
    return limits.add(
        new ListedLanes(block, header, -1, -1, null, columns, Map.of(), Map.of(), List.of()));
  }
}
