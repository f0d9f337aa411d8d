/**
 * Links Cartage's classes ahead of time, for the local commands. Java links each lambda, and each
 * record's {@code equals} and {@code hashCode}, when it is first used, and a class-data archive
 * spares it little of that. Done at every start, it is a third of a small solve.
 */
@Internal
package cartage.cli.link;

import cartage.Internal;
