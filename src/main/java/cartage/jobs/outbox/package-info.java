/** From a committed transaction to Kafka. */
package cartage.jobs.outbox;
