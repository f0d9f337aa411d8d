package cartage.engine.size;

import cartage.problem.Network;
import cartage.problem.Rate;

/**
 * How large a network is, found without building its lanes. The network may have faults. The lanes
 * of a rate with a maxDistance are counted in a {@link PlaceTree}, and where that would take too
 * long, every pair counts.
 */
public final class NetworkSize {
  /** Up to so many lanes a table is about as quick, and its history shows each pivot. */
  private static final long FEW_LANES = 5_000_000;

  /** Generating pays only where the lanes are so many times all else that a solve holds. */
  private static final long LANES_PER_ENTRY = 16;

  private final Network network;
  private final RateEndpoints ends;

  public NetworkSize(Network network) {
    this(network, new RateEndpoints(network));
  }

  public NetworkSize(Network network, RateEndpoints ends) {
    this.network = network;
    this.ends = ends;
  }

  /** The places with a supply. */
  public int sources() {
    return ends.suppliers().places().length;
  }

  /** The places with a demand. */
  public int destinations() {
    return ends.customers().places().length;
  }

  /** Places × periods × products. */
  public long nodes() {
    return (long) network.places().size() * network.periodCount() * network.productCount();
  }

  /** The senders and the receivers of each rate, times periods. */
  public long ratePlaces() {
    long places = 0;
    for (Rate rate : network.rates()) {
      places += (long) ends.senders(rate).places().length + ends.receivers(rate).places().length;
    }
    return places * network.periodCount();
  }

  /** The listed lanes, closed ones included, times periods. */
  public long listedFlows() {
    return (long) network.lanes().size() * network.periodCount();
  }

  /**
   * Whether its rates span so many pairs of places that a solve does better not to list their
   * lanes. Pairs beyond a maxDistance count, since a listing would measure each.
   */
  public boolean isMostlyRates() {
    double pairs = network.rates().stream().mapToDouble(this::pairs).sum();
    long entries = nodes() + ratePlaces() + listedFlows();
    return pairs * network.periodCount() * network.productCount()
        > (double) Math.max(FEW_LANES, LANES_PER_ENTRY * entries);
  }

  /** The open lanes in one period, listed or made by a rate. */
  public long openLanes() {
    long lanes = rateLanes(Long.MAX_VALUE);
    for (int lane = 0; lane < network.lanes().size(); lane++) {
      lanes += network.isOpen(lane) ? 1 : 0;
      lanes -= ends.overridesRate(lane) ? 1 : 0;
    }
    return lanes;
  }

  /** Open lanes × periods × products: the quantities that a plan decides. */
  public long flows() {
    return openLanes() * network.periodCount() * network.productCount();
  }

  /**
   * Whether the listed lanes and those that rates make, times periods and products, are more than
   * this.
   */
  public boolean hasMoreLanesThan(long limit) {
    long room = limit / network.periodCount() / network.productCount() - network.lanes().size();
    return room < 0
        || (network.rates().stream().mapToLong(this::pairs).sum() > room && rateLanes(room) > room);
  }

  /** Stops once the count is past what is of interest. */
  private long rateLanes(long enough) {
    long lanes = 0;
    for (Rate rate : network.rates()) {
      int[] senders = ends.senders(rate).places();
      RateEndpoints.Endpoint receivers = ends.receivers(rate);
      if (pairs(rate) == 0 || !ends.hasSteps()) {
        lanes += pairs(rate);
        continue;
      }
      for (int k = 0; k < senders.length && lanes <= enough; k++) {
        lanes += receivers.lanesWith(senders[k], rate);
      }
    }
    return lanes;
  }

  private long pairs(Rate rate) {
    return (long) ends.senders(rate).places().length * ends.receivers(rate).places().length;
  }
}
