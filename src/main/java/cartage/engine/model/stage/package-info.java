/** A problem as one or two stages of delivery, each with a table for every objective. */
package cartage.engine.model.stage;
