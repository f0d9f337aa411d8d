// Times LEMON's network simplex on a transportation problem, in its fastest setting here: a static
// graph, 32-bit numbers and the default block search.
//
// Reads native 32-bit integers: the numbers of sources, destinations and lanes; the supplies; the
// demands; and the lanes' sources, destinations and costs. Prints "milliseconds optimum" for each run.
#include <lemon/network_simplex.h>
#include <lemon/static_graph.h>

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <vector>

using Graph = lemon::StaticDigraph;
using Simplex = lemon::NetworkSimplex<Graph, int, int>;

const int MOST_RUNS = 5;
const double ENOUGH_MILLIS = 3000;

static std::vector<int> read(size_t count) {
  std::vector<int> values(count);
  if (std::fread(values.data(), sizeof(int), count, stdin) != count) std::exit(2);
  return values;
}

int main() {
  std::vector<int> sizes = read(3);
  int sources = sizes[0], destinations = sizes[1], lanes = sizes[2];
  std::vector<int> supply = read(sources), demand = read(destinations);
  std::vector<int> from = read(lanes), to = read(lanes), cost = read(lanes);

  std::vector<std::pair<int, int>> arcs(lanes);
  for (int lane = 0; lane < lanes; lane++) arcs[lane] = {from[lane], sources + to[lane]};
  Graph graph;
  graph.build(sources + destinations, arcs.begin(), arcs.end());
  Graph::ArcMap<int> costs(graph);
  Graph::NodeMap<int> supplies(graph);
  for (int lane = 0; lane < lanes; lane++) costs[graph.arc(lane)] = cost[lane];
  for (int i = 0; i < sources; i++) supplies[graph.node(i)] = supply[i];
  for (int j = 0; j < destinations; j++) supplies[graph.node(sources + j)] = -demand[j];

  double spent = 0;
  for (int run = 0; run < MOST_RUNS && spent < ENOUGH_MILLIS; run++) {
    Simplex simplex(graph);
    simplex.costMap(costs).supplyMap(supplies);
    auto start = std::chrono::steady_clock::now();
    if (simplex.run() != Simplex::OPTIMAL) return 1;
    std::chrono::duration<double, std::milli> taken = std::chrono::steady_clock::now() - start;
    std::printf("%f %lld\n", taken.count(), simplex.totalCost<long long>());
    spent += taken.count();
  }
}
