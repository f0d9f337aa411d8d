package cartage.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archive, unpacked on a path with a space, for a user who has Java and no build tools. */
class PackageIT {
  private static final String NAME = "cartage-" + System.getProperty("project.version");

  private static Path home;
  private static Path scratch;
  private static Launcher cartage;

  @BeforeAll
  static void unpack(@TempDir Path directory) throws IOException {
    Files.setPosixFilePermissions(directory, PosixFilePermissions.fromString("rwxr-xr-x"));
    Path elsewhere = Files.createDirectory(directory.resolve("Program Files"));
    Launcher.of("tar").output("-xzf", "target/" + NAME + ".tar.gz", "-C", elsewhere.toString());
    home = elsewhere.resolve(NAME);
    scratch = Files.createDirectory(directory.resolve("scratch"));
    Files.setPosixFilePermissions(scratch, PosixFilePermissions.fromString("rwxrwxrwx"));
    cartage =
        Launcher.of(asOrdinaryUser(home.resolve("bin/cartage")))
            .with("JAVA_HOME", "")
            .with("PATH", onlyJava(directory).toString())
            .with("XDG_CACHE_HOME", scratch.resolve("my cache").toString());
  }

  @Test
  void demoSolvesEveryExampleThroughTheServiceAndLeavesNothingBehind() throws IOException {
    Path temporary = Files.createDirectory(scratch.resolve("tmp"));
    Files.setPosixFilePermissions(temporary, PosixFilePermissions.fromString("rwxrwxrwx"));
    var demo = cartage.with("JAVA_OPTS", Launcher.QUICK_JVM + " -Djava.io.tmpdir=" + temporary);
    try (var run = demo.start("demo")) {
      assertThat(run.exitCode()).as(run.toString()).isZero();
      assertThat(run.out())
          .containsPattern("british-depots.csv +network-simplex +optimal")
          .containsPattern("Cider.* network-simplex +optimal +[\\d.]+ +18620 ")
          .containsPattern("Spanish depots +network-simplex +optimal +82282.375 ")
          .containsPattern("Narayanamoorthy.* russell +optimal +117.25 ")
          .containsPattern("Rani.* network-simplex +optimal +81 ")
          .containsPattern("Sadda.* modi +optimal +49 ")
          .containsPattern("Samuel.* zero-point +optimal +75 ")
          .containsPattern("Sudhakar.* zero-suffix +(optimal|feasible)")
          .containsPattern("Dartford +London +416 ");
      assertThat(run.err()).doesNotContain("Exception", "ERROR");
      assertThat(temporary).isDirectoryNotContaining("glob:**/cartage-*");
    }
  }

  @Test
  void serveAnswersSubmit() throws IOException {
    try (var service = cartage.serve(scratch.resolve("my data"), "all")) {
      String url = service.url().toString();
      assertThat(cartage.output("submit", example("rani.json"), "--wait", "--url", url))
          .containsPattern("Total cost +81\n");
    }
  }

  @Test
  void solveStartsNoQuarkusAndSaysNothingButThePlan() throws IOException {
    Path loaded = scratch.resolve("classes.log");
    var solve = cartage.with("JAVA_OPTS", "-Xlog:class+load:file=" + loaded);
    try (var run = solve.start("solve", example("rani.json"))) {
      assertThat(run.exitCode()).isZero();
      assertThat(run.out()).containsPattern("Total cost +81\n");
      assertThat(run.err()).isEmpty();
    }
    assertThat(Files.readAllLines(loaded))
        .anyMatch(line -> line.contains(" cartage.engine.Engine "))
        .noneMatch(line -> line.matches(".* (io.quarkus.arc|io.vertx|org.apache.kafka)\\..*"))
        .noneMatch(
            line -> line.matches(".* (cartage.ortools|com.google.ortools|com.sun.jna)\\..*"));
  }

