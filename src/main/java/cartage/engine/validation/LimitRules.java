package cartage.engine.validation;

import cartage.engine.text.Spelling;
import cartage.problem.Field;
import cartage.problem.Lane;
import cartage.problem.Network;
import cartage.problem.NetworkItem;
import cartage.problem.SharedLimit;
import cartage.problem.Site;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Limits that refer to nothing, bound nothing, or mix a count of places with a mode's capacity. */
final class LimitRules {
  private static final String KINDS =
      "Give a group with minOpen or maxOpen, or a mode with a capacity.";

  private final Network network;
  private final EntryRules entries;
  private final FaultCollector faults;

  LimitRules(Network network, EntryRules entries, FaultCollector faults) {
    this.network = network;
    this.entries = entries;
    this.faults = faults;
  }

  void check() {
    if (network.limits().isEmpty()) {
      return;
    }
    entries.checkFields("/limits", network.limits());
    Set<String> groups = labels(Site.GROUP, network.places());
    Set<String> modes = labels(Lane.MODE, network.rates());
    modes.addAll(labels(Lane.MODE, network.lanes()));
    for (int k = 0; k < network.limits().size(); k++) {
      SharedLimit limit = network.limits().get(k);
      String at = "/limits/" + k;
      boolean counts = hasAny(limit, SharedLimit.GROUP, SharedLimit.MIN_OPEN, SharedLimit.MAX_OPEN);
      boolean carries = hasAny(limit, SharedLimit.MODE, SharedLimit.CAPACITY);
      String group = limit.get(SharedLimit.GROUP);
      String mode = limit.get(SharedLimit.MODE);
      if (counts && carries) {
        faults.add(at, "This mixes the two kinds of limit. " + KINDS);
      } else if (group != null) {
        checkCount(at, limit, group, groups);
      } else if (mode != null) {
        checkMode(at, limit, mode, modes);
      } else {
        faults.add(at, "This limit names no group and no mode. " + KINDS);
      }
    }
  }

  private static Set<String> labels(Field<String> field, List<? extends NetworkItem<?>> list) {
    return list.stream()
        .flatMap(entry -> Stream.ofNullable(entry.get(field)))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static boolean hasAny(SharedLimit limit, Field<?>... fields) {
    return Stream.of(fields).anyMatch(field -> limit.get(field) != null);
  }

  private void checkCount(String at, SharedLimit limit, String group, Set<String> groups) {
    if (!groups.contains(group)) {
      entries.noSuchGroup(at + "/group", group);
    }
    Integer least = limit.get(SharedLimit.MIN_OPEN);
    Integer most = limit.get(SharedLimit.MAX_OPEN);
    if (least == null && most == null) {
      faults.add(
          at,
          "The limit on %s bounds nothing. Give minOpen or maxOpen."
              .formatted(Spelling.quote(group)));
    } else if (least != null && most != null && most >= 0 && least > most) {
      faults.add(
          at + "/minOpen",
          "The minOpen of %s is %d, above its maxOpen of %d. Lower the one or raise the other."
              .formatted(Spelling.quote(group), least, most));
    }
  }

  private void checkMode(String at, SharedLimit limit, String mode, Set<String> modes) {
    if (!modes.contains(mode)) {
      entries.unknown(at + "/mode", "mode", mode, () -> List.copyOf(modes));
    }
    if (limit.get(SharedLimit.CAPACITY) == null) {
      faults.add(
          at + "/capacity",
          "The field \"capacity\" is missing. Give the most that %s carries in a period."
              .formatted(Spelling.quote(mode)));
    }
  }
}
