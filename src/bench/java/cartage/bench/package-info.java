/** The benchmarks: a frame here, and the suites that {@link cartage.bench.Bench} lists. */
package cartage.bench;
