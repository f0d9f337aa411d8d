package cartage.format.convert;

import cartage.engine.size.NetworkSize;
import cartage.format.input.InputException;
import cartage.format.input.Limits;
import cartage.format.input.MessageText;
import cartage.format.json.RequestWriter;
import cartage.problem.Network;
import cartage.problem.Problem;
import cartage.problem.Request;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A format that a request can be written in. What one cannot hold is refused, or else said. */
public enum Target {
  JSON,
  XLSX,
  DIMACS;

  /**
   * Returns what the reader of the file should know, such as an option that it does not keep.
   *
   * @throws InputException before anything is written, if the file would be another problem
   */
  public List<String> write(Request request, OutputStream out) throws IOException {
    return switch (this) {
      case JSON -> {
        RequestWriter.write(request, out);
        out.write('\n');
        yield List.of();
      }
      case XLSX -> CheckedWorkbook.write(request, out);
      case DIMACS -> new DimacsWriter(request).write(out);
    };
  }

  InputException cannotHold(String what) {
    return InputException.invalid(
        "",
        MessageText.format(
            "%s cannot hold %s. Convert to JSON, which holds everything.", this, what));
  }

  /** The request as a network. A table's stages and further objectives have no place in one. */
  Network network(Request request) {
    if (request.instance() instanceof Network network) {
      if (new NetworkSize(network).hasMoreLanesThan(Limits.DEFAULTS.lanes())) {
        throw cannotHold(MessageText.format("more than %,d lanes", Limits.DEFAULTS.lanes()));
      }
      return network;
    }
    Problem table = request.problem();
    if (table.stages() != null || table.objectives().size() > 1) {
      throw cannotHold(table.stages() != null ? "two stages" : "several objectives");
    }
    return TableAsNetwork.of(table);
  }
}
