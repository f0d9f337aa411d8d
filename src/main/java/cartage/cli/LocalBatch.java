package cartage.cli;

import cartage.cli.text.ResultText;
import cartage.engine.Engine;
import cartage.engine.SolveException;
import cartage.format.ParsedRequest;
import cartage.format.json.ResultWriter;
import cartage.problem.Request;
import cartage.problem.result.Result;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Supplier;

/** Solves problems one after another in this process, into the lines of a batch's results. */
final class LocalBatch {
  private int solved;

  JsonNode solve(ParsedRequest parsed) {
    Request request = parsed.request();
    return solve(parsed, () -> Engine.solve(request.instance(), request.options()));
  }

  JsonNode solve(ParsedRequest parsed, Supplier<Result> solver) {
    Request request = parsed.request();
    ObjectNode line =
        Json.MAPPER.createObjectNode().put("index", solved++).put("name", request.name());
    try {
      Result result = solver.get();
      byte[] document = ResultWriter.toBytes(request, result, parsed.warnings());
      JsonNode tree = JsonTree.of(document);
      line.put("status", "succeeded")
          .put("shortfall", ResultText.total(tree.path("unmetDemand")))
          .put("overdraw", ResultText.total(tree.path("extraSupply")))
          .set("result", tree);
    } catch (SolveException e) {
      line.put("status", "failed");
      line.putObject("error").put("code", e.code()).put("message", e.getMessage());
    }
    return line;
  }
}
