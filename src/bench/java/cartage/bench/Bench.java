package cartage.bench;

import cartage.bench.design.Designs;
import cartage.bench.faults.Faults;
import cartage.bench.files.Loading;
import cartage.bench.files.WholeCommand;
import cartage.bench.methods.MethodGaps;
import cartage.bench.methods.MethodTimes;
import cartage.bench.models.Models;
import cartage.bench.service.Batches;
import cartage.bench.service.Fairness;
import cartage.bench.service.Growth;
import cartage.bench.service.Heap;
import cartage.bench.service.Polling;
import cartage.bench.service.RoundTrips;
import cartage.bench.service.SingleJobs;
import cartage.bench.service.StoredJobs;
import cartage.bench.service.Workers;
import cartage.bench.solver.Coordinates;
import cartage.bench.solver.LargeTables;
import cartage.bench.solver.Networks;
import cartage.bench.solver.SmallTables;
import cartage.bench.solver.WideCosts;
import cartage.bench.stopping.Stopping;
import java.util.List;
import java.util.stream.Stream;

/** Runs the suites that are named, or all of them. */
public final class Bench {
  private static final List<Suite> SUITES =
      List.of(
          new LargeTables(),
          new WideCosts(),
          new SmallTables(),
          new Networks(),
          new Coordinates(),
          new Designs(),
          new MethodTimes(),
          new MethodGaps(),
          new Models(),
          new Stopping(),
          new Loading(),
          new WholeCommand(),
          new Batches(),
          new Growth(),
          new RoundTrips(),
          new SingleJobs(),
          new Fairness(),
          new Polling(),
          new Workers(),
          new Faults(),
          new StoredJobs(),
          new Heap());

  private Bench() {}

  public static void main(String[] arguments) {
    if (List.of(arguments).contains("--help")) {
      printHelp();
      return;
    }
    try {
      List<Suite> named =
          Stream.of(arguments).filter(word -> !word.startsWith("-")).map(Bench::named).toList();
      List<Suite> suites = named.isEmpty() ? SUITES : named;
      Flags flags =
          new Flags(
              Stream.of(arguments).filter(word -> word.startsWith("-")).toList(), flagsOf(suites));
      System.out.println(Machine.describe());
      System.exit(suites.stream().filter(suite -> !run(suite, flags)).count() == 0 ? 0 : 1);
    } catch (CannotMeasure problem) {
      System.err.println(problem.getMessage());
      System.exit(2);
    }
  }

  /** A suite that cannot measure does not keep the others from it. */
  private static boolean run(Suite suite, Flags flags) {
    System.out.printf("%n## %s: %s%n%n", suite.name(), suite.summary());
    try {
      suite.run(flags);
      return true;
    } catch (CannotMeasure problem) {
      System.err.println(problem.getMessage());
    } catch (Exception failure) {
      failure.printStackTrace();
    }
    return false;
  }

  private static Suite named(String name) {
    return SUITES.stream()
        .filter(suite -> suite.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new CannotMeasure(
                    "There is no suite "
                        + name
                        + ". Choose from "
                        + SUITES.stream().map(Suite::name).toList()
                        + "."));
  }

  private static List<BenchFlag> flagsOf(List<Suite> suites) {
    return suites.stream().flatMap(suite -> suite.flags().stream()).distinct().toList();
  }

  private static void printHelp() {
    System.out.printf("Usage: cartage bench [SUITE...] [FLAG...]%n%nSuites (all by default):%n");
    SUITES.forEach(suite -> System.out.printf("  %-22s %s%n", suite.name(), suite.summary()));
    System.out.printf("%nFlags:%n");
    flagsOf(SUITES)
        .forEach(flag -> System.out.printf("  %-22s %s%n", flag.usage(), flag.meaning()));
  }
}
