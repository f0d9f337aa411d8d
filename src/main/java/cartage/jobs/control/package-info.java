/** Cancelling, retrying and deleting, by request or by age. */
package cartage.jobs.control;
