/** Requests, results and histories as stored bytes. */
package cartage.jobs.document;
