package cartage.console;

import cartage.api.http.Caller;
import cartage.api.http.HttpProblem;
import cartage.api.http.Parameters;
import cartage.api.http.ProblemMapper;
import cartage.console.Pages.View;
import cartage.jobs.Batch;
import cartage.jobs.Job;
import cartage.jobs.query.BatchQueries;
import cartage.jobs.query.JobQueries;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse.StatusCode;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** The console's pages. */
@Path("/")
@Blocking
public final class PagesResource {
  private static final Map<String, String> BATCH_NAMES =
      Map.of(
          Batch.COMPARISON,
          "Methods compared",
          Batch.SCENARIOS,
          "What-ifs",
          Batch.SAMPLES,
          "Random draws");

  private final Pages pages;
  private final Caller caller;
  private final JobQueries jobs;
  private final BatchQueries batches;
  private final ProblemMapper problems;

  PagesResource(
      Pages pages, Caller caller, JobQueries jobs, BatchQueries batches, ProblemMapper problems) {
    this.problems = problems;
    this.pages = pages;
    this.caller = caller;
    this.jobs = jobs;
    this.batches = batches;
  }

  @GET
  public Response start() {
    return pages.show(() -> new View("start", FormField.GROUPS));
  }

  @GET
  @Path("console/edit")
  public Response edit() {
    return pages.show(() -> new View("edit", FormField.GROUPS));
  }

  @GET
  @Path("console/import")
  public Response importing() {
    return pages.show(() -> new View("import", ImportForm.DATA));
  }

  @GET
  @Path("console/jobs")
  public Response jobs() {
    return pages.show(() -> new View("jobs"));
  }

  @GET
  @Path("console/jobs/{id}")
  public Response result(@RestPath String id) {
    return pages.show(() -> job(id, "result"));
  }

  @GET
  @Path("console/jobs/{id}/steps")
  public Response steps(@RestPath String id) {
    return pages.show(() -> job(id, "steps"));
  }

  @GET
  @Path("console/jobs/{id}/problem")
  public Response problem(@RestPath String id) {
    return pages.show(() -> job(id, "problem"));
  }

  @GET
  @Path("console/jobs/{id}/compare")
  public Response compare(@RestPath String id) {
    return pages.show(() -> job(id, "compare"));
  }

  @GET
  @Path("console/batches")
  public Response batches() {
    return pages.show(() -> new View("batches"));
  }

  @GET
  @Path("console/batches/{id}")
  public Response batch(@RestPath String id) {
    return pages.show(
        () -> {
          Batch batch = batches.get(caller.tenant(), Parameters.id("batch", id));
          return new View(
              "batch",
              Map.of(
                  "id", batch.id(),
                  "name", BATCH_NAMES.getOrDefault(batch.kind(), "Batch"),
                  "comparison", batch.kind().equals(Batch.COMPARISON)));
        });
  }

  @GET
  @Path("console/manual/{name:[a-z-]+}")
  public Response manual(@RestPath String name) {
    return pages.show(
        () -> {
          Manual.ManualPage page =
              Manual.page(name)
                  .orElseThrow(
                      () ->
                          new HttpProblem(
                              StatusCode.NOT_FOUND, "The manual has no page " + name + "."));
          return new View("manual", Map.of("title", page.title(), "html", page.html()));
        });
  }

  /** Someone who asked for a page is refused with a page. */
  @ServerExceptionMapper
  public Response refusal(RuntimeException failure) {
    return pages.refuse((HttpProblem.ProblemDetails) problems.toResponse(failure).getEntity());
  }

  private View job(String id, String tab) {
    Job job = jobs.get(caller.tenant(), Parameters.id("job", id));
    String name = Objects.requireNonNullElse(job.name(), "Unnamed job");
    return new View("job", Map.of("id", job.id(), "name", name, "tab", tab));
  }
}
