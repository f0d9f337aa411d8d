/** What an operator sees of the service: metrics, readiness and the log of jobs. */
package cartage.jobs.monitor;
