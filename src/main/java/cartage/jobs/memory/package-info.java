/** Keeping large problems from exhausting the heap: spools, estimates and a budget. */
package cartage.jobs.memory;
