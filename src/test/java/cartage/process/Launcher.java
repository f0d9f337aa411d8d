package cartage.process;

import cartage.embedded.EmbeddedKafka;
import cartage.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Starts the built product as real processes, through its launch script. */
public record Launcher(List<String> command, Map<String, String> environment) {
  /** Shortens start-up. A benchmark must not use it. */
  public static final String QUICK_JVM =
      "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dcartage.worker.warm-up=false";

  /** The script of this checkout, with a JVM that starts quickly. */
  public static Launcher checkout() {
    Launcher cartage = of(Path.of("cartage").toAbsolutePath().toString());
    return cartage.withJavaOptions(ClassArchive.flag(cartage));
  }

  public static Launcher of(String... command) {
    return new Launcher(
        List.of(command),
        Map.of("JAVA_HOME", System.getProperty("java.home"), "JAVA_OPTS", QUICK_JVM));
  }

  /** Sets or replaces an environment variable. */
  public Launcher with(String variable, String value) {
    var changed = new HashMap<>(environment);
    changed.put(variable, value);
    return new Launcher(command, changed);
  }

  /** Adds to the options of the JVM. */
  public Launcher withJavaOptions(String options) {
    return with("JAVA_OPTS", environment.get("JAVA_OPTS") + " " + options);
  }

  public Launcher using(EmbeddedPostgres postgres) {
    return with("CARTAGE_DATABASE_URL", postgres.url())
        .with("CARTAGE_DATABASE_USER", postgres.user())
        .with("CARTAGE_DATABASE_PASSWORD", postgres.password());
  }

  public Launcher using(EmbeddedKafka kafka) {
    return with("CARTAGE_KAFKA_SERVERS", kafka.address());
  }

  /** Starts {@code serve} on a free port. {@link CartageProcess#url} waits until it is ready. */
  public CartageProcess serve(Path data, String role) throws IOException {
    return start("serve", "--port", "0", "--data", data.toString(), "--role", role);
  }

  /** Runs a command that must succeed, and returns its standard output. */
  public String output(String... arguments) throws IOException {
    try (var run = start(arguments)) {
      if (run.exitCode() != 0) {
        throw new AssertionError("Exit code " + run.exitCode() + ":\n" + run);
      }
      return run.out();
    }
  }

  public CartageProcess start(String... arguments) throws IOException {
    var words = new ArrayList<>(command);
    words.addAll(List.of(arguments));
    var builder = new ProcessBuilder(words);
    // A developer's own settings must not lead a test to their servers.
    builder.environment().keySet().removeIf(name -> name.matches("(CARTAGE|QUARKUS|KAFKA)_.*"));
    builder.environment().putAll(environment);
    return new CartageProcess(builder);
  }
}
