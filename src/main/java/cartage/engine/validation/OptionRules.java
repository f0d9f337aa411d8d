package cartage.engine.validation;

import cartage.engine.text.Listing;
import cartage.fuzzy.Interval;
import cartage.number.Rational;
import cartage.problem.Choice;
import cartage.problem.CostGoal;
import cartage.problem.Option;
import cartage.problem.OptionCatalog;
import cartage.problem.Options;
import java.time.Duration;
import java.util.List;

/**
 * Checks each option against its declaration: its bounds, and the other option that gives it a
 * meaning. Beside that option, it must be set unless it has a default.
 */
final class OptionRules {
  private OptionRules() {}

  static void check(Options options, FaultCollector faults) {
    for (Option<?> option : OptionCatalog.ALL) {
      Object value = options.given(option);
      Option.Condition condition = option.condition();
      Option<?> replaced = option.replaced();
      if (condition != null && value != null && !options.allows(option)) {
        List<String> values = condition.values().stream().map(Choice::id).toList();
        faults.add(
            option.pointer(),
            "%s has no effect with %s. Set %s to %s, or leave %1$s out."
                .formatted(
                    option,
                    setting(condition, options),
                    condition.option(),
                    Listing.of(values, "or")));
      } else if (value != null && replaced != null && options.given(replaced) != null) {
        faults.add(
            replaced.pointer(),
            "%s chooses %s itself. Leave one of the two out.".formatted(option, replaced));
      } else if (value != null) {
        checkValue(option, value, faults);
      } else if (condition != null && isRequired(option, options)) {
        faults.add(
            option.pointer(),
            "%s needs %s. Set it%s."
                .formatted(
                    setting(condition, options),
                    option,
                    option.bounds() == null ? "" : ", " + range(option.bounds())));
      }
    }
  }

  private static boolean isRequired(Option<?> option, Options options) {
    return option.defaultValue() == null
        && option.replaced() == null
        && options.allows(option)
        && OptionCatalog.ALL.stream()
            .noneMatch(other -> other.replaced() == option && options.given(other) != null);
  }

  private static String setting(Option.Condition condition, Options options) {
    return condition.option() + ": " + options.get(condition.option()).id();
  }

  private static void checkValue(Option<?> option, Object value, FaultCollector faults) {
    if (value instanceof Rational number) {
      checkBounds(option, option.pointer(), option.name(), number, faults);
    } else if (value instanceof List<?> levels) {
      for (int k = 0; k < levels.size(); k++) {
        checkBounds(
            option, option.pointer() + "/" + k, "The level", (Rational) levels.get(k), faults);
      }
    } else if (value instanceof CostGoal goal
        && goal.aim() != null
        && goal.limit() != null
        && goal.aim().isAbove(goal.limit())) {
      faults.add(
          option.pointer(),
          "The aim of %s is above the limit of %s. Give the lower first."
              .formatted(goal.aim(), goal.limit()));
    } else if (value instanceof Duration time && (time.isNegative() || time.isZero())) {
      faults.add(
          option.pointer(), "%s is %d. Give more than 0.".formatted(option, time.toSeconds()));
    } else if (value instanceof Choice choice && !option.choices().contains(choice)) {
      faults.add(
          option.pointer(),
          "%s cannot be %s. Use %s."
              .formatted(option, choice.id(), Listing.of(option.choiceIds(), "or")));
    }
  }

  private static void checkBounds(
      Option<?> option, String pointer, String what, Rational value, FaultCollector faults) {
    Interval bounds = option.bounds();
    if (bounds != null && (value.isBelow(bounds.low()) || value.isAbove(bounds.high()))) {
      faults.add(pointer, "%s is %s. Give a number %s.".formatted(what, value, range(bounds)));
    }
  }

  private static String range(Interval bounds) {
    return "from %s to %s".formatted(bounds.low(), bounds.high());
  }
}
