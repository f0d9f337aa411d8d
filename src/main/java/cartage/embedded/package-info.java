/** PostgreSQL and Kafka, started on loopback for a service that has been given none. */
package cartage.embedded;
