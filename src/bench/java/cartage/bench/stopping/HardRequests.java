package cartage.bench.stopping;

import cartage.problem.Method;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Requests that take each part of the engine to its slowest arithmetic. A wide number has 50 digits
 * and an exponent from −100 to 99, which is all that the default limits allow.
 */
final class HardRequests {
  /** A request's fields and its options, each without its braces. */
  record Body(String fields, String options) {
    String json(double timeLimitSeconds) {
      return "{%s,'options':{%s'timeLimitSeconds':%s}}"
          .formatted(fields, options.isEmpty() ? "" : options + ",", timeLimitSeconds)
          .replace('\'', '"');
    }
  }

  private final Random random = new Random();
  private final Map<String, Supplier<Body>> byName = new LinkedHashMap<>();

  private HardRequests() {}

  static Map<String, Supplier<Body>> byName() {
    var requests = new HardRequests();
    requests.addObjectives();
    requests.addTables();
    requests.addUncertainty();
    requests.addMethods();
    requests.addNetworks();
    requests.addLarge();
    return requests.byName;
  }

  private void addObjectives() {
    for (String compromise : List.of("max-min", "weighted", "separate")) {
      add(
          "8 wide objectives, 60×60, " + compromise,
          () -> objectives(60, 8, this::plain),
          "'compromise':'" + compromise + "'");
    }
    add("8 wide objectives, 8×8", () -> objectives(8, 8, this::plain), "");
    add("8 wide objectives and wide amounts, 20×20", () -> objectives(20, 8, this::wide), "");
    add("2 wide objectives, 150×150", () -> objectives(150, 2, this::plain), "");
  }

  private void addTables() {
    add("plain costs, 2000×2000", () -> table(2000, this::plain, this::plain), "");
    add("wide costs, 600×600", () -> table(600, this::plain, this::wide), "");
    add("wide costs and amounts, 300×300", () -> table(300, this::wide, this::wide), "");
    add("wide costs and amounts, 3×30000", () -> table(3, 30_000, this::wide, this::wide), "");
    add(
        "wide capacities, 200×200",
        () -> table(200, this::wide, this::wide) + ",'capacity':" + matrix(200, 200, this::wide),
        "");
    add("wide bottleneck, 300×300", () -> table(300, this::plain, this::wide), "'aggregate':'max'");
    add(
        "wide stages, 200×200",
        () ->
            table(200, this::plain, this::wide)
                + ",'stages':{'firstDemand':%s,'secondCost':%s}"
                    .formatted(list(200, k -> "1"), matrix(200, 200, this::wide)),
        "");
    add(
        "wide sensitivity, 200×200",
        () -> table(200, this::plain, this::wide),
        "'sensitivity':true");
    add(
        "wide given plan, 200×200",
        () ->
            table(200, this::wide, this::wide)
                + ",'plan':"
                + list(
                    40_000,
                    k ->
                        "{'from':'S%d','to':'D%d','quantity':%s}"
                            .formatted(1 + k / 200, 1 + k % 200, wide())),
        "'method':'given'");
    add("wide full history, 50×50", () -> table(50, this::wide, this::wide), "'history':'full'");
  }

