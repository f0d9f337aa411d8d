package cartage.engine.model.search;

import cartage.engine.model.Blockage;
import cartage.engine.model.stage.Schedule;
import cartage.engine.model.stage.StagedModel;
import cartage.engine.network.Network;
import cartage.engine.network.Stopped;
import cartage.engine.network.Trace;
import cartage.engine.simplex.Basis;
import cartage.engine.simplex.NetworkSimplex;
import cartage.engine.simplex.Solution;
import cartage.engine.verify.Audit;
import cartage.engine.verify.Criterion;
import cartage.engine.verify.Witness;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The valid plans of a model, and the way to the best of them. Any solve may throw {@link Stopped}.
 */
public final class Search {
  private final StagedModel model;
  private final Layout layout;
  private final Audit audit;
  private final Region valid;
  private final Blockage starved;
  private Supplier<Schedule> incumbent;

  Search(
      StagedModel model,
      Layout layout,
      Audit audit,
      Region valid,
      Blockage starved,
      Schedule start) {
    this.model = model;
    this.layout = layout;
    this.audit = audit;
    this.valid = valid;
    this.starved = starved;
    this.incumbent = () -> start;
  }

  public StagedModel model() {
    return model;
  }

  public Audit audit() {
    return audit;
  }

  /** The plans that keep every limit and leave no more unmet than they must. */
  public Region valid() {
    return valid;
  }

  /** Why demand is left unmet, if it is. */
  public Blockage starved() {
    return starved;
  }

  /** Starts from a basis if one is given, and labels the steps with their stages. */
  public Optimum minimise(Region region, Criterion criterion, @Nullable Basis start, Trace trace) {
    Network network = Tariffs.priced(region.network(), criterion, model, layout, trace);
    Trace labelled = layout.labelling(trace);
    Solution solution =
        start == null
            ? NetworkSimplex.solve(network, labelled)
            : NetworkSimplex.solve(network, start, labelled);
    return new Optimum(layout, region, criterion, network, solution);
  }

  /** Breaks an optimum's ties by each criterion in turn, without telling of the steps. */
  public Optimum then(Optimum first, List<? extends Criterion> criteria, Trace trace) {
    Optimum last = first;
    for (Criterion criterion : criteria) {
      trace.stopIfDue();
      last = minimise(last.ties(), criterion, last.basis(), trace.silent());
    }
    return last;
  }

  /** Hands an optimum, and each one that led to it, to the verifier. */
  public Optimum confirmed(Optimum optimum) {
    audit.confirm(new Witness(model.shipments(optimum.schedule(), 0), optimum.proof()));
    return optimum;
  }

  /** Sets the plan to answer with if the search is stopped. */
  public void keep(Supplier<Schedule> plan) {
    incumbent = plan;
  }

  public Schedule incumbent() {
    return incumbent.get();
  }
}
