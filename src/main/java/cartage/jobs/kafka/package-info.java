/** The way to Kafka: its clients, the state of its topics, and the writing to them. */
@Internal
package cartage.jobs.kafka;

import cartage.Internal;
