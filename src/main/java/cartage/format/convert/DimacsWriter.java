package cartage.format.convert;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartage.format.input.OptionFields;
import cartage.fuzzy.FuzzyNumber;
import cartage.number.Rational;
import cartage.problem.Field;
import cartage.problem.Lane;
import cartage.problem.LaneIndex;
import cartage.problem.Network;
import cartage.problem.NetworkItem;
import cartage.problem.Option;
import cartage.problem.OptionCatalog;
import cartage.problem.Options;
import cartage.problem.Request;
import cartage.problem.Site;
import cartage.problem.SiteAmounts;
import cartage.problem.SupplyLimit;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a request as a DIMACS minimum-cost flow. That has only equalities and arcs, so spare
 * supply, missing supply, and what a place charges or limits each take a further node.
 */
final class DimacsWriter {
  /** Whitelists, so that a new field or option is refused until it is named here. */
  private static final Set<Field<?>> FIELDS =
      Set.of(
          Site.NAME,
          Site.GROUP,
          Site.SUPPLY,
          Site.SUPPLY_COST,
          Site.DEMAND,
          Site.CAPACITY,
          Site.HANDLING_COST,
          Site.LAT,
          Site.LON,
          Site.X,
          Site.Y,
          Lane.FROM,
          Lane.TO,
          Lane.MODE,
          Lane.COST,
          Lane.CAPACITY,
          Lane.MINIMUM);

  private static final Set<Option<?>> USED =
      Set.of(
          OptionCatalog.RANKING,
          OptionCatalog.OPTIMISM,
          OptionCatalog.SHORTAGE,
          OptionCatalog.SENSE);
  private static final Set<Option<?>> OF_THE_SEARCH =
      Set.of(
          OptionCatalog.METHOD,
          OptionCatalog.START,
          OptionCatalog.HISTORY,
          OptionCatalog.TIME_LIMIT,
          OptionCatalog.GAP_LIMIT,
          OptionCatalog.COST_RANGE,
          OptionCatalog.PRODUCT);

  private record DimacsNode(String name, Rational supply) {}

  private record DimacsArc(
      int from, int to, Rational low, @Nullable Rational high, Rational cost) {}

  private final Options options;
  private final Network network;
  private final List<Site> places;
  private final List<DimacsNode> nodes = new ArrayList<>();
  private final List<DimacsArc> arcs = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();

  DimacsWriter(Request request) {
    this.options = request.options();
    this.network = Target.DIMACS.network(request);
    this.places = new SiteAmounts(network).places(0, 0);
  }

  List<String> write(OutputStream target) throws IOException {
    requireHoldable();

    places.forEach(
        place -> nodes.add(new DimacsNode(place.name(), rank(place.get(Site.DEMAND)).negate())));
    Rational demand = Rational.sum(nodes.stream().map(DimacsNode::supply).toList()).negate();
    addSupplies(demand);
    LaneIndex lanes = new LaneIndex(network);
    for (int place = 0; place < places.size(); place++) {
      int exit = exit(place);
      for (Lane lane : lanes.from(place)) {
        requireFields(lane);
        arcs.add(
            new DimacsArc(
                exit,
                network.indexOf(lane.get(Lane.TO)),
                Objects.requireNonNullElse(lane.get(Lane.MINIMUM), Rational.ZERO),
                lane.get(Lane.CAPACITY),
                cost(lane.get(Lane.COST))));
      }
    }
    print(target);
    return List.copyOf(notes);
  }

  private void requireHoldable() {
    if (network.periodCount() > 1 || network.products().size() > 1 || !network.limits().isEmpty()) {
      throw Target.DIMACS.cannotHold(
          network.periodCount() > 1
              ? "periods"
              : network.limits().isEmpty() ? "several products" : "limits");
    }
    for (String name : OptionFields.changed(options).keySet()) {
      if (OF_THE_SEARCH.contains(OptionFields.named(name))) {
        notes.add("The option " + name + " is not kept.");
      } else if (!USED.contains(OptionFields.named(name))) {
        throw Target.DIMACS.cannotHold("the option " + name);
      }
    }
    if (network.plan() != null) {
      notes.add("The given plan is not kept.");
    }
    if (options.shortage() == Options.Shortage.ALLOW) {
      notes.add(
          "DIMACS has no shortages, so the file is infeasible if the lanes cannot carry all that the supplies and demands allow.");
    }
  }

  private static void requireFields(NetworkItem<?> item) {
    for (Field<?> field : item.fields()) {
      Object value = item.get(field);
      if (value != null
          && !FIELDS.contains(field)
          && !(field == Lane.LEAD_TIME && value.equals(0))) {
        throw Target.DIMACS.cannotHold("the field " + field);
      }
    }
  }

