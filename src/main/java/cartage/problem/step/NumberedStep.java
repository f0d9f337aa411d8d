package cartage.problem.step;

/** A step with its place in the history. The first has index 1; a thinned history has gaps. */
public record NumberedStep(long index, Scope scope, Step step) {}
