/**
 * Examines a well-formed request before it is solved: its faults, its likely slips, and its size.
 */
@Internal
package cartage.engine.validation;

import cartage.Internal;
