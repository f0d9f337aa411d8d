package cartage.engine.formulation.network;

import cartage.engine.certificate.NetworkCut;
import cartage.engine.text.Listing;
import cartage.number.Rational;
import cartage.problem.Place;
import cartage.problem.Site;
import cartage.problem.result.Finding;
import cartage.problem.result.Infeasibility;
import cartage.problem.result.StrandedSupply;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds up what crosses a cut of a network, and says in words which limits make it too tight. */
public final class CutExplanation {
  /** Limits of one kind, each with the words that name it. */
  private static final class NamedLimits {
    private final List<Supplier<String>> names = new ArrayList<>();
    private Rational total = Rational.ZERO;

    /** A minimum cut crosses no arc that has no limit. */
    void add(@Nullable Rational amount, Supplier<String> name) {
      Objects.requireNonNull(amount, "The cut has no limit.");
      total = total.plus(amount);
      names.add(() -> name.get() + " (" + amount + ")");
    }

    void addIfPositive(@Nullable Rational amount, Supplier<String> name) {
      if (!Rational.ZERO.equals(amount)) {
        add(amount, name);
      }
    }

    Stream<String> words(String kind) {
      return names.isEmpty()
          ? Stream.of()
          : Stream.of(kind + " " + Listing.brief(names, Supplier::get));
    }
  }

  private final CrispNetwork network;
  private final NetworkCut cut;
  private final NamedLimits demands = new NamedLimits();
  private final NamedLimits minimums = new NamedLimits();
  private final NamedLimits supplies = new NamedLimits();
  private final NamedLimits places = new NamedLimits();
  private final NamedLimits lanes = new NamedLimits();
  private final NamedLimits stores = new NamedLimits();

  public CutExplanation(CrispNetwork network, NetworkCut cut) {
    this.network = network;
    this.cut = cut;
    for (int node = 0; node < network.nodes().size(); node++) {
      addNode(node);
      addLanes(node);
    }
  }

  /** Whether an arc runs the way in which the cut lacks room: in if it is starved, else out. */
  private boolean isScarce(boolean tailInside, boolean headInside) {
    return tailInside != headInside && headInside == cut.starved();
  }

  private void addNode(int node) {
    CrispSite site = network.nodes().get(node);
    boolean inside = cut.balance().get(node);
    Supplier<String> name = () -> network.name(node);
    Supplier<String> limited =
        Boolean.FALSE.equals(site.given().get(Site.OPEN))
            ? () -> name.get() + ", which is closed"
            : name;
    if (inside && cut.starved()) {
      supplies.addIfPositive(site.supply(), name);
      demands.addIfPositive(cut.firm() ? Rational.ZERO : site.required(), name);
    } else if (inside) {
      demands.addIfPositive(site.demand().high(), name);
    }
    if (isScarce(inside, cut.dispatch().get(node))) {
      places.add(site.capacity(), limited);
    }
    int next = node + network.places();
    if (next < network.nodes().size()
        && site.given().holdsStock()
        && isScarce(inside, cut.balance().get(next))) {
      stores.add(site.storage(), limited);
    }
  }

  private void addLanes(int node) {
    LaneTable table = network.lanes();
    boolean tailInside = cut.dispatch().get(node);
    int end = network.endOfLanes(node);
    for (int lane = table.start(network.place(node)); lane < end; lane++) {
      boolean headInside = cut.balance().get(network.arrival(node, lane));
      int crossing = lane;
      if (isScarce(tailInside, headInside)) {
        lanes.add(network.range(node, lane).high(), () -> network.name(node, crossing));
      } else if (tailInside != headInside) {
        minimums.addIfPositive(network.range(node, lane).low(), () -> network.name(node, crossing));
      }
    }
  }

  public NetworkCut certificate() {
    return cut;
  }

  private Rational needed() {
    return cut.starved() ? minimums.total.plus(demands.total) : minimums.total;
  }

  private Rational possible() {
    return Rational.sum(
        List.of(
            cut.starved() ? supplies.total : demands.total,
            places.total,
            lanes.total,
            stores.total));
  }

  /** By how much the cut is too tight. */
  public Rational excess() {
    return needed().minus(possible());
  }

  public Finding finding() {
    List<Place> members =
        IntStream.concat(cut.balance().stream(), cut.dispatch().stream())
            .map(network::place)
            .distinct()
            .sorted()
            .mapToObj(network.network().names()::get)
            .toList();
    return cut.starved()
        ? new Infeasibility(members, needed(), possible(), message())
        : new StrandedSupply(members, needed(), possible(), message());
  }

  public String message() {
    String forced = join(minimums.words("the minimum on"));
    String limits =
        join(
            Stream.of(
                    cut.starved()
                        ? supplies.words("the supply at")
                        : demands.words("the demand at"),
                    places.words("the capacity of"),
                    lanes.words("the capacity of the lane from"),
                    stores.words("the storage at"))
                .flatMap(Function.identity()));
    if (!cut.starved()) {
      return "%s must be carried for %s, but %s. Lower a minimum, or %s."
          .formatted(
              needed(),
              forced,
              limits.isEmpty()
                  ? "no demand can take it from there"
                  : "at most %s can go on from there, because of %s".formatted(possible(), limits),
              limits.isEmpty()
                  ? "add a lane onward to a place with a demand"
                  : "raise one of those limits");
    }
    return "%s is needed for %s, but %s. %s."
        .formatted(
            needed(),
            join(Stream.concat(demands.words("the demand at"), minimums.words("the minimum on"))),
            limits.isEmpty()
                ? "no supply can get there" + (network.periods() > 1 ? " in time" : "")
                : "at most %s can get there, because of %s".formatted(possible(), limits),
            (limits.isEmpty()
                    ? "Add a lane from a place with a supply"
                    : "Raise one of those limits, or add a lane")
                + (forced.isEmpty() ? "" : ", or lower a minimum"));
  }

  private static String join(Stream<String> parts) {
    return parts.collect(Collectors.joining(", and "));
  }
}
