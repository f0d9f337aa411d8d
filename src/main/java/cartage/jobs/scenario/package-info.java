/** Jobs that are stored as differences from one base. */
@Internal
package cartage.jobs.scenario;

import cartage.Internal;
