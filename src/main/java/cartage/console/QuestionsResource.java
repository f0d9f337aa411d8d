package cartage.console;

import cartage.api.http.Caller;
import cartage.api.http.Parameters;
import cartage.engine.flow.Question;
import cartage.engine.size.NetworkSize;
import cartage.jobs.Job;
import cartage.jobs.memory.ParseMemoryLimiter;
import cartage.jobs.query.JobQueries;
import cartage.jobs.scenario.JobInputs;
import cartage.number.Rational;
import cartage.problem.Network;
import cartage.problem.Place;
import cartage.problem.Request;
import cartage.problem.step.Working;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Gives the console's Steps tab the questions that a step answers. It is no part of the API. */
@Path("/console/questions")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public final class QuestionsResource {
  /** Each question is a solve, with a sentence for every cell. */
  private static final int MAX_CELLS = 400;

  /** A {@link Question}, with its table under the names that a step has for them. */
  public record QuestionView(
      String prompt,
      List<String> sources,
      List<String> destinations,
      List<List<@Nullable Double>> cost,
      List<List<@Nullable Double>> quantity,
      List<Double> supplyLeft,
      List<Double> demandLeft,
      List<List<@Nullable VerdictView>> verdicts) {}

  /** What the rule makes of a cell. */
  public record VerdictView(String standing, String reason) {}

  private final Caller caller;
  private final JobQueries jobs;
  private final JobInputs inputs;
  private final ParseMemoryLimiter memory;

  QuestionsResource(Caller caller, JobQueries jobs, JobInputs inputs, ParseMemoryLimiter memory) {
    this.caller = caller;
    this.jobs = jobs;
    this.inputs = inputs;
    this.memory = memory;
  }

  /** None if the step chooses no cell by a textbook rule, or the table is too large. */
  @GET
  @Path("{id}/{step:\\d{1,9}}")
  public List<QuestionView> before(@RestPath String id, @RestPath long step) {
    Job job = jobs.get(caller.tenant(), Parameters.id("job", id)).requireSucceeded();
    return memory
        .withHeap(
            inputs.memoryOf(job),
            () ->
                Optional.of(inputs.request(job))
                    .filter(request -> request.options().method().usesTable())
                    .filter(request -> cells(request) <= MAX_CELLS)
                    .map(request -> Quiz.before(step, request)))
        .orElse(List.of())
        .stream()
        .map(QuestionsResource::view)
        .toList();
  }

  private static long cells(Request request) {
    if (request.instance() instanceof Network network) {
      NetworkSize size = new NetworkSize(network);
      return (long) size.sources() * size.destinations();
    }
    return (long) request.problem().sources().size() * request.problem().destinations().size();
  }

  private static QuestionView view(Question question) {
    Working.Tableau tableau = question.tableau();
    return new QuestionView(
        question.prompt(),
        question.headings().sources().stream().map(Place::name).toList(),
        question.headings().destinations().stream().map(Place::name).toList(),
        each(tableau.cost(), Rational::doubleValue),
        each(tableau.quantity(), Rational::doubleValue),
        tableau.supplyLeft().stream().map(Rational::doubleValue).toList(),
        tableau.demandLeft().stream().map(Rational::doubleValue).toList(),
        each(
            question.verdicts(),
            verdict -> new VerdictView(verdict.standing().id(), verdict.reason())));
  }

  private static <T, V> List<List<@Nullable V>> each(
      List<List<@Nullable T>> rows, Function<T, V> view) {
    List<List<@Nullable V>> views = new ArrayList<>();
    for (List<@Nullable T> row : rows) {
      List<@Nullable V> cells = new ArrayList<>();
      row.forEach(cell -> cells.add(cell == null ? null : view.apply(cell)));
      views.add(cells);
    }
    return views;
  }
}
