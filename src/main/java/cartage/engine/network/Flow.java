package cartage.engine.network;

import cartage.number.Rational;

/** A positive quantity on a lane of a network. */
public record Flow(int lane, Rational quantity) {}
