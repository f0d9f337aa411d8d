package cartage.bench;

/**
 * A flag of the command line.
 *
 * @param usage such as {@code --only=TEXT} or {@code --skip-service}
 */
public record BenchFlag(String usage, String meaning) {
  String name() {
    return usage.split("=")[0];
  }
}
