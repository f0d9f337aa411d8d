/** Takes tickets from Kafka, claims their jobs, and stores what came of them. */
package cartage.worker;
