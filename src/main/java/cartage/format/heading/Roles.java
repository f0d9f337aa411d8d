package cartage.format.heading;

import cartage.problem.Field;
import cartage.problem.NetworkItem;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The roles that the reader's rules name. A role is the name of a field of a network's entries, or
 * one of those here that say less than a field does. Any further field is a role too.
 */
public final class Roles {
  public static final String UNKNOWN = "";
  public static final String FROM = "from";
  public static final String TO = "to";
  public static final String FROM_GROUP = "fromGroup";
  public static final String TO_GROUP = "toGroup";
  public static final String NAME = "name";
  public static final String GROUP = "group";
  public static final String MODE = "mode";
  public static final String PRODUCT = "product";
  public static final String PERIOD = "period";
  public static final String COST = "cost";
  public static final String PROFIT = "profit";
  public static final String CAPACITY = "capacity";
  public static final String MINIMUM = "minimum";
  public static final String PER_DISTANCE = "perDistance";
  public static final String CIRCUITY = "circuity";
  public static final String SUPPLY = "supply";
  public static final String SUPPLY_COST = "supplyCost";
  public static final String HANDLING_COST = "handlingCost";
  public static final String FIXED_COST = "fixedCost";
  public static final String DEMAND = "demand";
  public static final String PRICE = "price";
  public static final String PLAN = "plan";
  public static final String TOTAL = "total";
  public static final String NOTE = "note";
  public static final String MAXIMISE = "maximise";
  public static final String MINIMISE = "minimise";

  /** A further cost of each unit on a lane, which is added to its cost. A lane may have several. */
  public static final String ADDED_COST = "addedCost";

  /** The end of a lane that the other columns leave open. */
  public static final String WAREHOUSE = "warehouse";

  /** Stands in for the cost where there is none. */
  public static final String DISTANCE = "distance";

  /** A cost on a lane or at a source, and a revenue at a destination. */
  public static final String UNIT_PRICE = "unitPrice";

  /** A capacity that is a place's, even where it stands beside a lane. */
  public static final String THROUGHPUT = "throughput";

  /** A supply at a source and a demand at a destination. */
  public static final String QUANTITY = "quantity";

  /** A supply or a demand, by its sign. */
  public static final String BALANCE = "balance";

  /** Only a point is named, as in "low". */
  public static final String UNSTATED = "unstated";

  /** What the user has asked to leave out. */
  public static final String IGNORE = "ignore";

  /** The roles of a figure that may stand alone beside its label, for the whole problem. */
  public static final List<String> SINGLE_FIGURES = List.of(PER_DISTANCE, CIRCUITY);

  /** The roles of the figure that makes a lane. */
  public static final Set<String> COSTS = Set.of(COST, PROFIT, DISTANCE);

  /** The roles of a column of places' names. */
  public static final Set<String> PLACES = Set.of(FROM, TO, WAREHOUSE, NAME);

  /** The roles of a column of words that sort entries. */
  public static final Set<String> KEYS = Set.of(GROUP, MODE, PRODUCT, PERIOD, FROM_GROUP, TO_GROUP);

  /** The roles that say how much a place has or wants. */
  public static final Set<String> AMOUNTS =
      Set.of(SUPPLY, DEMAND, CAPACITY, THROUGHPUT, QUANTITY, BALANCE);

  /** The roles of a place's figures that are about what it receives. */
  public static final Set<String> OF_RECEIVERS =
      Set.of(DEMAND, PRICE, "shortagePenalty", "singleSource");

  public static final Set<String> COORDINATES = Set.of("x", "y", "lat", "lon");

  private static final Set<String> WORDS = Set.of(UNKNOWN, UNSTATED, NOTE, MAXIMISE, MINIMISE);

  private Roles() {}

  /** Whether cells of this role hold figures. */
  public static boolean isFigure(String role) {
    return !WORDS.contains(role) && !PLACES.contains(role) && !KEYS.contains(role);
  }

  /** The role of one of several added costs, which are told apart by where they start. */
  public static String addedCost(String address) {
    return ADDED_COST + " at " + address;
  }

  public static boolean isAddedCost(String role) {
    return role.startsWith(ADDED_COST);
  }

  /** The field that the role names in this kind of entry, if it has one. */
  public static @Nullable Field<?> field(NetworkItem<?> kind, String role) {
    return kind.fields().stream()
        .filter(field -> field.name().equals(role))
        .findFirst()
        .orElse(null);
  }

  /** The role as it reads in a sentence: "fixed cost". */
  public static String inWords(String role) {
    return String.join(" ", Vocabulary.words(role));
  }
}
