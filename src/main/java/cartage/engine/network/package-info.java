/** The one crisp problem that every model is reduced to, and what solvers of it share. */
package cartage.engine.network;
