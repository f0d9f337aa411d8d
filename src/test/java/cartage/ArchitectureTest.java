package cartage;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import cartage.fuzzy.Ranking;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** From the top down. A package that is not named belongs with its nearest named parent. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("cli"),
          List.of("embedded"),
          List.of("api", "console", "worker"),
          List.of("jobs"),
          List.of("format", "ortools"),
          List.of("ortools.child", "cache"),
          List.of("ortools.wire"),
          List.of("engine"),
          List.of("engine.validation", "engine.pipeline"),
          List.of("engine.strategy", "engine.analysis", "engine.size"),
          List.of("engine.solver"),
          List.of("engine.solver.tableau"),
          List.of("engine.solver.simplex", "engine.formulation"),
          List.of("engine.flow", "engine.verify", "engine.solver.program"),
          List.of("engine.certificate", "engine.feature", "engine.spatial"),
          List.of("engine.text", "engine.sort"),
          List.of("problem"),
          List.of("fuzzy"),
          List.of("number"));

  /** Read from disk, since Quarkus's class loader hides the classes that it has rewritten. */
  private static final JavaClasses PRODUCT = new ClassFileImporter().importPath("target/classes");

  @Test
  void importsPointDownOnly() {
    assertThat(PRODUCT).isNotEmpty();
    assertThat(
            PRODUCT.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith("cartage."))
                .filter(use -> depth(use.getTargetClass()) < depth(use.getOriginClass()))
                .map(use -> use.getDescription()))
        .isEmpty();
  }

  @Test
  void theEngineAndItsModelUseNoFramework() {
    classes()
        .that()
        .resideInAnyPackage(
            "cartage.engine..", "cartage.problem..", "cartage.fuzzy..", "cartage.number..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("cartage..", "java..", "jdk.incubator.vector", "org.jspecify..")
        .check(PRODUCT);
  }

  @Test
  void theVerifierSharesNoCodeWithTheSolvers() {
    classes()
        .that()
        .resideInAPackage("cartage.engine.verify..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "cartage",
            "cartage.engine.verify..",
            "cartage.engine.certificate..",
            "cartage.problem..",
            "cartage.fuzzy..",
            "cartage.number..",
            "java..",
            "org.jspecify..")
        .check(PRODUCT);
  }

  @Test
  void theVerifierRanksFuzzyNumbersForItself() {
    noClasses()
        .that()
        .resideInAPackage("cartage.engine.verify..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Ranking.class)
        .orShould()
        .accessTargetWhere(target(name("rankingFunction")))
        .check(PRODUCT);
  }

  @Test
  void formatsEmbeddedServersAndTheOutsideSolverWorkWithoutQuarkus() {
    noClasses()
        .that()
        .resideInAnyPackage("cartage.format..", "cartage.embedded..", "cartage.ortools..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "io.quarkus..", "io.smallrye..", "jakarta..", "org.eclipse.microprofile..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheChildProcessLoadsTheOutsideSolver() {
    noClasses()
        .that()
        .resideOutsideOfPackage("cartage.ortools.child")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("cartage.ortools.child", "com.google.ortools..")
        .check(PRODUCT);
  }

  private static int depth(JavaClass type) {
    String name =
        LAYERS.stream()
            .flatMap(List::stream)
            .filter(layer -> (type.getPackageName() + ".").startsWith("cartage." + layer + "."))
            .max(Comparator.comparingInt(String::length))
            .orElseThrow(() -> new AssertionError(type.getPackageName() + " is in no layer"));
    return IntStream.range(0, LAYERS.size())
        .filter(depth -> LAYERS.get(depth).contains(name))
        .findFirst()
        .orElseThrow();
  }
}
