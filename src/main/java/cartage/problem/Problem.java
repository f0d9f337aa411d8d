package cartage.problem;

import cartage.fuzzy.FuzzyArray;
import cartage.fuzzy.FuzzyNumber;
import cartage.number.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who has how much, who needs how much, and what the lanes between them cost. */
public final class Problem {
  private final Places sources;
  private final Places destinations;
  private final FuzzyArray supply;
  private final FuzzyArray demand;
  private final Lanes lanes;
  private final List<Objective> objectives;
  private final Capacities capacities;
  private final @Nullable List<Rational> shortagePenalty;
  private final @Nullable Stages stages;
  private final @Nullable CostTable secondCost;
  private final @Nullable List<GivenShipment> plan;

  private Problem(Builder builder) {
    supply = builder.supply;
    demand = builder.demand;
    sources = builder.sources == null ? Places.defaultSources(supply.size()) : builder.sources;
    destinations =
        builder.destinations == null
            ? Places.defaultDestinations(demand.size())
            : builder.destinations;
    lanes = builder.lanes;
    objectives = builder.objectives;
    capacities = builder.capacities;
    shortagePenalty = builder.shortagePenalty;
    stages = builder.stages;
    plan = builder.plan;
    ProblemShape.check(this);
    secondCost =
        stages == null || stages.secondCost() == null ? null : stages.secondCost().onto(lanes);
  }

  public static Builder builder() {
    return new Builder();
  }

  public Builder toBuilder() {
    return builder()
        .sources(sources)
        .destinations(destinations)
        .supply(supply)
        .demand(demand)
        .objectives(lanes, objectives)
        .capacities(capacities)
        .shortagePenalty(shortagePenalty)
        .stages(stages)
        .plan(plan);
  }

  public Places sources() {
    return sources;
  }

  public Places destinations() {
    return destinations;
  }

  public FuzzyArray supply() {
    return supply;
  }

  public FuzzyArray demand() {
    return demand;
  }

  public Lanes lanes() {
    return lanes;
  }

  /** The first objective's cost for each lane. */
  public FuzzyArray cost() {
    return objectives.get(0).cost();
  }

  /** One or more. */
  public List<Objective> objectives() {
    return objectives;
  }

  public Capacities capacities() {
    return capacities;
  }

  /** For each destination, the price of a unit left undelivered. */
  public @Nullable List<Rational> shortagePenalty() {
    return shortagePenalty;
  }

  public @Nullable Stages stages() {
    return stages;
  }

  /**
   * The second stage's own costs, if it has any, by this problem's lane numbers. A lane that the
   * problem closes is closed in both stages.
   */
  public @Nullable CostTable secondCost() {
    return secondCost;
  }

  /** A plan to check, or to start from. */
  public @Nullable List<GivenShipment> plan() {
    return plan;
  }

  /** Needs supplies, demands, and a cost table or objectives. */
  public static final class Builder {
    private @Nullable Places sources;
    private @Nullable Places destinations;
    private FuzzyArray supply = FuzzyArray.copyOf(List.of());
    private FuzzyArray demand = supply;
    private Lanes lanes = Lanes.dense(0, 0);
    private List<Objective> objectives = List.of();
    private Capacities capacities = Capacities.UNLIMITED;
    private @Nullable List<Rational> shortagePenalty;
    private @Nullable Stages stages;
    private @Nullable List<GivenShipment> plan;

    private Builder() {}

    public Builder sources(Places places) {
      sources = places;
      return this;
    }

    public Builder destinations(Places places) {
      destinations = places;
      return this;
    }

    public Builder supply(List<? extends FuzzyNumber> values) {
      supply = FuzzyArray.copyOf(values);
      return this;
    }

    public Builder demand(List<? extends FuzzyNumber> values) {
      demand = FuzzyArray.copyOf(values);
      return this;
    }

    public Builder cost(CostTable table) {
      return objectives(table.lanes(), List.of(Objective.of(table.cost())));
    }

    public Builder objectives(Lanes shared, List<Objective> costs) {
      lanes = shared;
      objectives = List.copyOf(costs);
      return this;
    }

    public Builder capacities(Capacities limits) {
      capacities = limits;
      return this;
    }

    public Builder shortagePenalty(@Nullable List<Rational> prices) {
      shortagePenalty = prices == null ? null : List.copyOf(prices);
      return this;
    }

    public Builder stages(@Nullable Stages split) {
      stages = split;
      return this;
    }

    public Builder plan(@Nullable List<GivenShipment> shipments) {
      plan = shipments == null ? null : List.copyOf(shipments);
      return this;
    }

    /** Throws IllegalArgumentException if the parts' sizes do not match. */
    public Problem build() {
      return new Problem(this);
    }
  }
}
