package cartage.engine.validation;

import cartage.engine.text.Spelling;
import cartage.fuzzy.FuzzyNumber;
import cartage.fuzzy.Ranking;
import cartage.number.Rational;
import cartage.problem.Amounts;
import cartage.problem.Distance;
import cartage.problem.Field;
import cartage.problem.Lane;
import cartage.problem.Network;
import cartage.problem.NetworkItem;
import cartage.problem.Options;
import cartage.problem.SharedLimit;
import cartage.problem.Site;
import cartage.problem.SupplyLimit;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rules that every list of a network shares: each field's range, and names that must be known.
 */
final class EntryRules {
  /** Short enough for a stored plan to hold as one string. */
  private static final int MAX_TEXT = 10_000;

  /** Each search for a near name costs far more than checking the entry did. */
  private static final int MAX_SUGGESTIONS = 5;

  /** The texts that need not be the name of anything. */
  private static final Set<Field<?>> LABELS = Set.of(Site.GROUP, Lane.MODE);

  private final Network network;
  private final Ranking ranking;
  private final FaultCollector faults;
  private int suggestions;

  EntryRules(Network network, Options options, FaultCollector faults) {
    this.network = network;
    this.ranking = rankingOf(options);
    this.faults = faults;
  }

  /** An optimism out of range is a fault of its own, and gives no ranking. */
  private static Ranking rankingOf(Options options) {
    Rational optimism = options.optimism();
    boolean isBad = optimism != null && (optimism.signum() < 0 || optimism.isAbove(Rational.ONE));
    return isBad ? Ranking.YAGER : options.rankingFunction();
  }

  Ranking ranking() {
    return ranking;
  }

  /** Checks each field of each entry against its declaration. */
  void checkFields(String list, List<? extends NetworkItem<?>> entries) {
    if (entries.isEmpty()) {
      return;
    }
    Field<?>[] checked =
        entries.get(0).fields().stream()
            // A load size must be above its least, which LaneRules says.
            .filter(field -> field != Lane.LOAD_SIZE && network.uses(field))
            .filter(field -> field.least() != null || LABELS.contains(field))
            .filter(field -> !isKnownInRange(entries, field))
            .toArray(Field<?>[]::new);
    for (int k = 0; k < entries.size() && checked.length > 0; k++) {
      NetworkItem<?> entry = entries.get(k);
      for (Field<?> field : checked) {
        Object value = entry.get(field);
        String fault = value == null ? null : fault(entry, field, value);
        if (fault != null) {
          faults.add(list + "/" + k + "/" + field, fault);
        }
      }
    }
  }

  /**
   * The network looked at its lanes' capacities when it was made, which spares a pass over them.
   */
  private boolean isKnownInRange(List<? extends NetworkItem<?>> entries, Field<?> field) {
    return field == Lane.CAPACITY
        && entries.get(0) instanceof Lane
        && network.laneCapacities() != null;
  }

  private @Nullable String fault(NetworkItem<?> entry, Field<?> field, Object given) {
    Object value = given instanceof SupplyLimit limit ? limit.amount() : given;
    Rational least = field.least();
    Rational most = field.most();
    if (value instanceof String text) {
      return textFault(field, text);
    }
    if (value == null || least == null) {
      return null;
    }
    Rational number =
        value instanceof FuzzyNumber fuzzy
            ? ranking.rank(fuzzy)
            : value instanceof Integer whole ? Rational.of(whole) : (Rational) value;
    boolean isLow = least.isZero() ? number.signum() < 0 : number.isBelow(least);
    if (!isLow && (most == null || !number.isAbove(most))) {
      return null;
    }
    return "The %s of %s %s %s. Give %s.%s"
        .formatted(
            field,
            describe(entry),
            value instanceof FuzzyNumber fuzzy && !fuzzy.isCrisp() ? "ranks as" : "is",
            number,
            most == null ? least + " or more" : least + " to " + most,
            field == Site.LAT && fitsSwapped(entry)
                ? " It would be in range as the lon, so lat and lon may be swapped."
                : "");
  }

  private static boolean fitsSwapped(NetworkItem<?> place) {
    return place instanceof Site site
        && Math.abs(Distance.coordinate(site, Site.LAT)) <= 180
        && Math.abs(Distance.coordinate(site, Site.LON)) <= 90;
  }

  static @Nullable String textFault(Field<?> field, String text) {
    if (text.isBlank()) {
      return "The field \"%s\" is blank. Give a name with a letter or digit in it."
          .formatted(field);
    }
    return text.length() > MAX_TEXT
        ? "%s has %d characters. Shorten it to %d."
            .formatted(Spelling.quote(text), text.length(), MAX_TEXT)
        : null;
  }

  /** An entry as a message names it. */
  static String describe(NetworkItem<?> entry) {
    if (entry instanceof Lane lane) {
      return describe(lane.get(Lane.FROM), lane.get(Lane.TO), lane.get(Lane.MODE));
    }
    if (entry instanceof Amounts row) {
      return quote(row.get(Amounts.PLACE));
    }
    if (entry instanceof SharedLimit) {
      return "the limit";
    }
    return entry instanceof Site place ? quote(place.name()) : "the rate";
  }

  static String describe(@Nullable String from, @Nullable String to, @Nullable String mode) {
    return "the lane from "
        + quote(from)
        + " to "
        + quote(to)
        + (mode == null ? "" : " by " + quote(mode));
  }

  private static String quote(@Nullable String name) {
    return Spelling.quote(Objects.requireNonNullElse(name, ""));
  }

  /** Records that a field which must name a place is missing, or names none. */
  void noSuchPlace(String pointer, @Nullable String name) {
    if (name == null) {
      faults.add(pointer, "This field is missing. Give the name of a place.");
    } else {
      unknown(pointer, "place", name, () -> network.places().stream().map(Site::name).toList());
    }
  }

  /** Records that a field which must name a group names none. */
  void noSuchGroup(String pointer, String group) {
    unknown(
        pointer,
        "group",
        group,
        () ->
            network.places().stream()
                .flatMap(place -> Stream.ofNullable(place.get(Site.GROUP)))
                .distinct()
                .toList());
  }

  void unknown(String pointer, String kind, String name, Supplier<List<String>> known) {

    String remedy = "Use the name of one.";
    if (suggestions++ < MAX_SUGGESTIONS) {
      List<String> names = known.get();
      remedy =
          names.isEmpty()
              ? "The network has no %ss. Add them, or leave this out.".formatted(kind)
              : Spelling.suggest(name, names);
    }
    faults.add(
        pointer, "There is no %s named %s. %s".formatted(kind, Spelling.quote(name), remedy));
  }
}