  @ParameterizedTest
  @CsvSource({"cache, true", "my cache, false"})
  void solveMapsItsClassesFromAnArchiveThatItsFirstUseMakes(String cache, boolean linked)
      throws IOException {
    // Java 17 archives no class from a jar whose path has a space.
    Launcher.of("tar").output("-xzf", "target/" + NAME + ".tar.gz", "-C", scratch.toString());
    Path loaded = scratch.resolve("shared.log");
    var solve =
        new Launcher(
                List.of(asOrdinaryUser(scratch.resolve(NAME + "/bin/cartage"))),
                cartage.environment())
            .with("PATH", System.getenv("PATH"))
            .with("JAVA_HOME", System.getProperty("java.home"))
            .with("XDG_CACHE_HOME", scratch.resolve(cache).toString())
            .with("JAVA_OPTS", "-Xlog:class+load:file=" + loaded);
    try (var run = solve.start("solve", example("rani.json"))) {
      assertThat(run.exitCode()).isZero();
      assertThat(run.out()).startsWith("Rani").containsPattern("Total cost +81\n");
      assertThat(run.err()).isEmpty();
    }
    List<String> lines = Files.readAllLines(loaded);
    assertThat(lines)
        .filteredOn(line -> line.contains(" cartage.engine.Engine "))
        .singleElement()
        .asString()
        .endsWith("source: shared objects file");
    assertThat(lines)
        .anyMatch(line -> line.matches(".* com.fasterxml.* source: shared objects file"))
        .noneMatch(line -> line.contains(" picocli.CommandLine "));
    if (linked) {
      assertThat(lines)
          .anyMatch(line -> line.matches(".* cartage.*\\$\\$Linked.* source: shared objects file"))
          .noneMatch(line -> line.contains(" java.lang.runtime.ObjectMethods "));
    }
  }

  @Test
  void solveChoosesSitesWithNoSetUpEvenWithoutAHome() throws IOException {
    Path request =
        Files.writeString(
            scratch.resolve("sites.json"),
            """
            {"places": [{"name": "Leeds", "supply": 50, "fixedCost": 100},
                        {"name": "Derby", "supply": 50, "fixedCost": 20},
                        {"name": "York", "demand": 30}],
             "lanes": [{"from": "Leeds", "to": "York", "cost": 1},
                       {"from": "Derby", "to": "York", "cost": 3}]}""");
    Path temporary = Files.createDirectory(scratch.resolve("only-tmp"));
    Files.setPosixFilePermissions(temporary, PosixFilePermissions.fromString("rwxrwxrwx"));
    var homeless =
        cartage
            .with("XDG_CACHE_HOME", request.toString())
            .with("JAVA_OPTS", Launcher.QUICK_JVM + " -Djava.io.tmpdir=" + temporary);

    assertThat(cartage.output("solve", request.toString())).containsPattern("Total cost +110\n");
    assertThat(scratch.resolve("my cache/cartage")).isDirectoryContaining("glob:**/ortools-*");
    assertThat(homeless.output("solve", request.toString())).containsPattern("Total cost +110\n");
    assertThat(temporary).isDirectoryContaining("glob:**/cartage-cache-*");
    try (var run = cartage.with("CARTAGE_SOLVER_MEMORY", "1M").start("solve", request.toString())) {
      assertThat(run.exitCode()).isEqualTo(1);
      assertThat(run.err()).contains("CARTAGE_SOLVER_MEMORY").doesNotContain("Exception");
    }
  }

  @Test
  void holdsTheSolversOfOnePlatformWithTheirNotices() throws IOException {
    try (Stream<Path> jars = Files.list(home.resolve("lib/lib/main"))) {
      assertThat(jars.map(Path::toString))
          .filteredOn(jar -> jar.matches(".*ortools-(linux|darwin|win32).*"))
          .hasSize(1);
    }
    assertThat(home.resolve("notices/README.md")).content().contains("SCIP", "EPL-2.0.txt");
    assertThat(home.resolve("notices/EPL-2.0.txt")).isNotEmptyFile();
  }

