/** The edits that turn a solved problem into a what-if. */
package cartage.problem.change;
