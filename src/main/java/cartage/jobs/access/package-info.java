/** Tenants, the keys that stand for them, and their quotas. */
package cartage.jobs.access;