  @Test
  void theEngineJarAloneRefusesAChoiceByName() throws IOException {
    Path source =
        Files.writeString(
            scratch.resolve("Choice.java"),
            """
            import cartage.problem.*;
            class Choice {
              public static void main(String[] arguments) {
                Network network = Network.builder()
                    .place(Site.named("Leeds").supply(50).fixedCost(100))
                    .place(Site.named("York").demand(30))
                    .lane(Lane.between("Leeds", "York").cost(1))
                    .build();
                System.out.println(cartage.engine.Engine.check(network, Options.DEFAULTS));
              }
            }""");

    assertThat(runExample(source.toString()))
        .singleElement()
        .asString()
        .contains("/places/0/fixedCost", "engine jar", "OR-Tools");
  }

  @Test
  void knowsItsVersion() throws IOException {
    assertThat(cartage.output("--version")).isEqualTo(NAME.replaceFirst("-", " ") + "\n");
  }

  @Test
  void theExamplesCompileAndRunOnTheEngineJarAlone() throws IOException {
    assertThat(runExample("java/PlanDeliveries.java"))
        .containsExactly(
            "Leeds to York: 70", "Leeds to Hull: 30", "Derby to Hull: 30", "Total cost: 610");
    assertThat(runExample("java/PlanDepots.java"))
        .containsExactly(
            "Leeds to Rugby: 60",
            "Leeds to Bath: 20",
            "Rugby to Bath: 30",
            "Rugby to Luton: 30",
            "Total cost: 1454.4234");
  }

  private static Stream<String> runExample(String name) throws IOException {
    Path java = Path.of(System.getProperty("java.home"), "bin/java");
    return Launcher.of(java.toString())
        .output("-cp", "target/" + NAME + "-engine.jar", example(name))
        .lines();
  }

  @Test
  void theEngineComesWithAllItsSourceAndWithJavadocForTheApiAlone() throws IOException {
    List<String> sources =
        entries("engine").stream()
            .filter(entry -> entry.endsWith(".class") && !entry.contains("$"))
            .map(entry -> entry.replace(".class", ".java"))
            .toList();
    assertThat(sources).contains("cartage/Internal.java", "cartage/engine/Engine.java");
    assertThat(entries("engine-sources")).containsAll(sources);
    assertThat(entries("engine-javadoc"))
        .contains("cartage/engine/Engine.html", "cartage/problem/result/Plan.html")
        .noneMatch(entry -> entry.matches("cartage/(jobs|engine/(?!class-use)\\w+)/.*"));
  }

  private static List<String> entries(String classifier) throws IOException {
    try (var jar = new ZipFile("target/" + NAME + "-" + classifier + ".jar")) {
      return jar.stream().map(ZipEntry::getName).toList();
    }
  }

  private static String example(String file) {
    return home.resolve("examples").resolve(file).toString();
  }

  /** The other tests cover root, when they are run by root. */
  private static String[] asOrdinaryUser(Path script) {
    return System.getProperty("user.name").equals("root")
        ? new String[] {
          "setpriv", "--reuid=65534", "--regid=65534", "--clear-groups", script.toString()
        }
        : new String[] {script.toString()};
  }

  private static Path onlyJava(Path directory) throws IOException {
    Path bin = Files.createDirectory(directory.resolve("bin"));
    Files.createSymbolicLink(
        bin.resolve("java"), Path.of(System.getProperty("java.home"), "bin/java"));
    Path dirname =
        Stream.of(System.getenv("PATH").split(":"))
            .map(entry -> Path.of(entry, "dirname"))
            .filter(Files::isExecutable)
            .findFirst()
            .orElseThrow();
    Files.createSymbolicLink(bin.resolve("dirname"), dirname);
    return bin;
  }
}
