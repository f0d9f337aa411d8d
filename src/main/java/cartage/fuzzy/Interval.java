package cartage.fuzzy;

import cartage.number.Rational;

/** The numbers from {@code low} to {@code high}. */
public record Interval(Rational low, Rational high) {}
