/** How a job goes from queued to finished exactly once: tickets, leases and changes of status. */
package cartage.jobs.queue;
