/** Benchmarks of the whole service, run as real processes on durable embedded servers. */
package cartage.bench.service;
