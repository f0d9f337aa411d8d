package cartage.format.model;

import cartage.format.input.InputException;
import cartage.format.input.MessageText;
import cartage.format.model.ParameterValues.Given;
import cartage.fuzzy.FuzzyNumber;
import cartage.fuzzy.Trapezoid;
import cartage.problem.AmountItem;
import cartage.problem.Amounts;
import cartage.problem.Lane;
import cartage.problem.Network;
import cartage.problem.OptionCatalog;
import cartage.problem.Options;
import cartage.problem.ProductCosts;
import cartage.problem.Site;
import cartage.problem.SupplyLimit;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a network of a data file's parameters, once each has a role. */
final class NetworkAssembly {
  private final ModelData data;
  private final ModelContext context;
  private final ParameterRoles roles;
  private final ModelLanes lanes;
  private final ParameterValues values;
  private final boolean twoSides;
  private final Set<String> senders;
  private final Set<String> receivers;

  /** The products or the periods, or else one with no name. */
  private final List<String> products;

  private final Network.Builder network = Network.builder();

  /** The supply of one plant that has no name, whose lanes are listed by their receivers alone. */
  private @Nullable Parameter plant;

  /** The sign of a supply among signed amounts. */
  private int supplySign = 1;

  NetworkAssembly(ModelData data, ModelContext context) {
    this.data = data;
    this.context = context;
    this.roles = new ParameterRoles(data, context);
    this.lanes = new ModelLanes(roles, data, context);
    this.values = new ParameterValues(roles, lanes, context);
    this.twoSides = new SharedLabels(roles, lanes, data, context).areTwoPlaces();
    this.senders = lanes.ends(0);
    this.receivers = lanes.ends(1);
    this.products = roles.shared().labelsOrUnnamed();
  }

  Network build() {
    AmountChecks.requireAmounts(roles);
    if (!twoSides && !Collections.disjoint(senders, receivers)) {
      AmountChecks.requireClearDefaults(roles, values);
    }
    findPlant();
    findSupplySign();
    context.warn(
        ModelFiles.READING,
        "The parameters were read thus: %s.%s",
        roles.describe(),
        plant == null
            ? ""
            : " The one supply is at a plant with a lane to each first sender, at that sender's cost and capacity.");
    DeclaredModel model = data.model();
    if (model != null) {
      model.requireOnly(roles);
    }
    implySense(model);
    Set<String> sending =
        new LinkedHashSet<>(
            roles.listed(
                ParameterRole.SUPPLY,
                ParameterRole.BALANCE,
                ParameterRole.PLACE_COST,
                ParameterRole.PLACE_CAPACITY,
                ParameterRole.PLACE_FIXED_COST));
    Set<String> receiving =
        new LinkedHashSet<>(roles.listed(ParameterRole.DEMAND, ParameterRole.PENALTY));
    sending.addAll(senders);
    receiving.addAll(receivers);
    context.count(
        (long) (sending.size() + receiving.size() + lanes.pairs().size()) * (products.size() - 1));
    if (twoSides) {
      sending.forEach(label -> addPlace(label, true, false));
      receiving.forEach(label -> addPlace(label, false, true));
    } else {
      sending.addAll(receiving);
      sending.forEach(label -> addPlace(label, true, true));
    }
    Stream.of(
            ParameterRole.LANE_MINIMUM,
            ParameterRole.LANE_CAPACITY,
            ParameterRole.LANE_FIXED_COST,
            ParameterRole.MINIMUM_LOAD)
        .flatMap(role -> roles.of(role).stream())
        .forEach(lanes::requireOnLanes);
    lanes.pairs().stream()
        .filter(pair -> twoSides || !pair.get(0).equals(pair.get(1)))
        .forEach(this::addLane);
    if (!roles.shared().isTime()) {
      return network.products(List.copyOf(roles.shared().labels())).build();
    }
    if (roles.of(ParameterRole.HOLDING_COST).isEmpty()
        && roles.of(ParameterRole.STORAGE).isEmpty()) {
      context.warn(
          ModelFiles.READING,
          "No place has a holding cost, so nothing is kept from one period to the next. To allow it, add a parameter holding_cost for each place that may.");
    }
    return network.periods(products).build();
  }

  /** Models differ on the sign of a supply. The lanes show it, if only one way round can be met. */
  private void findSupplySign() {
    if (!twoSides && !fitsLanes(1) && fitsLanes(-1)) {
      supplySign = -1;
      context.warn(
          ModelFiles.READING,
          "The amounts below zero were read as the supplies, since the lanes lead from those places.");
    }
  }

  private boolean fitsLanes(int sign) {
    for (String label : roles.listed(ParameterRole.BALANCE)) {
      for (String product : products) {
        Given balance = values.at(ParameterRole.BALANCE, label, product, true);
        int side = balance == null ? 0 : sign * values.number(balance).signum();
        if (side != 0 && !(side > 0 ? senders : receivers).contains(label)) {
          return false;
        }
      }
    }
    return true;
  }

