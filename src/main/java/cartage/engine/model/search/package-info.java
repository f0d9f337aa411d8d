/** Minimises one criterion after another over all stages at once, and has each optimum verified. */
package cartage.engine.model.search;
