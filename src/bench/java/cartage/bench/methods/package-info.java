/** How long the textbook methods take, and how far from the optimum they end. */
package cartage.bench.methods;
