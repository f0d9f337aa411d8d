package cartage.problem.result;

import java.util.List;

/**
 * Each limit that a given plan breaks: the lanes' first, then the sources', then the destinations'.
 */
public record Violations(List<Violation> broken) implements Finding {
  public Violations {
    broken = List.copyOf(broken);
  }
}
