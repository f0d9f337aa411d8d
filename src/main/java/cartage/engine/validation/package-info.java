/** Examines a well-formed request before it is solved: its faults, and its likely slips. */
@Internal
package cartage.engine.validation;

import cartage.Internal;
