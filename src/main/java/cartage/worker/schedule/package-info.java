/** Which jobs a worker takes next: fairness, spare threads for small jobs, and memory. */
package cartage.worker.schedule;
