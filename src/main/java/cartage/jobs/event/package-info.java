/** CloudEvents about finished work, and their way to each tenant's topic. */
package cartage.jobs.event;
