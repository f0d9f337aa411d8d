package cartage.problem;

import cartage.fuzzy.Ranking;
import cartage.number.Rational;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How to solve a problem. An option that has a meaning only beside another is null until it is set,
 * so that one that would have no effect can be refused instead of ignored. {@link OptionCatalog}
 * declares them all.
 */
public final class Options {
  public static final Duration DEFAULT_TIME_LIMIT =
      Objects.requireNonNull(OptionCatalog.TIME_LIMIT.defaultValue());
  public static final Options DEFAULTS = builder().build();

  /** The rankings on offer. */
  public enum RankingName implements Choice {
    YAGER,
    GRADED_MEAN,
    CENTROID,
    LIOU_WANG,
    SPREAD_ADJUSTED
  }

  /** What becomes of supply that nobody asked for. */
  public enum Surplus implements Choice {
    KEEP,
    SHIP,
    EXPAND
  }

  /** Whether a plan may leave demand unmet. */
  public enum Shortage implements Choice {
    ALLOW,
    FAIL
  }

  /** How fuzzy supplies and demands become limits. */
  public enum Quantities implements Choice {
    RANKED,
    POSSIBLE,
    GUARANTEED,
    /** Each shipment is itself fuzzy, with a quantity for each point of the amounts. */
    FUZZY
  }

  /** How several objectives are reconciled. */
  public enum Compromise implements Choice {
    MAX_MIN,
    WEIGHTED,
    LEXICOGRAPHIC,
    SEPARATE
  }

  /** Whether the total or the dearest lane used is minimised. */
  public enum Aggregate implements Choice {
    SUM,
    MAX
  }

  /** How a fuzzy cost is multiplied by a fuzzy quantity. */
  public enum Product implements Choice {
    MIN_MAX,
    RANKED_COST
  }

  /** Whether the lanes hold costs to minimise or profits to maximise. */
  public enum Sense implements Choice {
    MIN,
    MAX
  }

  /** How much of the history is kept. */
  public enum HistoryMode implements Choice {
    AUTO,
    FULL,
    NONE
  }

  private final Map<Option<?>, Object> values;

  private Options(Map<Option<?>, Object> values) {
    this.values = Map.copyOf(values);
  }

  public static Builder builder() {
    return new Builder(Map.of());
  }

  public Builder toBuilder() {
    return new Builder(values);
  }

  /**
   * The value that is set, or else the default.
   *
   * @throws IllegalStateException if there is neither
   */
  public <T> T get(Option<T> option) {
    T given = given(option);
    T value = given == null ? option.defaultValue() : given;
    if (value == null) {
      throw new IllegalStateException(option + " is not set, and has no default.");
    }
    return value;
  }

  /** Null if the option is left out, or is set to a default that means the same. */
  public <T> @Nullable T given(Option<T> option) {
    Object value = values.get(option);
    return value == null ? null : option.cast(value);
  }

  /** Whether the other options give this one a meaning, as its declaration asks. */
  public boolean allows(Option<?> option) {
    Option.Condition condition = option.condition();
    return condition == null || condition.values().contains(get(condition.option()));
  }

  public Method method() {
    return get(OptionCatalog.METHOD);
  }

  /** The method whose plan is improved; Vogel's unless set. */
  public @Nullable Method start() {
    return given(OptionCatalog.START);
  }

  /** Whether the method or the start is {@code given}, so that the request must have a plan. */
  public boolean usesPlan() {
    return method() == Method.GIVEN || start() == Method.GIVEN;
  }

  public RankingName ranking() {
    return get(OptionCatalog.RANKING);
  }

  /** For Liou and Wang's ranking; a half unless set. */
  public @Nullable Rational optimism() {
    return given(OptionCatalog.OPTIMISM);
  }

  public Surplus surplus() {
    return get(OptionCatalog.SURPLUS);
  }

  public Shortage shortage() {
    return get(OptionCatalog.SHORTAGE);
  }

  public Quantities quantities() {
    return get(OptionCatalog.QUANTITIES);
  }

  /** The level at which possible or guaranteed quantities are cut. */
  public @Nullable Rational alpha() {
    return given(OptionCatalog.ALPHA);
  }

  /** The fuzzy budget that chooses the level of possible quantities, in place of alpha. */
  public @Nullable CostGoal costGoal() {
    return given(OptionCatalog.COST_GOAL);
  }

  /** Against how many lanes at their worst the plan is protected. */
  public @Nullable Rational hedge() {
    return given(OptionCatalog.HEDGE);
  }

  public boolean sensitivity() {
    return get(OptionCatalog.SENSITIVITY);
  }