  private void findPlant() {
    for (Parameter supply : roles.of(ParameterRole.SUPPLY)) {
      if (supply.scalar() != null && senders.stream().filter(this::onlySends).count() > 1) {
        if (roles.of(ParameterRole.PLACE_COST).isEmpty() || !roles.shared().isEmpty() || twoSides) {
          throw supply.unreadable(
              "is one number, which could be for each source or for all together. Give one for each source.");
        }
        plant = supply;
        network.place(
            Site.named(context.name(supply.name()))
                .with(Site.SUPPLY, values.supply(new Given(supply, supply.scalar()))));
      }
    }
  }

  private void implySense(@Nullable DeclaredModel model) {
    List<Parameter> costs = roles.of(ParameterRole.LANE_COST);
    Parameter first = costs.get(0);
    boolean profits = first.term() == Term.PROFIT;
    if (costs.stream().anyMatch(each -> (each.term() == Term.PROFIT) != profits)) {
      throw first.unreadable(
          "is one of both costs and profits on the lanes. Give one table of the net amounts.");
    }
    boolean maximises = model != null && model.maximises();
    if (!context.gives(OptionCatalog.SENSE)
        && (maximises || (profits && (model == null || !model.minimises())))) {
      context.imply(OptionCatalog.SENSE, Options.Sense.MAX);
      context.warn(
          ModelFiles.READING,
          "%s holds profits, so the total was maximised. Set the option \"sense\" to min if they are costs.",
          first.name().quoted());
    }
  }

  private boolean onlySends(String label) {
    return senders.contains(label) && (twoSides || !receivers.contains(label));
  }

  private String name(String label, boolean sender) {
    if (!twoSides) {
      return label;
    }
    return Character.isDigit(label.charAt(0))
        ? (sender ? "S" : "D") + label
        : label + (sender ? " (from)" : " (to)");
  }

  private void addPlace(String label, boolean sends, boolean receives) {
    Site place = Site.named(name(label, sends));
    if (roles.shared().isEmpty()) {
      place = withAmounts(place, label, "", sends, receives);
    }
    for (String product : roles.shared().labels()) {
      Amounts blank =
          Amounts.at(place.name())
              .with(roles.shared().isTime() ? Amounts.PERIOD : Amounts.PRODUCT, product);
      Amounts amounts = withAmounts(blank, label, product, sends, receives);
      if (!amounts.equals(blank)) {
        network.amount(amounts);
      }
    }
    network.place(withStock(sends ? withSending(place, label) : place, label));
  }

  private Site withStock(Site place, String label) {
    Given cost = values.at(ParameterRole.HOLDING_COST, label, "", true);
    Given storage = values.at(ParameterRole.STORAGE, label, "", true);
    Given any = cost != null ? cost : storage;
    if (any != null && twoSides) {
      throw any.parameter()
          .unreadable(
              "may be of the sources or of the destinations, which share their labels. Give each place its own name.");
    }
    return place
        .with(Site.HOLDING_COST, cost == null ? null : values.crisp(cost))
        .with(Site.STORAGE, values.limit(storage));
  }

  private <S extends AmountItem<S>> S withAmounts(
      S blank, String label, String product, boolean sends, boolean receives) {
    S item = blank;
    boolean source = sends && onlySends(label);
    boolean sink = receives && receivers.contains(label) && (twoSides || !senders.contains(label));
    Given balance = values.at(ParameterRole.BALANCE, label, product, true);
    if (balance != null && values.number(balance).signum() != 0) {
      Trapezoid size = Trapezoid.crisp(values.number(balance).abs());
      item =
          values.number(balance).signum() == supplySign
              ? item.with(Site.SUPPLY, new SupplyLimit(size))
              : item.with(Site.DEMAND, size);
    }
    Given supply =
        sends && plant == null ? values.at(ParameterRole.SUPPLY, label, product, source) : null;
    if (supply != null && !isHubCapacity(supply, label) && (source || !values.isZero(supply))) {
      item = item.with(Site.SUPPLY, values.supply(supply));
    } else if (source
        && balance == null
        && roles.of(ParameterRole.SUPPLY).isEmpty()
        && roles.of(ParameterRole.BALANCE).isEmpty()) {
      item = item.unlimitedSupply();
    }
    Given demand = receives ? values.at(ParameterRole.DEMAND, label, product, sink) : null;
    if (demand != null && (sink || !values.isZero(demand))) {
      item = item.with(Site.DEMAND, values.crisp(demand));
    }
    Given penalty =
        receives && item.get(Site.DEMAND) != null
            ? values.at(ParameterRole.PENALTY, label, product, true)
            : null;
    Given cost =
        source && plant == null && item.get(Site.SUPPLY) != null
            ? values.at(ParameterRole.PLACE_COST, label, product, true)
            : null;
    if (roles.shared().isEmpty()
        && roles.of(ParameterRole.BALANCE).isEmpty()
        && plant == null
        && ((source && item.get(Site.SUPPLY) == null) || (sink && demand == null))) {
      throw InputException.invalid(
          "",
          MessageText.format(
              "%s has lanes but no %s. Give it one, or check how its name is spelt.",
              MessageText.quote(label), source ? "supply" : "demand"));
    }
    return item.with(Site.SHORTAGE_PENALTY, penalty == null ? null : values.number(penalty))
        .with(Site.SUPPLY_COST, cost == null ? null : values.crisp(cost));
  }

