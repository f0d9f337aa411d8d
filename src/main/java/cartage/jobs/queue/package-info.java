/**
 * How a job goes from queued to finished exactly once: tickets, their outbox, leases and changes of
 * status.
 */
@Internal
package cartage.jobs.queue;

import cartage.Internal;
