package cartage.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;

/** A Python that has some library, and that library's version. */
public record Python(String command, String version) {
  /** Debian's python3-scipy belongs to the system's Python, which need not be first on the path. */
  private static final List<String> COMMANDS = List.of("python3", "/usr/bin/python3");

  public static Python withSciPy() throws IOException, InterruptedException {
    return with("scipy", "python3-scipy");
  }

  public static Python with(String module, String debianPackage)
      throws IOException, InterruptedException {
    for (String command : COMMANDS) {
      Process process =
          new ProcessBuilder(
                  "env", command, "-c", "import %s as m; print(m.__version__)".formatted(module))
              .redirectError(Redirect.DISCARD)
              .start();
      String version = process.inputReader().readLine();
      if (process.waitFor() == 0) {
        return new Python(command, version);
      }
    }
    throw new CannotMeasure("No Python with %s ran. Install %s.".formatted(module, debianPackage));
  }

  /** Runs a script that lies beside a class. */
  public Process start(Class<?> beside, String script, List<String> arguments) throws IOException {
    var words = new ArrayList<>(List.of("env", command, "-u", "-"));
    words.addAll(arguments);
    Process process = new ProcessBuilder(words).redirectError(Redirect.INHERIT).start();
    try (InputStream text = beside.getResourceAsStream(script);
        OutputStream in = process.getOutputStream()) {
      text.transferTo(in);
    }
    return process;
  }
}
