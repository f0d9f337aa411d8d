package cartage.engine.verify;

import cartage.number.Rational;
import cartage.problem.Network;
import cartage.problem.Place;
import cartage.problem.change.Baseline;
import cartage.problem.result.Violation;
import org.jspecify.annotations.Nullable;

/** The violations of a network as the verifier compares them, which is without their words. */
final class BrokenLimits {
  private BrokenLimits() {}

  static Violation onLane(
      Network request,
      Violation.Code code,
      Baseline.Route route,
      Rational quantity,
      @Nullable Rational limit) {
    return new Violation(
        code,
        request.names().get(route.source()),
        request.names().get(route.destination()),
        quantity,
        limit,
        "",
        route.mode(),
        request.period(route.period()));
  }

  /** The place is named as a sender, or else as a receiver. */
  static Violation atNode(
      Network request,
      Violation.Code code,
      int node,
      boolean sends,
      Rational quantity,
      @Nullable Rational limit) {
    int places = request.places().size();
    Place place = request.names().get(node % places);
    return new Violation(
        code,
        sends ? place : null,
        sends ? null : place,
        quantity,
        limit,
        "",
        null,
        request.period(node / places));
  }
}
