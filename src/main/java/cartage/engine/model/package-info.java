/**
 * Reduces a problem, under its options, to crisp networks, and turns their flows into an answer.
 */
package cartage.engine.model;
