package cartage.format.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import cartage.cache.RereadableBytes;
import cartage.engine.Engine;
import cartage.format.ParsedRequest;
import cartage.format.Uploads;
import cartage.format.input.InputException;
import cartage.format.input.Limits;
import cartage.problem.Network;
import cartage.problem.Options;
import cartage.problem.Request;
import cartage.problem.result.Result;
import cartage.problem.result.Warning;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Reads and solves model files whose lines are parted by ¶. */
final class Models {
  private Models() {}

  static ParsedRequest read(String text, String... parameters) {
    return Uploads.read(text, parameters);
  }

  /** What the file states, whether or not a solver is at hand for it. */
  static ParsedRequest parse(String text, Map<String, String> parameters) throws IOException {
    try (RereadableBytes file = new RereadableBytes()) {
      file.sink().write(text.replace('¶', '\n').getBytes(UTF_8));
      ModelContext context = new ModelContext(Limits.DEFAULTS, parameters, Options.DEFAULTS);
      Network network =
          Objects.requireNonNull(ModelFiles.recognise(file, null, null, null)).parse(context);
      return new ParsedRequest(
          new Request(null, Map.of(), network, context.options()), context.warnings());
    }
  }

  static Result solve(String text, String... parameters) {
    Request request = read(text, parameters).request();
    return Engine.solve(request.instance(), request.options());
  }

  static String cost(String text, String... parameters) {
    return String.valueOf(
        Objects.requireNonNull(solve(text, parameters).answer().plan()).costs().total());
  }

  static String notes(String text, String... parameters) {
    return read(text, parameters).warnings().stream()
        .map(Warning::message)
        .collect(Collectors.joining(" "));
  }

  static String refusal(String text, String... parameters) {
    InputException refusal =
        catchThrowableOfType(InputException.class, () -> read(text, parameters));
    return refusal == null ? "accepted" : refusal.faults().get(0).detail();
  }
}
