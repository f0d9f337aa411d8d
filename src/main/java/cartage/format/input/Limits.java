package cartage.format.input;

import cartage.engine.size.LaneStorage;
import cartage.engine.size.NetworkSize;
import cartage.problem.Instance;
import cartage.problem.Network;
import cartage.problem.Options;
import java.time.Duration;
import java.util.function.Supplier;

/**
 * The most that a reader accepts.
 *
 * @param lanes lanes in a problem; a table counts all its cells, and a network each lane for each
 *     period and product
 * @param places sources and destinations together; a network counts each place in each period
 * @param ratePlaces for a network with more lanes than that, which a solve need not store: the
 *     senders and receivers of each rate, in each period
 * @param bodyBytes bytes in a body or file, after decompression
 * @param depth how deeply a request's JSON may nest
 * @param nameLength characters in a name or label
 * @param digits significant digits in a number
 * @param exponent a number is 0, or from 10^-exponent to 10^exponent in size
 * @param shapes values that each take an object of their own, and so a hundred times the memory of
 *     a plain one: generalized, polygonal and intuitionistic numbers, cuts, numbers of over 18
 *     digits, and lines of a plan; also the rows of a network's amounts, and its entries of
 *     productCosts
 * @param timeLimit the longest time limit that a request may ask for
 */
public record Limits(
    int lanes,
    int places,
    int ratePlaces,
    int batchJobs,
    long bodyBytes,
    int depth,
    int nameLength,
    int digits,
    int exponent,
    int shapes,
    Duration timeLimit) {
  /** Each rate is compared with every other. */
  private static final int MAX_RATES = 10_000;

  private static final int MAX_SHARED_LIMITS = 100_000;

  public static final Limits DEFAULTS =
      new Limits(
          25_000_000,
          1_000_000,
          500_000,
          250_000,
          1L << 30,
          16,
          200,
          50,
          100,
          2_000_000,
          Duration.ofDays(1));

  /** For what was accepted earlier, perhaps under other limits than today's. */
  public static final Limits WIDEST =
      new Limits(
          Integer.MAX_VALUE,
          Integer.MAX_VALUE,
          Integer.MAX_VALUE,
          Integer.MAX_VALUE,
          Long.MAX_VALUE,
          1000,
          1_000_000,
          10_000,
          10_000,
          Integer.MAX_VALUE,
          Duration.ofNanos(Long.MAX_VALUE));

  /** Refuses a problem that has, or is bound to have, so many lanes. */
  public void requireLanes(long count, String pointer) {
    if (count > lanes) {
      throw InputException.tooLarge(
          pointer,
          MessageText.format(
              "The problem has more than %,d lanes, which is the limit. List only the lanes that are open, or split the problem.",
              lanes));
    }
  }

  /** Refuses a problem that has, or is bound to have, so many places. */
  public void requirePlaces(long count, String pointer) {
    if (count > places) {
      throw InputException.tooLarge(
          pointer,
          MessageText.format(
              "The problem has more than %,d places, which is the limit. Merge places, or split the problem.",
              places));
    }
  }

  /** Refuses a network that has, or is bound to have, so many places × periods × products. */
  public void requireNodes(long count, String pointer) {
    if (count > places) {
      throw InputException.tooLarge(
          pointer,
          MessageText.format(
              "Places times periods times products come to more than %,d, which is the limit. Merge places or periods, or split the network.",
              places));
    }
  }

  /**
   * Refuses a network with too many lanes over all its periods, without making those of its rates.
   * One that some options could solve without storing them is left for {@link #requireRoom}.
   */
  public void requireLanes(Network network, String pointer) {
    NetworkSize size = new NetworkSize(network);
    if (!size.hasMoreLanesThan(lanes)) {
      return;
    }
    if (!size.isMostlyRates() || size.listedFlows() > lanes) {
      throw tooManyLanes(pointer, "");
    }
    if (size.ratePlaces() > ratePlaces) {
      throw InputException.tooLarge(
          pointer,
          MessageText.format(
              "The senders and receivers of each rate, times periods, come to %,d, and the limit is %,d. Give the rates smaller groups, or merge places or periods.",
              size.ratePlaces(), ratePlaces));
    }
  }

  /** Refuses a request that has too many lanes to store, and something that needs them stored. */
  public void requireRoom(Instance instance, Options options, String pointer) {
    if (instance instanceof Network network
        && !network.rates().isEmpty()
        && new NetworkSize(network).hasMoreLanesThan(lanes)) {
      LaneStorage storage = new LaneStorage(network, options);
      if (!storage.generates()) {
        throw tooManyLanes(pointer, storage.whyStored());
      }
    }
  }

  private InputException tooManyLanes(String pointer, String why) {
    return InputException.tooLarge(
        pointer,
        MessageText.format(
            "The lanes, listed or made by rates, times periods and products come to more than %,d, which is the limit. %sGive the rates a maxDistance or smaller groups, or merge places or periods.",
            lanes, why));
  }

  /** Refuses a network that has so many rates. */
  public void requireRates(int count) {
    if (count > MAX_RATES) {
      throw InputException.tooLarge(
          "/rates",
          MessageText.format(
              "The network has more than %,d rates, which is the limit. Use larger groups, or list the lanes.",
              MAX_RATES));
    }
  }

  /** Refuses a network that has so many rows of amounts. */
  public void requireAmounts(int count) {
    if (count > shapes) {
      throw InputException.tooLarge(
          "/amounts",
          MessageText.format(
              "The network has more than %,d rows of amounts, which is the limit. Put what does not change on the place itself.",
              shapes));
    }
  }

  /** Refuses a network that has so many limits. */
  public void requireSharedLimits(int count) {
    if (count > MAX_SHARED_LIMITS) {
      throw InputException.tooLarge(
          "/limits",
          MessageText.format(
              "The network has more than %,d limits, which is the most allowed. Use larger groups or fewer modes.",
              MAX_SHARED_LIMITS));
    }
  }

  /** Refuses a network that has so many entries of productCosts, over all its lanes. */
  public void requireProductCosts(int count, Supplier<String> pointer) {
    if (count > shapes) {
      throw InputException.tooLarge(
          pointer.get(),
          MessageText.format(
              "The network has more than %,d entries of productCosts, which is the limit. Give a lane's commonest cost as its \"cost\".",
              shapes));
    }
  }

  /** Refuses a body or file of so many bytes. */
  public void requireBytes(long count) {
    if (count > bodyBytes) {
      throw InputException.tooLarge(
          "",
          MessageText.format(
              "The input has more than %,d bytes once decompressed, which is the limit. Send it in smaller parts.",
              bodyBytes));
    }
  }
}
