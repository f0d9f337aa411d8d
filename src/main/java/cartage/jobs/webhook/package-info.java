/** Tenants' webhooks, and the signed posting of events to them. */
package cartage.jobs.webhook;
