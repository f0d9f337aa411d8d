package cartage.bench.solver;

import cartage.bench.BenchFlag;
import cartage.bench.Flags;
import cartage.bench.MarkdownTable;
import cartage.bench.Suite;
import cartage.bench.service.Heap;
import cartage.bench.solver.NetworkInstances.Generated;
import cartage.problem.Instance;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Networks with hubs, beside the better of LEMON's two best algorithms, and through the service.
 */
public final class Networks implements Suite {
  private static final int SOLVES = 5;

  static final BenchFlag SKIP_SERVICE =
      new BenchFlag("--skip-service", "Leave out sending each network through the service.");

  @Override
  public String name() {
    return "networks";
  }

  @Override
  public String summary() {
    return "hubs, depots and weeks, beside LEMON and through the service in a heap of 1 GiB";
  }

  @Override
  public List<BenchFlag> flags() {
    return List.of(BenchmarkCase.ONLY, BenchmarkCase.SEED, SKIP_SERVICE);
  }

  @Override
  public void run(Flags flags) throws IOException, InterruptedException {
    List<BenchmarkCase<Generated>> cases = BenchmarkCase.networks(flags);
    Lemon lemon = Lemon.build();
    NetworkInstances small = new NetworkInstances(0);
    Timing.warmUp(
        Stream.of(small.netgen(8192, 8), small.depots(5, 40, 2000), small.weeks(3, 10, 100, 26))
            .map(Generated::network)
            .toList());
    MarkdownTable table =
        new MarkdownTable(
            "Instance",
            "Arcs",
            "Cartage, ms",
            "Network simplex, ms",
            "Cost scaling, ms",
            "Speed over LEMON");
    List<Double> speeds = new ArrayList<>();
    for (BenchmarkCase<Generated> one : cases) {
      Generated instance = one.instance().get();
      Timing ours = Timing.ofCartage(instance.network(), SOLVES);
      FlowGraph graph = instance.graph();
      Timing simplex = lemon.solve(graph, Lemon.Algorithm.NETWORK_SIMPLEX);
      Timing scaling = lemon.solve(graph, Lemon.Algorithm.COST_SCALING);
      double speed = Math.min(simplex.over(ours), scaling.over(ours));
      speeds.add(speed);
      table.row(
          one.name(),
          graph.tail().length,
          ours.millis(),
          simplex.millis(),
          scaling.millis(),
          MarkdownTable.times(speed));
    }
    Lemon.printSummary(speeds);
    if (!flags.has(SKIP_SERVICE)) {
      System.out.println();
      Map<String, Instance> networks = new LinkedHashMap<>();
      cases.forEach(one -> networks.put(one.name(), one.instance().get().network()));
      Heap.solveEach(networks, 1);
    }
  }
}
