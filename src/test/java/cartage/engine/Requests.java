package cartage.engine;

import cartage.format.input.Limits;
import cartage.format.json.RequestReader;
import cartage.problem.Request;
import cartage.problem.result.Answer;
import java.nio.charset.StandardCharsets;

/** Lets a test write its problem as a request, in single quotes for ease of reading. */
public final class Requests {
  private Requests() {}

  public static Request parse(String json) {
    return new RequestReader(Limits.DEFAULTS)
        .read(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
  }

  public static Answer solve(String json) {
    Request request = parse(json);
    return Engine.solve(request.problem(), request.options()).answer();
  }
}
