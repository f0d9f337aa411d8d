/**
 * The way to PostgreSQL: statements, COPY and transactions, migrations, and the watch for outages.
 */
@Internal
package cartage.jobs.sql;

import cartage.Internal;
