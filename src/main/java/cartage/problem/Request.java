package cartage.problem;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A problem as it was submitted: with its options, and the name and labels to find it by. */
public record Request(
    @Nullable String name, Map<String, String> labels, Problem problem, Options options) {
  public Request {
    labels = Collections.unmodifiableMap(new LinkedHashMap<>(labels));
  }
}
