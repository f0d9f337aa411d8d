/** Requests and batches from JSON, and requests, results and steps to JSON, all as streams. */
package cartage.format.json;