  public boolean wholeUnits() {
    return get(OptionCatalog.WHOLE_UNITS);
  }

  /** For several objectives; max-min unless set. */
  public @Nullable Compromise compromise() {
    return given(OptionCatalog.COMPROMISE);
  }

  public Aggregate aggregate() {
    return get(OptionCatalog.AGGREGATE);
  }

  /** For fuzzy allocations; min-max unless set. */
  public @Nullable Product product() {
    return given(OptionCatalog.PRODUCT);
  }

  /** The levels at which to find the range of the optimal cost. */
  public List<Rational> costRange() {
    return get(OptionCatalog.COST_RANGE);
  }

  public Sense sense() {
    return get(OptionCatalog.SENSE);
  }

  public HistoryMode history() {
    return get(OptionCatalog.HISTORY);
  }

  /** {@link #DEFAULT_TIME_LIMIT} unless set. */
  public @Nullable Duration timeLimit() {
    return given(OptionCatalog.TIME_LIMIT);
  }

  /** The share of its bound within which a search may stop. The exact solver never stops short. */
  public Rational gapLimit() {
    return get(OptionCatalog.GAP_LIMIT);
  }

  /** The ranking that {@link #ranking} and {@link #optimism} name. */
  public Ranking rankingFunction() {
    return switch (ranking()) {
      case YAGER -> Ranking.YAGER;
      case GRADED_MEAN -> Ranking.GRADED_MEAN;
      case CENTROID -> Ranking.CENTROID;
      case SPREAD_ADJUSTED -> Ranking.SPREAD_ADJUSTED;
      case LIOU_WANG -> Ranking.liouWang(get(OptionCatalog.OPTIMISM));
    };
  }

  /** Starts from the defaults. */
  public static final class Builder {
    private final Map<Option<?>, Object> values;

    private Builder(Map<Option<?>, Object> values) {
      this.values = new HashMap<>(values);
    }

    /** Sets any option of {@link OptionCatalog}. Null puts it back to its default. */
    public <T> Builder set(Option<T> option, @Nullable T value) {
      if (!OptionCatalog.ALL.contains(option)) {
        throw new IllegalArgumentException(
            "%s is not declared in OptionCatalog. Use one that is.".formatted(option));
      }
      if (value == null || option.isUnset(value)) {
        values.remove(option);
      } else {
        values.put(option, option.cast(value));
      }
      return this;
    }

    public Builder method(Method value) {
      return set(OptionCatalog.METHOD, value);
    }

    public Builder start(@Nullable Method value) {
      return set(OptionCatalog.START, value);
    }

    public Builder ranking(RankingName value) {
      return set(OptionCatalog.RANKING, value);
    }

    public Builder optimism(@Nullable Rational value) {
      return set(OptionCatalog.OPTIMISM, value);
    }

    public Builder surplus(Surplus value) {
      return set(OptionCatalog.SURPLUS, value);
    }

    public Builder shortage(Shortage value) {
      return set(OptionCatalog.SHORTAGE, value);
    }

    public Builder quantities(Quantities value) {
      return set(OptionCatalog.QUANTITIES, value);
    }

    public Builder alpha(@Nullable Rational value) {
      return set(OptionCatalog.ALPHA, value);
    }

    public Builder costGoal(@Nullable CostGoal value) {
      return set(OptionCatalog.COST_GOAL, value);
    }

    public Builder hedge(@Nullable Rational value) {
      return set(OptionCatalog.HEDGE, value);
    }

    public Builder sensitivity(boolean value) {
      return set(OptionCatalog.SENSITIVITY, value);
    }

    public Builder wholeUnits(boolean value) {
      return set(OptionCatalog.WHOLE_UNITS, value);
    }

    public Builder compromise(@Nullable Compromise value) {
      return set(OptionCatalog.COMPROMISE, value);
    }

    public Builder aggregate(Aggregate value) {
      return set(OptionCatalog.AGGREGATE, value);
    }

    public Builder product(@Nullable Product value) {
      return set(OptionCatalog.PRODUCT, value);
    }

    public Builder costRange(List<Rational> value) {
      return set(OptionCatalog.COST_RANGE, value);
    }

    public Builder sense(Sense value) {
      return set(OptionCatalog.SENSE, value);
    }

    public Builder history(HistoryMode value) {
      return set(OptionCatalog.HISTORY, value);
    }

    public Builder timeLimit(@Nullable Duration value) {
      return set(OptionCatalog.TIME_LIMIT, value);
    }

    public Builder gapLimit(Rational value) {
      return set(OptionCatalog.GAP_LIMIT, value);
    }

    public Options build() {
      return new Options(values);
    }
  }
}