  private void addSupplies(Rational demand) {
    Map<Integer, Rational> origins = new LinkedHashMap<>();
    for (int place = 0; place < places.size(); place++) {
      Site site = places.get(place);
      requireFields(site);
      SupplyLimit limit = site.get(Site.SUPPLY);
      if (limit != null) {
        // No more is ever drawn than is delivered.
        Rational supply = limit.amount() == null ? demand : rank(limit.amount());
        int origin = place;
        if (site.get(Site.SUPPLY_COST) != null) {
          origin = add(site.name() + " (supply)", Rational.ZERO);
          arcs.add(
              new DimacsArc(
                  origin, place, Rational.ZERO, supply, cost(site.get(Site.SUPPLY_COST))));
        }
        nodes.set(
            origin,
            new DimacsNode(nodes.get(origin).name(), nodes.get(origin).supply().plus(supply)));
        origins.put(origin, supply);
      }
    }
    Rational excess = Rational.sum(origins.values()).minus(demand);
    if (excess.signum() > 0) {
      int spare = add("(spare supply)", excess.negate());
      origins.forEach(
          (origin, supply) ->
              arcs.add(new DimacsArc(origin, spare, Rational.ZERO, supply, Rational.ZERO)));
      notes.add("A further node takes the spare supply of " + excess + ", at no cost.");
    } else if (excess.signum() < 0) {
      int missing = add("(missing supply)", excess.negate());
      // With no arcs from it the file is infeasible, as the request is.
      for (int place = 0;
          place < places.size() && options.shortage() == Options.Shortage.ALLOW;
          place++) {
        if (places.get(place).get(Site.DEMAND) != null) {
          arcs.add(
              new DimacsArc(
                  missing,
                  place,
                  Rational.ZERO,
                  rank(places.get(place).get(Site.DEMAND)),
                  Rational.ZERO));
        }
      }
      notes.add("A further node stands for the missing supply of " + excess.negate() + ".");
    }
  }

  /** The node that a place's lanes leave from. */
  private int exit(int place) {
    Site site = places.get(place);
    if (site.get(Site.CAPACITY) == null && site.get(Site.HANDLING_COST) == null) {
      return place;
    }
    int exit = add(site.name() + " (out)", Rational.ZERO);
    arcs.add(
        new DimacsArc(
            place,
            exit,
            Rational.ZERO,
            site.get(Site.CAPACITY),
            cost(site.get(Site.HANDLING_COST))));
    return exit;
  }

  private int add(String name, Rational supply) {
    nodes.add(new DimacsNode(name, supply));
    return nodes.size() - 1;
  }

  private Rational cost(@Nullable FuzzyNumber value) {
    if (options.sense() == Options.Sense.MIN) {
      return rank(value);
    }
    notes.add("DIMACS minimises, so each profit is written as a cost below zero.");
    return rank(value).negate();
  }

  private Rational rank(@Nullable FuzzyNumber value) {
    Rational rank = value == null ? Rational.ZERO : options.rankingFunction().rank(value);
    if (!rank.isDecimal()) {
      throw Target.DIMACS.cannotHold("a rank that is no decimal, such as " + rank);
    }
    if (value != null && !value.isCrisp()) {
      notes.add("Each fuzzy value is written as its rank.");
    }
    return rank;
  }

  private void print(OutputStream target) throws IOException {
    // A basic flow on an arc with no capacity is at most the supplies and all the other bounds.
    Rational enough =
        Rational.sum(
            Stream.concat(
                    nodes.stream().map(node -> node.supply().max(Rational.ZERO)),
                    arcs.stream().map(arc -> arc.high() == null ? arc.low() : arc.high()))
                .toList());
    if (options.sense() == Options.Sense.MIN
        && arcs.stream().anyMatch(arc -> arc.high() == null && arc.cost().signum() < 0)) {
      notes.add(
          "A lane with no capacity is given one of "
              + enough
              + ", so a loop that pays without limit is bounded in the file.");
    }
    Writer out = new BufferedWriter(new OutputStreamWriter(target, UTF_8));
    out.write("p min " + nodes.size() + " " + arcs.size() + "\n");
    for (int node = 0; node < nodes.size(); node++) {
      out.write(
          "c name "
              + (node + 1)
              + " "
              + nodes.get(node).name().replaceAll("\\R|\\p{Cntrl}", " ")
              + "\n");
    }
    for (int node = 0; node < nodes.size(); node++) {
      out.write("n " + (node + 1) + " " + text(nodes.get(node).supply()) + "\n");
    }
    for (DimacsArc arc : arcs) {
      out.write(
          "a "
              + (arc.from() + 1)
              + " "
              + (arc.to() + 1)
              + " "
              + text(arc.low())
              + " "
              + text(arc.high() == null ? enough : arc.high())
              + " "
              + text(arc.cost())
              + "\n");
    }
    out.flush();
  }

  private String text(Rational number) {
    if (!number.isWhole()) {
      notes.add("Some numbers have decimals, which not every DIMACS solver takes.");
    }
    return number.toBigDecimal().stripTrailingZeros().toPlainString();
  }
}
