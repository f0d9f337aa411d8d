package cartage.console;

import cartage.format.block.BlockFinder;
import cartage.format.cell.Grid;
import cartage.format.cell.RoleChoice;
import cartage.format.input.BlockRole;
import cartage.format.input.InputException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How files were read, laid over their sheets. The sheets are there whether or not they make a
 * problem.
 *
 * @param unread the blocks that the reading did not come to
 */
public record SheetsPreview(
    @Nullable Outline outline,
    List<SheetView> sheets,
    List<Placed<BlockRole>> blocks,
    List<SheetArea> unread,
    List<Placed<RoleChoice>> mapping,
    List<Placed<String>> faults,
    List<Placed<String>> warnings) {
  private static final int MAX_UNREAD = 200;

  /** Something that is said of a file, with the cells that it is about. */
  public record Placed<T>(T about, List<SheetArea> areas) {}

  /** What came of reading the files. It has an outline or faults. */
  record ReadOutcome(
      @Nullable Outline outline,
      List<BlockRole> blocks,
      List<String> faults,
      List<String> warnings) {}

  static SheetsPreview of(ReadOutcome read, List<RoleChoice> choices, List<Grid> grids) {
    List<Placed<BlockRole>> blocks =
        read.blocks().stream()
            .distinct()
            .map(block -> new Placed<>(block, SheetArea.of(block.range(), grids)))
            .toList();
    List<Placed<RoleChoice>> mapping =
        choices.stream()
            .map(choice -> new Placed<>(choice, SheetArea.of(choice.where(), grids)))
            .toList();
    List<Placed<String>> faults = remarks(read.faults(), grids);
    List<Placed<String>> warnings = remarks(read.warnings(), grids);
    List<SheetArea> taken = Stream.concat(areas(blocks), areas(mapping)).toList();
    List<SheetArea> unread = read.outline() == null ? unread(grids, taken) : List.of();
    List<SheetArea> marks =
        Stream.of(
                areas(faults).limit(1),
                taken.stream(),
                unread.stream(),
                areas(faults),
                areas(warnings))
            .flatMap(each -> each)
            .toList();
    return new SheetsPreview(
        read.outline(),
        IntStream.range(0, grids.size()).mapToObj(k -> SheetView.of(k, grids, marks)).toList(),
        blocks,
        unread,
        mapping,
        faults,
        warnings);
  }

  private static List<SheetArea> unread(List<Grid> grids, List<SheetArea> taken) {
    try {
      return BlockFinder.find(grids).stream()
          .map(block -> SheetArea.figuresOf(block, grids))
          .flatMap(Optional::stream)
          .filter(area -> taken.stream().noneMatch(area::overlaps))
          .limit(MAX_UNREAD)
          .toList();
    } catch (InputException tooMany) {
      // The reading met the same fault, and tells of it.
      return List.of();
    }
  }

  private static List<Placed<String>> remarks(List<String> messages, List<Grid> grids) {
    return messages.stream()
        .map(message -> new Placed<>(message, SheetArea.saidOf(message, grids)))
        .toList();
  }

  private static <T> Stream<SheetArea> areas(List<Placed<T>> all) {
    return all.stream().flatMap(each -> each.areas().stream());
  }
}
