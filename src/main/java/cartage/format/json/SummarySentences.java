package cartage.format.json;

import cartage.format.input.MessageText;
import cartage.number.Rational;
import cartage.problem.Options;
import cartage.problem.result.Outcome;
import cartage.problem.summary.Distribution;
import cartage.problem.summary.Summary;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Says a summary in sentences that a planner can repeat. */
final class SummarySentences {
  private static final int DIGITS = 4;
  private static final int MOST_NAMED = 3;

  /** With fewer figures, the 5th percentile is the least and says nothing new. */
  private static final int FEWEST_FOR_PERCENTILES = 21;

  private final String noun;
  private final boolean comparable;
  private final Map<String, Integer> counts;
  private final Set<Options.Sense> senses;
  private final Summary summary;
  private final List<String> sentences = new ArrayList<>();

  SummarySentences(
      SummaryWriter.Subject subject,
      Map<String, Integer> counts,
      Set<Options.Sense> senses,
      Summary summary) {
    this.noun =
        switch (subject) {
          case JOBS -> "job";
          case WHAT_IFS -> "what-if";
          case SAMPLES -> "draw";
        };
    this.comparable = subject != SummaryWriter.Subject.JOBS;
    this.counts = counts;
    this.senses = senses;
    this.summary = summary;
  }

  List<String> all() {
    progress();
    Summary.BasePlanTrials trials = summary.basePlan();
    if (trials != null) {
      add(
          "Kept as it is, the base plan can be shipped and covers the demand in %s.",
          among(trials.held(), trials.draws(), noun));
      add("Its %s is %s.", total(), spread(trials.totalCost(), trials.draws()));
    }
    if (summary.totalCost() != null) {
      add(
          comparable ? "Planned afresh for each " + noun + ", the %s is %s." : "The %s is %s.",
          total(),
          spread(summary.totalCost(), summary.plans()));
      if (summary.profit() != null) {
        add("Where there are prices, the profit is %s.", spread(summary.profit(), summary.plans()));
      }
      add(
          summary.withShortage() == 0 ? "No demand goes unmet." : "Some demand goes unmet in %s.",
          among(summary.withShortage(), summary.plans(), "plan"));
    }
    if (comparable && summary.plans() > 1) {
      lanes();
      places();
    }
    return sentences;
  }

  private void progress() {
    int jobs = counts.values().stream().mapToInt(Integer::intValue).sum();
    int invalid = summary.outcomes().getOrDefault(Outcome.INVALID, 0);
    Map<String, Integer> states = new LinkedHashMap<>();
    states.put("with a valid plan", summary.plans() - invalid);
    states.put("with a given plan that breaks a limit", invalid);
    states.put("with no possible plan", summary.outcomes().getOrDefault(Outcome.INFEASIBLE, 0));
    states.put("with no limit to the gain", summary.outcomes().getOrDefault(Outcome.UNBOUNDED, 0));
    states.put("that failed", counts.getOrDefault("failed", 0));
    states.put("cancelled", counts.getOrDefault("cancelled", 0));
    states.put(
        "still to be solved", counts.getOrDefault("queued", 0) + counts.getOrDefault("running", 0));
    if (jobs == 0) {
      add("There are no jobs.");
    } else if (summary.plans() - invalid == jobs) {
      add(
          switch (jobs) {
            case 1 -> "The %2$s has a valid plan.";
            case 2 -> "Both %2$ss have a valid plan.";
            default -> "All %,d %ss have a valid plan.";
          },
          jobs,
          noun);
    } else {
      List<String> parts =
          states.entrySet().stream()
              .filter(state -> state.getValue() > 0)
              .map(state -> MessageText.format("%,d %s", state.getValue(), state.getKey()))
              .toList();
      add("Of %s: %s.", MessageText.count(jobs, noun), String.join(", ", parts));
    }
  }

  private String total() {
    if (senses.size() > 1) {
      return "total, a cost in some and a profit in others,";
    }
    return senses.contains(Options.Sense.MAX) ? "profit" : "cost";
  }

  private static String spread(Distribution figure, int count) {
    if (figure.min().equals(figure.max())) {
      return number(figure.min(), figure) + (count > 1 ? " every time" : "");
    }
    boolean many = count >= FEWEST_FOR_PERCENTILES;
    return MessageText.format(
        "%s on average, and between %s and %s%s",
        number(figure.mean(), figure),
        number(many ? figure.p5() : figure.min(), figure),
        number(many ? figure.p95() : figure.max(), figure),
        many ? " nine times in ten" : "");
  }

  private void lanes() {
    List<Summary.LaneUse> varying =
        summary.lanes().stream().filter(lane -> lane.plans() < summary.plans()).toList();
    int always = summary.lanes().size() - varying.size();
    if (varying.isEmpty()) {
      add(
          always == 0 ? "No plan ships anything." : "Every plan uses the same %s.",
          always == 1 ? "lane" : MessageText.count(always, "lane"));
      return;
    }
    add(
        "Of the %s in use, %s in every plan.",
        MessageText.count(summary.lanes().size(), "lane"),
        always == 0 ? "none is" : MessageText.format(always == 1 ? "%,d is" : "%,d are", always));
    Summary.LaneUse closest =
        Collections.min(
            varying, Comparator.comparingInt(lane -> Math.abs(2 * lane.plans() - summary.plans())));
    add(
        "The least certain lane is %s to %s%s, which is used in %s.",
        closest.from(),
        closest.to(),
        closest.mode() == null ? "" : " by " + closest.mode(),
        among(closest.plans(), summary.plans(), "plan"));
  }

  /** Names the places in doubt, or if there are none, says so. */
  private void places() {
    List<Summary.PlaceUse> varying =
        summary.openPlaces().stream().filter(place -> place.plans() < summary.plans()).toList();
    if (varying.isEmpty() && !summary.openPlaces().isEmpty()) {
      add("Every plan opens the same places.");
    }
    varying.stream()
        .limit(MOST_NAMED)
        .forEach(
            place ->
                add(
                    "%s is open in %s.",
                    place.place(), among(place.plans(), summary.plans(), "plan")));
  }

  /** Such as "none of the 8 plans" or "410 of the 1,000 draws (41%)". */
  private static String among(int part, int whole, String noun) {
    if (whole == 1) {
      return (part == 0 ? "no " : "the one ") + noun;
    }
    if (whole == 2 && part != 1) {
      return part == 0 ? "neither " + noun : "both " + noun + "s";
    }
    if (part == 0 || part == whole) {
      return (part == 0 ? "none of the " : "all ") + MessageText.count(whole, noun);
    }
    long percent = Math.round(100.0 * part / whole);
    String share = percent == 0 ? "under 1" : percent == 100 ? "over 99" : Long.toString(percent);
    return MessageText.format("%,d of the %s (%s%%)", part, MessageText.count(whole, noun), share);
  }

  /**
   * The whole part and at least four digits, or as many more as tell the ends of the range apart.
   */
  private static String number(Rational value, Distribution among) {
    BigDecimal exact = value.toBigDecimal();
    BigDecimal range = among.max().minus(among.min()).toBigDecimal();
    int places = Math.max(0, DIGITS - (exact.precision() - exact.scale()));
    if (range.signum() != 0) {
      places = Math.max(places, 2 - (range.precision() - range.scale()));
    }
    BigDecimal shown = exact.setScale(places, RoundingMode.HALF_EVEN).stripTrailingZeros();
    return MessageText.format("%,." + Math.max(0, shown.scale()) + "f", shown);
  }

  private void add(String pattern, Object... values) {
    sentences.add(MessageText.format(pattern, values));
  }
}
