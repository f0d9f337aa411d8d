/** Goals with one objective: the least total and the least bottleneck. */
package cartage.engine.model.goal;
