package cartage.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The two shell scripts, with stand-ins for the programs that they call. */
class ScriptsTest {
  private Path checkout;
  private Path tools;

  @BeforeEach
  void layOutACheckout(@TempDir Path directory) throws IOException {
    checkout = Files.createDirectory(directory.resolve("my checkout"));
    tools = Files.createDirectories(directory.resolve("my tools/bin"));
    Files.createDirectories(checkout.resolve("src/main"));
    Files.createFile(checkout.resolve("src/main/Old.java"));
    Files.createFile(checkout.resolve("pom.xml"));
    Files.copy(Path.of("cartage"), checkout.resolve("cartage"));
    script(
        checkout.resolve("mvnw"),
        "echo built >> builds; mkdir -p target/quarkus-app; : > target/quarkus-app/quarkus-run.jar");
    script(tools.resolve("java"), "echo \"pid $$\"; printf '[%s]' \"$@\"");
  }

  @Test
  void cartageBuildsOnlyWhenTheBuildIsMissingOrStale() throws IOException {
    Path builds = checkout.resolve("builds");
    cartage().output("solve");
    cartage().output("solve");
    assertThat(Files.readAllLines(builds)).hasSize(1);

    Files.setLastModifiedTime(
        checkout.resolve("src/main/Old.java"), FileTime.from(Instant.now().plusSeconds(5)));
    cartage().output("solve");
    assertThat(Files.readAllLines(builds)).hasSize(2);
  }

  @Test
  void cartageBecomesTheJvmAndPassesOnOptionsAndArguments() throws IOException {
    Path link = Files.createSymbolicLink(tools.resolve("link"), checkout.resolve("cartage"));
    var launcher = launcher(link).with("JAVA_OPTS", "-Xmx1g -Xlog:gc*");
    try (var run = launcher.start("submit", "week 51.csv")) {
      assertThat(run.exitCode()).isZero();
      assertThat(run.out())
          .startsWith("pid " + run.handle().pid())
          .contains("[-Xmx1g][-Xlog:gc*][-jar]")
          .endsWith("/my checkout/target/quarkus-app/quarkus-run.jar][submit][week 51.csv]");
    }
  }

  @Test
  void aLocalCommandMakesOneClassArchiveForEachBuildAndUsesIt() throws IOException {
    script(
        tools.resolve("java"),
        """
        for word; do case $1$word in -Xshare:dump-XX:SharedArchiveFile=*)
          : > "${word#*=}"; echo dump >> "$CARTAGE_HOME/dumps";; esac; done
        case $* in *Linker*) : > "$word/classes.jar"; : > "$word/libraries.jar";; esac
        printf '[%s]' "$@\"""");
    for (int run = 0; run < 2; run++) {
      assertThat(cartage().output("solve", "week 51.csv"))
          .containsPattern("\\[-XX:SharedArchiveFile=[^]]*/my checkout/target/[^]]*classes.jsa]")
          .endsWith("[cartage.cli.Main][solve][week 51.csv]");
    }
    assertThat(Files.readAllLines(checkout.resolve("dumps"))).hasSize(1);

    Files.writeString(checkout.resolve("target/quarkus-app/quarkus-run.jar"), "another build");
    cartage().output("inspect");
    assertThat(Files.readAllLines(checkout.resolve("dumps"))).hasSize(2);
    assertThat(checkout.resolve("target/class-archives").toFile().listFiles(File::isDirectory))
        .hasSize(1);

    // Two builds may be alike in size and minute.
    Path own = Files.createDirectory(checkout.resolve("target/quarkus-app/app")).resolve("own.jar");
    for (String code : List.of("one", "two")) {
      Files.writeString(own, code);
      cartage().output("inspect");
    }
    assertThat(Files.readAllLines(checkout.resolve("dumps"))).hasSize(4);

    Files.delete(checkout.resolve("target/class-archives/classes.jar"));
    assertThat(cartage().output("inspect"))
        .contains("/quarkus-app/app/*:")
        .doesNotContain("class-archives");
  }

