/**
 * Keeping large problems from exhausting the heap: spools and their folder, estimates and a budget.
 */
@Internal
package cartage.jobs.memory;

import cartage.Internal;
