package cartage.format;

import cartage.format.input.BlockRole;
import cartage.problem.Request;
import cartage.problem.result.Warning;
import java.util.List;

/** A request that passed every check, with what its reader assumed or left out on the way. */
public record ParsedRequest(Request request, List<Warning> warnings, List<BlockRole> blocks) {
  public ParsedRequest {
    warnings = List.copyOf(warnings);
    blocks = List.copyOf(blocks);
  }

  /** One that came from no sheet, and so has no blocks. */
  public ParsedRequest(Request request, List<Warning> warnings) {
    this(request, warnings, List.of());
  }

  public ParsedRequest named(String name) {
    return new ParsedRequest(
        new Request(name, request.labels(), request.instance(), request.options()),
        warnings,
        blocks);
  }
}