  private void addUncertainty() {
    for (String ranking : List.of("graded-mean", "centroid", "spread-adjusted")) {
      add(
          "wide triangles, 200×200, " + ranking,
          () -> table(200, this::plain, this::wideTriangle),
          "'ranking':'" + ranking + "'");
    }
    add(
        "wide curves, 60×60, centroid",
        () -> table(60, this::plain, this::wideCurve),
        "'ranking':'centroid'");
    add(
        "costs of 200 wide cuts, 20×20, centroid",
        () -> table(20, this::plain, () -> wideCuts(200)),
        "'ranking':'centroid'");
    add(
        "amounts of wide cuts, 60×60, possible",
        () -> table(60, () -> wideCuts(3), this::plain),
        "'quantities':'possible','alpha':0.3");
    add(
        "amounts of wide cuts, 400×400, guaranteed",
        () -> table(400, () -> wideCuts(3), this::plain),
        "'quantities':'guaranteed','alpha':0.3");
    add(
        "costs of wide cuts, 30×30, cost range",
        () -> table(30, this::triangle, () -> wideCuts(3)),
        levels(5));
    add("1,000 levels, 6×6", () -> table(6, this::triangle, this::triangle), levels(1000));
    add(
        "wide cost range, 100×100",
        () -> table(100, this::wideTriangle, this::wideTriangle),
        levels(3));
    add("wide hedge, 100×100", () -> table(100, this::plain, this::wideTriangle), "'hedge':20.5");
    add(
        "wide fuzzy plan, 100×100",
        () -> table(100, this::wideTriangle, this::wideTriangle),
        "'quantities':'fuzzy'");
    add(
        "wide cost goal, 60×60",
        () -> table(60, this::wideTriangle, this::wideTriangle),
        "'quantities':'possible','costGoal':'auto'");
    add(
        "wide expansion, 200×200, vogel",
        () -> table(200, this::plain, this::wide),
        "'surplus':'expand','method':'vogel'");
  }

  private void addMethods() {
    for (Method method : Method.values()) {
      if (method.usesTable()) {
        int n = method.laneLimit().isPresent() ? 100 : 200;
        add(
            "wide %s, %d×%d".formatted(method.id(), n, n),
            () -> table(n, this::plain, this::wide),
            "'method':'" + method.id() + "'");
      }
    }
    add(
        "wide triangles, 60×60, modi",
        () -> table(60, this::wideTriangle, this::wideTriangle),
        "'method':'modi','start':'north-west'");
  }

  private void addNetworks() {
    add("wide network, 5,000 places", () -> network(5000, this::wide, this::wide, ""), "");
    add(
        "wide network, 200 places in 50 periods",
        () ->
            network(200, this::wide, this::wide, "")
                + ",'periods':"
                + list(50, k -> "'t" + k + "'"),
        "");
    add(
        "wide network, 1,500 places, sensitivity",
        () -> network(1500, this::plain, this::wide, ""),
        "'sensitivity':true");
    add(
        "wide network, 1,000 places, hedge",
        () -> network(1000, this::plain, this::wideTriangle, ""),
        "'hedge':20.5");
    add(
        "wide network, 1,000 places, fuzzy plan",
        () -> network(1000, this::triangle, this::wideTriangle, ""),
        "'quantities':'fuzzy'");
    add(
        "wide network, 1,000 places, cost range",
        () -> network(1000, this::triangle, this::wideTriangle, ""),
        levels(3));
    add(
        "network with fixed costs, 3,000 places",
        () -> network(3000, this::plain, this::plain, ",'fixedCost':500"),
        "");
  }

  /** Short numbers, so that only the size can keep a loop from its next check. */
  private void addLarge() {
    Supplier<String> crisp = () -> table(1000, this::plain, this::plain);
    Supplier<String> fuzzy = () -> table(500, this::triangle, this::triangle);
    add("large, 3×200000", () -> table(3, 200_000, this::plain, this::plain), "");
    add(
        "large, 1000×1000, modi, full history",
        crisp,
        "'method':'modi','start':'north-west','history':'full'");
    add("large, 1000×1000, sensitivity", crisp, "'sensitivity':true");
    add("large, 1000×1000, bottleneck", crisp, "'aggregate':'max'");
    for (String method : List.of("modi", "zero-point", "russell", "asm", "zero-suffix")) {
      add("large, 1000×1000, " + method, crisp, "'method':'" + method + "'");
    }
    add("large, 500×500, centroid", fuzzy, "'ranking':'centroid'");
    add("large, 500×500, hedge", fuzzy, "'hedge':20");
    add("large, 500×500, fuzzy plan", fuzzy, "'quantities':'fuzzy'");
    add("large, 500×500, cost goal", fuzzy, "'quantities':'possible','costGoal':'auto'");
    add("large, 500×500, cost range", fuzzy, levels(3));
    add("large network, 50,000 places", () -> network(50_000, this::plain, this::plain, ""), "");
    add(
        "large network, 10,000 places, sensitivity",
        () -> network(10_000, this::plain, this::plain, ""),
        "'sensitivity':true");
    add(
        "large network, 300 places in 500 periods",
        () ->
            network(300, this::plain, this::plain, "")
                + ",'periods':"
                + list(500, k -> "'t" + k + "'"),
        "");
  }