  @Test
  void onlyAPlainSolveOfAModestCsvGoesWithoutTheOptimisingCompiler() throws IOException {
    String small = Files.writeString(checkout.resolve("small table.csv"), "1,2").toString();
    String large = Files.write(checkout.resolve("large.csv"), new byte[16_000_000]).toString();
    String list = Files.writeString(checkout.resolve("list.csv"), "1\n".repeat(2500)).toString();
    Launcher cartage = cartage().with("JAVA_OPTS", "");
    assertThat(cartage.output("solve", small)).contains("TieredStopAtLevel=1");
    assertThat(
            List.of(
                cartage.output("solve", large),
                cartage.output("solve", list),
                cartage.output("solve", small, "--method=vogel"),
                cartage.output("compare", small),
                cartage.output("solve", "missing.csv")))
        .noneMatch(out -> out.contains("TieredStopAtLevel"));
  }

  @Test
  void aLocalCommandRunsWithoutAnArchiveThatCannotBeMadeAndDoesNotTryAgain() throws IOException {
    script(
        tools.resolve("java"),
        """
        case $* in *Rehearsal*) echo try >> "$CARTAGE_HOME/tries"; echo no >&2; exit 1;; esac
        printf '[%s]' "$@\"""");
    for (int run = 0; run < 2; run++) {
      try (var solve = cartage().start("solve")) {
        assertThat(solve.exitCode()).isZero();
        assertThat(solve.out()).endsWith("[solve]").doesNotContain("SharedArchiveFile");
        assertThat(solve.err()).doesNotContain("no\n");
      }
    }
    assertThat(Files.readAllLines(checkout.resolve("tries"))).hasSize(1);
  }

  @Test
  void benchRunsOnTheTestClassPathAndOnlyInACheckout() throws IOException {
    cartage().output("solve");
    script(checkout.resolve("mvnw"), "printf solver.jar > target/bench.classpath");
    assertThat(cartage().output("bench", "dense"))
        .endsWith("[target/test-classes:target/classes:solver.jar][cartage.bench.Bench][dense]");

    Files.delete(checkout.resolve("pom.xml"));
    try (var run = cartage().start("bench")) {
      assertThat(run.exitCode()).isEqualTo(5);
      assertThat(run.err()).contains("in a checkout");
    }
  }

  @Test
  void aFailedBuildIsShownAndNothingIsRun() throws IOException {
    script(checkout.resolve("mvnw"), "echo cannot find symbol; exit 1");
    try (var run = cartage().start("solve")) {
      assertThat(run.exitCode()).isEqualTo(5);
      assertThat(run.err()).contains("cannot find symbol", "The build failed");
      assertThat(run.out()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"3.8.7", "3.10.0", "4.0.0-rc-4"})
  void mvnwUsesAnInstalledMavenThatIsRecentEnough(String version) throws IOException {
    assertThat(mvnwBeside(version).output("verify")).contains("ran verify");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3.8.6", "3.6.3"})
  void mvnwDownloadsInsteadOfAnOldMavenAndRefusesAWrongChecksum(String version) throws IOException {
    try (var run = mvnwBeside(version).start("verify")) {
      assertThat(run.exitCode()).isEqualTo(1);
      assertThat(run.err()).contains("does not have the expected checksum");
      assertThat(run.out()).isEmpty();
      assertThat(checkout.resolve("cache/cartage")).isEmptyDirectory();
    }
  }

  private Launcher mvnwBeside(String version) throws IOException {
    script(tools.resolve("mvn"), "echo 'Apache Maven " + version + " (1a2b)'; echo ran \"$@\"");
    script(tools.resolve("curl"), "echo not maven > \"$3\"");
    return launcher(Path.of("mvnw").toAbsolutePath())
        .with("XDG_CACHE_HOME", checkout.resolve("cache").toString());
  }

  private Launcher cartage() {
    return launcher(checkout.resolve("cartage"));
  }

  private Launcher launcher(Path script) {
    return Launcher.of(script.toString())
        .with("JAVA_HOME", "")
        .with("PATH", tools + ":" + System.getenv("PATH"));
  }

  private static void script(Path file, String body) throws IOException {
    Files.writeString(file, "#!/bin/sh\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }
}
