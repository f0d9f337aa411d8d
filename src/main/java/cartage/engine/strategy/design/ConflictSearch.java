package cartage.engine.strategy.design;

import cartage.engine.flow.SolveContext;
import cartage.engine.flow.SolveStopped;
import cartage.engine.formulation.design.Design;
import cartage.engine.formulation.design.DesignProgram;
import cartage.engine.solver.program.ProgramSolver;
import cartage.engine.solver.program.ScalingSolver;
import cartage.engine.text.Listing;
import cartage.fuzzy.Trapezoid;
import cartage.problem.Field;
import cartage.problem.Lane;
import cartage.problem.LaneItem;
import cartage.problem.Network;
import cartage.problem.NetworkItem;
import cartage.problem.OptionCatalog;
import cartage.problem.Options;
import cartage.problem.SharedLimit;
import cartage.problem.Site;
import cartage.problem.result.ConflictingLimits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds a small set of limits that cannot all hold, by Chinneck's deletion filter: a limit is left
 * out for good if the design is still infeasible without it. Whole halves are tried first, so a few
 * limits among thousands take few solves. Stopped early, it names a set that is larger but still
 * conflicts.
 */
final class ConflictSearch {
  private static final Duration MAX_TIME = Duration.ofSeconds(10);

  /** A field of an entry in one of the request's lists, or with neither, {@code shortage: fail}. */
  private record LiftableLimit(String list, int position, @Nullable Field<?> field, String words) {
    String pointer() {
      return field == null ? OptionCatalog.SHORTAGE.pointer() : list + position + "/" + field;
    }
  }

  private final Network network;
  private final Options options;
  private final ProgramSolver solver;
  private final SolveContext context;
  private final List<LiftableLimit> all = new ArrayList<>();
  private final Set<LiftableLimit> lifted = new HashSet<>();

  ConflictSearch(Network network, Options options, ProgramSolver solver, SolveContext context) {
    this.network = network;
    this.options = options;
    this.solver = new ScalingSolver(solver);
    this.context = context.aside(Collections.min(List.of(MAX_TIME, context.remaining())));
    list(
        "/limits/",
        network.limits(),
        List.of(SharedLimit.MIN_OPEN, SharedLimit.MAX_OPEN, SharedLimit.CAPACITY),
        limit ->
            Objects.requireNonNullElse(
                limit.get(SharedLimit.GROUP), "the mode " + limit.get(SharedLimit.MODE)));
    list(
        "/places/",
        network.places(),
        List.of(Site.OPEN, Site.SINGLE_SOURCE, Site.CAPACITY, Site.STORAGE),
        Site::name);
    List<Field<?>> ofLanes = List.of(Lane.CAPACITY, Lane.MINIMUM, Lane.MINIMUM_LOAD);
    list("/lanes/", network.lanes(), ofLanes, lane -> "the lane from " + ends(lane));
    list("/rates/", network.rates(), ofLanes, rate -> "the lanes from " + ends(rate));
    if (options.shortage() == Options.Shortage.FAIL) {
      all.add(new LiftableLimit("", 0, null, "meeting all demand (shortage: fail)"));
    }
  }

  private <S extends NetworkItem<S>> void list(
      String list, List<S> items, List<Field<?>> fields, Function<S, String> name) {
    for (int k = 0; k < items.size(); k++) {
      for (Field<?> field : fields) {
        Object value = items.get(k).get(field);
        if (value != null) {
          all.add(
              new LiftableLimit(
                  list,
                  k,
                  field,
                  "%s: %s for %s".formatted(field, value, name.apply(items.get(k)))));
        }
      }
    }
  }

  private static String ends(LaneItem<?> lane) {
    return Objects.requireNonNullElse(lane.get(Lane.FROM), "each supply")
        + " to "
        + Objects.requireNonNullElse(lane.get(Lane.TO), "each demand")
        + (lane.get(Lane.MODE) == null ? "" : " by " + lane.get(Lane.MODE));
  }

  /** The message is the reason if one is known, and else lists the limits. */
  ConflictingLimits find(@Nullable String reason) {
    boolean minimal = true;
    try {
      liftHalves(all);
    } catch (SolveStopped | ProgramSolver.Failure unfinished) {
      minimal = false;
    }
    List<LiftableLimit> conflict = all.stream().filter(limit -> !lifted.contains(limit)).toList();
    if (conflict.isEmpty()) {
      // With no limit left, shipping nothing is a plan. So the solver is wrong to find none.
      if (reason == null) {
        throw DesignAnswers.tooWide();
      }
      conflict = all;
    }
    String words = Listing.brief(conflict, LiftableLimit::words);
    return new ConflictingLimits(
        conflict.stream().map(LiftableLimit::pointer).toList(),
        reason != null
            ? reason
            : "With these supplies and lanes, no plan keeps all of these: %s. Relax %s."
                .formatted(words, minimal ? "one of them" : "some of them"));
  }

  private void liftHalves(List<LiftableLimit> some) {
    if (some.size() > 1) {
      lift(some.subList(0, some.size() / 2));
      lift(some.subList(some.size() / 2, some.size()));
    }
  }

  private void lift(List<LiftableLimit> some) {
    lifted.addAll(some);
    boolean needed = true;
    try {
      needed = !isInfeasible();
    } finally {
      if (needed) {
        some.forEach(lifted::remove);
      }
    }
    if (needed) {
      liftHalves(some);
    }
  }

  private boolean isInfeasible() {
    Network eased =
        network.toBuilder()
            .limits(eased("/limits/", network.limits()))
            .places(eased("/places/", network.places()))
            .lanes(eased("/lanes/", network.lanes()))
            .rates(eased("/rates/", network.rates()))
            .build();
    boolean servesAll =
        all.stream().anyMatch(limit -> limit.field() == null && !lifted.contains(limit));
    Design design = new Design(eased, options, context::stopIfDue);
    DesignProgram program =
        new DesignProgram(
            design,
            new DesignProgram.Aim(
                DesignProgram.Minimised.UNMET, servesAll ? design.residual() : null),
            context::stopIfDue);
    ProgramSolver.Report report =
        solver.solve(
            program.program(),
            new ProgramSolver.SearchSettings(context.remaining(), 1, null),
            ProgramSolver.Observer.until(context::mustStop));
    if (report.ending() == ProgramSolver.Ending.STOPPED && report.values() == null) {
      throw new SolveStopped();
    }
    return report.ending() == ProgramSolver.Ending.INFEASIBLE;
  }

  private <S extends NetworkItem<S>> List<S> eased(String list, List<S> items) {
    List<S> eased = new ArrayList<>(items);
    for (LiftableLimit limit : lifted) {
      Field<?> field = limit.field();
      if (field != null && limit.list().equals(list)) {
        eased.set(limit.position(), without(eased.get(limit.position()), field));
      }
    }
    return eased;
  }

  /** A place keeps its right to hold stock, and a limit without a capacity has no mode. */
  private static <S extends NetworkItem<S>> S without(S item, Field<?> field) {
    if (field == Site.STORAGE) {
      return item.with(Site.STORAGE, null).with(Site.HOLDING_COST, Trapezoid.ZERO);
    }
    return field == SharedLimit.CAPACITY
        ? item.with(field, null).with(SharedLimit.MODE, null)
        : item.with(field, null);
  }
}
