/** The way in for pipelines that submit through Kafka. */
package cartage.api.topic;
