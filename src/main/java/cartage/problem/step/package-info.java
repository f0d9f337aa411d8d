/** The steps that a method takes on its way to a plan, and the listener that is told of them. */
package cartage.problem.step;
