package cartage.cli.text;

import cartage.format.input.BlockRole;
import cartage.format.input.MessageText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What the blocks of a sheet were taken for, as lines in columns. */
public final class BlockText {
  private static final int MAX_AFTER_FAULTS = 24;

  private BlockText() {}

  public static List<String> lines(List<BlockRole> blocks) {
    var table = new TextTable(4, "Cells", "Heading", "Read as", "Why");
    for (BlockRole block : blocks) {
      String role = block.role();
      table.add(
          Stream.of(
                  block.range(), block.heading(), role == null ? "left out" : role, block.reason())
              .map(MessageText::printable)
              .toList());
    }
    List<String> lines = new ArrayList<>();
    table.forEachLine("", lines::add);
    return lines;
  }

  /** The first of them, set apart from a refusal's faults. */
  public static List<String> afterFaults(List<BlockRole> blocks) {
    List<String> lines = new ArrayList<>();
    if (!blocks.isEmpty()) {
      lines.add("");
      lines.addAll(lines(blocks.subList(0, Math.min(blocks.size(), MAX_AFTER_FAULTS))));
    }
    if (blocks.size() > MAX_AFTER_FAULTS) {
      lines.add(
          MessageText.count(blocks.size() - MAX_AFTER_FAULTS, "further block") + " not shown.");
    }
    return lines;
  }
}
