// Times one of LEMON's minimum cost flow algorithms, in its fastest setting here: a static graph,
// 32-bit numbers, and the default block search or partial augment-relabel.
//
// The arguments are NETWORK_SIMPLEX or COST_SCALING, and the milliseconds that a run may take before
// the program exits with 3 (0 for no limit).
//
// Reads native 32-bit integers: the numbers of nodes
// and arcs; the supplies, with demands negative; and the arcs' tails (rising), heads, costs and
// capacities (INT_MAX for none). Prints "milliseconds optimum" for each run.
#include <lemon/cost_scaling.h>
#include <lemon/network_simplex.h>
#include <lemon/static_graph.h>
#include <sys/time.h>

#include <chrono>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>

using Graph = lemon::StaticDigraph;

const int MAX_RUNS = 5;
const double ENOUGH_MILLIS = 3000;

static std::vector<int> read(size_t count) {
  std::vector<int> values(count);
  if (std::fread(values.data(), sizeof(int), count, stdin) != count) std::exit(2);
  return values;
}

static void stopAfter(long millis) {
  std::signal(SIGALRM, [](int) { std::_Exit(3); });
  itimerval timer = {};
  timer.it_value.tv_sec = millis / 1000;
  timer.it_value.tv_usec = millis % 1000 * 1000;
  setitimer(ITIMER_REAL, &timer, nullptr);
}

template <typename Algorithm>
static int measure(long limitMillis) {
  std::vector<int> sizes = read(2);
  int nodes = sizes[0], arcs = sizes[1];
  std::vector<int> supply = read(nodes), tail = read(arcs), head = read(arcs);
  std::vector<int> cost = read(arcs), capacity = read(arcs);

  std::vector<std::pair<int, int>> ends(arcs);
  for (int arc = 0; arc < arcs; arc++) ends[arc] = {tail[arc], head[arc]};
  Graph graph;
  graph.build(nodes, ends.begin(), ends.end());
  Graph::ArcMap<int> costs(graph), capacities(graph);
  Graph::NodeMap<int> supplies(graph);
  for (int arc = 0; arc < arcs; arc++) {
    costs[graph.arc(arc)] = cost[arc];
    capacities[graph.arc(arc)] = capacity[arc];
  }
  for (int node = 0; node < nodes; node++) supplies[graph.node(node)] = supply[node];

  double spent = 0;
  for (int run = 0; run < MAX_RUNS && spent < ENOUGH_MILLIS; run++) {
    Algorithm algorithm(graph);
    algorithm.costMap(costs).upperMap(capacities).supplyMap(supplies);
    stopAfter(limitMillis);
    auto start = std::chrono::steady_clock::now();
    if (algorithm.run() != Algorithm::OPTIMAL) return 1;
    std::chrono::duration<double, std::milli> taken = std::chrono::steady_clock::now() - start;
    stopAfter(0);
    std::printf("%f %lld\n", taken.count(), algorithm.template totalCost<long long>());
    spent += taken.count();
  }
  return 0;
}

int main(int count, char** arguments) {
  if (count != 3) return 2;
  std::string name = arguments[1];
  long limit = std::atol(arguments[2]);
  if (name == "NETWORK_SIMPLEX") return measure<lemon::NetworkSimplex<Graph, int, int>>(limit);
  if (name == "COST_SCALING") return measure<lemon::CostScaling<Graph, int, int>>(limit);
  return 2;
}
