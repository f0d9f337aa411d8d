/** Benchmarks of the models that are built on the exact solver. */
package cartage.bench.models;
