package cartage.format.json;

import cartage.engine.Engine;
import cartage.format.input.BadValue;
import cartage.format.input.EngineChecks;
import cartage.format.input.Faults;
import cartage.format.input.Names;
import cartage.format.input.Wording;
import cartage.problem.Fault;
import cartage.problem.Options;
import cartage.problem.Problem;
import cartage.problem.Request;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One request while it is read. Its name is to be had even if it is refused. */
final class RequestDraft {
  private static final int MOST_LABELS = 64;
  private static final List<String> FIELDS =
      Stream.concat(Stream.of("name", "labels", "options"), ProblemDraft.FIELDS.stream()).toList();

  private final Map<String, String> labels = new LinkedHashMap<>();
  private @Nullable String name;
  private Options options = Options.DEFAULTS;

  @Nullable String name() {
    return name;
  }

  /** Reads a new request, lets the caller adjust its options, and has the engine check it. */
  Request readChecked(JsonInput in, UnaryOperator<Options> adjust) throws IOException {
    Faults faults = in.faults();
    ProblemDraft draft = new ProblemDraft(in);
    Problem problem = readFields(in, draft);
    options = adjust.apply(options);
    List<Fault> found =
        problem == null
            ? EngineChecks.withoutCosts(
                draft.supply(), draft.demand(), options, !faults.anyUnder("/options"))
            : Engine.check(problem, options);
    faults.addAll(found);
    return finish(problem, faults);
  }

  Request readUnchecked(JsonInput in) throws IOException {
    return finish(readFields(in, new ProblemDraft(in)), in.faults());
  }

  private Request finish(@Nullable Problem problem, Faults faults) {
    if (problem == null || !faults.isEmpty()) {
      throw faults.refusal();
    }
    return new Request(name, labels, problem, options);
  }

  private @Nullable Problem readFields(JsonInput in, ProblemDraft problem) throws IOException {
    Members fields = new Members(in, FIELDS);
    while (fields.next()) {
      switch (fields.name()) {
        case "name" -> name = in.text();
        case "labels" -> readLabels(in);
        case "options" -> options = OptionsReader.read(in, options);
        default -> problem.read(fields);
      }
    }
    return problem.build(fields);
  }

  private void readLabels(JsonInput in) throws IOException {
    if (!in.isAt(JsonToken.START_OBJECT)) {
      in.mismatch("an object such as {\"region\": \"north\"}");
      return;
    }
    JsonParser parser = in.parser();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      parser.nextToken();
      String text = in.text();
      try {
        checkKey(Names.name(key, in.limits()));
        labels.put(key, text == null ? "" : text);
      } catch (BadValue bad) {
        in.fault(bad);
      }
    }
  }

  private void checkKey(String key) throws BadValue {
    if (key.contains(":")) {
      throw new BadValue(
          "The label %s has a colon, which filters put between a label and its value. Name it without one.",
          Wording.quote(key));
    }
    if (labels.containsKey(key)) {
      throw new BadValue("The label %s is given twice. Keep one.", Wording.quote(key));
    }
    if (labels.size() == MOST_LABELS) {
      throw new BadValue(
          "The label %s is one too many. Give at most %d.", Wording.quote(key), MOST_LABELS);
    }
  }
}
