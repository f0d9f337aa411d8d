package cartage.problem;

import cartage.fuzzy.FuzzyNumber;

/** A line of a plan that came with the request, between places given by their positions. */
public record GivenShipment(int source, int destination, FuzzyNumber quantity) {}
