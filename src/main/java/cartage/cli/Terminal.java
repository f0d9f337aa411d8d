package cartage.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartage.cli.text.Text;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.Map;

/** What a command sees of the world: results go to {@code out} and messages to {@code err}. */
record Terminal(InputStream in, PrintStream out, PrintStream err, Map<String, String> environment) {

  static Terminal ofProcess() {
    var out = new BufferedOutputStream(new StandardOutput());
    return new Terminal(
        System.in,
        new PrintStream(out, false, UTF_8),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        System.getenv());
  }

  /** Prints a message after the results so far. */
  void tell(String message) {
    out.flush();
    err.println(Text.sanitize(message));
  }

  /** An option that the message names is shown as its flag. */
  void warn(String message) {
    tell("Warning: " + InputRefusals.withFlags(message));
  }

  /** Whether standard error is a terminal, which the launch script finds out. */
  boolean isInteractive() {
    return variable("CARTAGE_STDERR", "").equals("terminal");
  }

  /** Both places from which Quarkus takes settings. */
  Map<String, String> variablesAndProperties() {
    var all = new HashMap<>(environment);
    System.getProperties()
        .stringPropertyNames()
        .forEach(name -> all.put(name, System.getProperty(name)));
    return all;
  }

  String variable(String name, String otherwise) {
    String value = environment.getOrDefault(name, "");
    return value.isEmpty() ? otherwise : value;
  }
}
