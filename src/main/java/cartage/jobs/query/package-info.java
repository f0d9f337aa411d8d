/** Reading jobs and batches, and learning when they finish. */
package cartage.jobs.query;
