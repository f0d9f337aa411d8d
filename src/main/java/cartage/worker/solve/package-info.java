/** One attempt at one job, from the stored request to the bytes of its result. */
package cartage.worker.solve;
