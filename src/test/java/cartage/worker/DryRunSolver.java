package cartage.worker;

import cartage.jobs.queue.Ticket;
import jakarta.inject.Singleton;
import java.util.function.Consumer;

/** The worker's way of solving a dry run's tickets, for tests in other packages. */
@Singleton
public final class DryRunSolver implements Consumer<Ticket> {
  private final Consumer<Ticket> solver;

  DryRunSolver(TimeSliceRunner slices) {
    this.solver = slices::rehearse;
  }

  @Override
  public void accept(Ticket ticket) {
    solver.accept(ticket);
  }
}
