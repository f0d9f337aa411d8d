/** The fast exact solver. Start at {@link cartage.engine.simplex.NetworkSimplex}. */
package cartage.engine.simplex;
