/** The exact solver on its own, beside LEMON and OR-Tools. */
package cartage.bench.solver;