  /**
   * Where capacities stand in for supplies, that of a place which goods pass through is a limit.
   */
  private boolean isHubCapacity(Given supply, String label) {
    return supply.parameter().term() == Term.CAPACITY && !twoSides && receivers.contains(label);
  }

  private Site withSending(Site place, String label) {
    boolean sender = senders.contains(label);
    Given supply = values.at(ParameterRole.SUPPLY, label, "", false);
    Given capacity =
        supply != null && isHubCapacity(supply, label)
            ? supply
            : values.at(ParameterRole.PLACE_CAPACITY, label, "", sender);
    Given fixed = values.at(ParameterRole.PLACE_FIXED_COST, label, "", sender);
    Given cost = values.at(ParameterRole.PLACE_COST, label, "", sender);
    for (Given each : Arrays.asList(capacity, fixed, cost)) {
      if (each != null && !sender && receivers.contains(label) && !values.isZero(each)) {
        throw each.token()
            .invalid(
                "%s has a value for %s, which sends nothing, so what it stands for cannot be told. Call it \"demand\" if it is that, or remove it.",
                each.parameter().name().quoted(), MessageText.quote(label));
      }
    }
    Site charged =
        place.with(Site.FIXED_COST, fixed == null || !sender ? null : values.crisp(fixed));
    if (plant != null && onlySends(label)) {
      network.lane(
          Lane.between(plant.name().text(), place.name())
              .with(Lane.COST, cost == null ? null : values.crisp(cost))
              .with(Lane.CAPACITY, values.limit(capacity)));
      return charged;
    }
    for (Parameter costs : roles.of(ParameterRole.PLACE_COST)) {
      if (roles.sharedAxis(costs) >= 0
          && roles.places(costs, 0).contains(label)
          && !onlySends(label)) {
        throw costs.unreadable(
            "differs by "
                + roles.shared().kind()
                + " at a place that goods pass through. Add it to the costs of that place's lanes.");
      }
    }
    return charged
        .with(Site.CAPACITY, sender ? values.limit(capacity) : null)
        .with(
            Site.HANDLING_COST,
            cost == null || !sender || onlySends(label) ? null : values.crisp(cost));
  }

  private void addLane(Key pair) {
    Lane lane = Lane.between(name(pair.get(0), true), name(pair.get(1), false));
    Map<String, FuzzyNumber> costs = new LinkedHashMap<>();
    boolean anyGiven = false;
    for (String product : products) {
      Given cost = values.on(ParameterRole.LANE_COST, pair, product);
      anyGiven |= cost != null;
      if (cost != null && !cost.token().isInfinite()) {
        costs.put(product, values.crisp(cost));
      }
    }
    if (!anyGiven) {
      throw InputException.invalid(
          "",
          MessageText.format(
              "The lane %s is in a set, but has no cost. Give it one, or take it out.", pair));
    }
    boolean alike = costs.size() == products.size() && new HashSet<>(costs.values()).size() == 1;
    if (alike) {
      lane = lane.with(Lane.COST, costs.get(products.get(0)));
    } else if (!costs.isEmpty() && roles.shared().isTime()) {
      throw roles
          .of(ParameterRole.LANE_COST)
          .get(0)
          .unreadable(
              "differs by period for "
                  + pair
                  + ", but a lane costs the same in each. Give one cost for each lane.");
    } else if (!costs.isEmpty()) {
      lane = lane.with(Lane.PRODUCT_COSTS, new ProductCosts(costs));
    }
    Given fixed = values.on(ParameterRole.LANE_FIXED_COST, pair, "");
    network.lane(
        lane.with(Lane.CAPACITY, values.limit(values.on(ParameterRole.LANE_CAPACITY, pair, "")))
            .with(Lane.MINIMUM, values.unlessZero(values.on(ParameterRole.LANE_MINIMUM, pair, "")))
            .with(
                Lane.MINIMUM_LOAD,
                values.unlessZero(values.on(ParameterRole.MINIMUM_LOAD, pair, "")))
            .with(
                Lane.FIXED_COST,
                fixed == null || values.isZero(fixed) ? null : values.crisp(fixed)));
  }
}
