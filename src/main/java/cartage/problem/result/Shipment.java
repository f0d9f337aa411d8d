package cartage.problem.result;

import cartage.fuzzy.Trapezoid;
import cartage.number.Rational;
import cartage.problem.Place;
import org.jspecify.annotations.Nullable;

/**
 * A positive quantity to send between two real places.
 *
 * @param unitCost the lane's ranked cost
 * @param fuzzyQuantity the papers' fuzzy allocation, whose rank is the quantity
 * @param stage 1 or 2, in a problem with stages
 */
public record Shipment(
    Place from,
    Place to,
    Rational quantity,
    Rational unitCost,
    @Nullable Trapezoid fuzzyQuantity,
    @Nullable Integer stage) {
  public Shipment(Place from, Place to, Rational quantity, Rational unitCost) {
    this(from, to, quantity, unitCost, null, null);
  }
}