  private void add(String name, Supplier<String> fields, String options) {
    byName.put(
        name,
        () -> {
          random.setSeed(name.hashCode());
          return new Body(fields.get(), options);
        });
  }

  private String objectives(int n, int count, Supplier<String> amount) {
    return "'supply':%s,'demand':%s,'objectives':%s"
        .formatted(
            list(n, k -> amount.get()),
            list(n, k -> amount.get()),
            list(count, k -> "{'name':'o%d','cost':%s}".formatted(k, matrix(n, n, this::wide))));
  }

  private static String table(int n, Supplier<String> amount, Supplier<String> cost) {
    return table(n, n, amount, cost);
  }

  private static String table(
      int rows, int columns, Supplier<String> amount, Supplier<String> cost) {
    return "'supply':%s,'demand':%s,'cost':%s"
        .formatted(
            list(rows, k -> amount.get()),
            list(columns, k -> amount.get()),
            matrix(rows, columns, cost));
  }

  /** A ring of supplies, depots and demands in turn, each with lanes to six of the others. */
  private String network(int n, Supplier<String> amount, Supplier<String> cost, String laneFields) {
    int[] strides = {1, 2, 7, 19, 53, 131};
    IntFunction<String> role =
        k -> k % 3 == 1 ? "" : ",'%s':%s".formatted(k % 3 == 0 ? "supply" : "demand", amount.get());
    return "'places':%s,'lanes':%s"
        .formatted(
            list(n, k -> "{'name':'p%d','holdingCost':%s%s}".formatted(k, plain(), role.apply(k))),
            list(
                n * strides.length,
                k ->
                    "{'from':'p%d','to':'p%d','cost':%s%s}"
                        .formatted(k % n, (k + strides[k / n]) % n, cost.get(), laneFields)));
  }

  private static String levels(int count) {
    return "'costRange':" + list(count, k -> BigDecimal.valueOf(k * (1000 / count), 3).toString());
  }

  private String plain() {
    return Integer.toString(10 + random.nextInt(990));
  }

  private String triangle() {
    int middle = 100 + random.nextInt(900);
    return List.of(middle - random.nextInt(90), middle, middle + random.nextInt(90)).toString();
  }

  private String wide() {
    return (1 + random.nextInt(9)) + "." + digits(49) + "e" + (random.nextInt(200) - 100);
  }

  private String wideTriangle() {
    return rising(3).toString();
  }

  private String wideCurve() {
    return "{'points':%s,'left':2.%s,'right':0.5%s}".formatted(rising(4), digits(49), digits(48));
  }

  /** The levels between 0 and 1 have 50 digits, so a cut between two of them is a long fraction. */
  private String wideCuts(int count) {
    List<BigDecimal> ends = rising(2 * count);
    IntFunction<String> level =
        k ->
            k == 0
                ? "0"
                : k == count - 1 ? "1" : "0.%03d%s".formatted(k * 1000 / count, digits(47));
    return "{'cuts':%s}"
        .formatted(
            list(
                count,
                k ->
                    "[%s,%s,%s]"
                        .formatted(level.apply(k), ends.get(k), ends.get(2 * count - 1 - k))));
  }

  private List<BigDecimal> rising(int count) {
    return Stream.generate(this::wide).limit(count).map(BigDecimal::new).sorted().toList();
  }

  private String digits(int count) {
    return random
        .ints(count, '0', '9' + 1)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }

  private static String matrix(int rows, int columns, Supplier<String> entry) {
    return list(rows, row -> list(columns, column -> entry.get()));
  }

  private static String list(int count, IntFunction<String> entry) {
    return IntStream.range(0, count).mapToObj(entry).collect(Collectors.joining(",", "[", "]"));
  }
}
