/** A transportation problem and the options for solving it. All of it is immutable. */
package cartage.problem;
