package cartage.api;

import cartage.api.body.Body;
import cartage.api.body.BodyReceiver;
import cartage.api.http.Caller;
import cartage.api.http.HttpProblem;
import cartage.api.http.LongPolling;
import cartage.api.http.Parameters;
import cartage.jobs.Batch;
import cartage.jobs.Job;
import cartage.jobs.control.JobControl;
import cartage.jobs.query.JobFilter;
import cartage.jobs.query.JobQueries;
import cartage.jobs.submit.BatchIntake;
import cartage.jobs.submit.JobIntake;
import cartage.jobs.submit.ScenarioIntake;
import cartage.jobs.submit.WhatIfIntake;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestResponse.StatusCode;
import org.jspecify.annotations.Nullable;

/** Submitting, finding and controlling jobs. */
@Path("/v1/jobs")
@Blocking
public final class JobsResource {
  private final Caller caller;
  private final BodyReceiver bodies;
  private final JobIntake intake;
  private final WhatIfIntake whatIfs;
  private final ScenarioIntake scenarios;
  private final JobQueries jobs;
  private final JobControl control;
  private final LongPolling longPolling;
  private final ObjectMapper mapper;

  JobsResource(
      Caller caller,
      BodyReceiver bodies,
      JobIntake intake,
      WhatIfIntake whatIfs,
      ScenarioIntake scenarios,
      JobQueries jobs,
      JobControl control,
      LongPolling longPolling,
      ObjectMapper mapper) {
    this.caller = caller;
    this.bodies = bodies;
    this.intake = intake;
    this.whatIfs = whatIfs;
    this.scenarios = scenarios;
    this.jobs = jobs;
    this.control = control;
    this.longPolling = longPolling;
    this.mapper = mapper;
  }

  @POST
  public CompletionStage<RestResponse<Job>> submit(
      @RestQuery @Nullable String wait, InputStream in) {
    Duration timeout = Parameters.waitTime(wait);
    try (Body body = bodies.receive(in)) {
      UUID id = intake.submit(body.submitter(), body.uploads(), body.parameters());
      return longPolling.forJob(caller.tenant(), id, timeout).thenApply(AcceptedResponse::job);
    }
  }

  @POST
  @Path("{id}/what-if")
  public CompletionStage<RestResponse<Job>> whatIf(
      @RestPath String id, @RestQuery @Nullable String wait, UriInfo uri, InputStream in) {
    Parameters.refuseUnknown(uri, "wait");
    Duration timeout = Parameters.waitTime(wait);
    try (Body body = bodies.receive(in)) {
      UUID child =
          whatIfs.submit(body.submitter(), Parameters.id("job", id), body.only().content());
      return longPolling.forJob(caller.tenant(), child, timeout).thenApply(AcceptedResponse::job);
    }
  }

  @POST
  @Path("{id}/scenarios")
  public CompletionStage<RestResponse<Batch>> scenarios(
      @RestPath String id,
      @RestQuery @Nullable String wait,
      @RestQuery @Nullable String onInvalid,
      UriInfo uri,
      InputStream in) {
    Parameters.refuseUnknown(uri, "wait", "onInvalid");
    Duration timeout = Parameters.waitTime(wait);
    BatchIntake.OnInvalid policy = Parameters.onInvalid(onInvalid);
    try (Body body = bodies.receiveBatch(in)) {
      if (!body.parameters().isEmpty()) {
        throw new HttpProblem(
            StatusCode.BAD_REQUEST,
            "Scenarios take no form fields, such as %s. Put them in the JSON."
                .formatted(String.join(", ", body.parameters().keySet())));
      }
      UUID batch =
          scenarios.submit(body.submitter(), Parameters.id("job", id), body.only(), policy);
      return longPolling
          .forBatch(caller.tenant(), batch, timeout)
          .thenApply(AcceptedResponse::batch);
    }
  }

  @GET
  public Response list(
      @RestQuery List<String> status,
      @RestQuery List<String> outcome,
      @RestQuery @Nullable String shortage,
      @RestQuery @Nullable String batch,
      @RestQuery List<String> label,
      @RestQuery @Nullable String name,
      @RestQuery @Nullable String nameContains,
      @RestQuery @Nullable String submittedAfter,
      @RestQuery @Nullable String submittedBefore,
      @RestQuery @Nullable String finishedAfter,
      @RestQuery @Nullable String finishedBefore,
      @RestQuery @Nullable String after,
      @RestQuery @Nullable String limit,
      @RestQuery @Nullable String order) {
    JobFilter filter =
        new JobFilter(
            FilterParameters.standing(status, outcome, shortage),
            Parameters.optionalId("batch", batch),
            FilterParameters.labels(label),
            Parameters.text("name", name),
            Parameters.text("nameContains", nameContains),
            FilterParameters.interval("submitted", submittedAfter, submittedBefore),
            FilterParameters.interval("finished", finishedAfter, finishedBefore));
    String tenant = caller.tenant();
    return ListReply.of(
        part -> jobs.page(tenant, filter, part), Parameters.paging(after, limit, order), mapper);
  }

  @GET
  @Path("{id}")
  public CompletionStage<Job> get(@RestPath String id, @RestQuery @Nullable String wait) {
    return longPolling.forJob(caller.tenant(), Parameters.id("job", id), Parameters.waitTime(wait));
  }

  @POST
  @Path("{id}/cancel")
  public Job cancel(@RestPath String id) {
    UUID jobId = Parameters.id("job", id);
    control.cancelJob(caller.tenant(), jobId);
    return jobs.get(caller.tenant(), jobId);
  }

  @POST
  @Path("{id}/retry")
  public CompletionStage<RestResponse<Job>> retry(
      @RestPath String id, @RestQuery @Nullable String wait) {
    UUID jobId = Parameters.id("job", id);
    Duration timeout = Parameters.waitTime(wait);
    control.retryJob(caller.tenant(), jobId);
    return longPolling.forJob(caller.tenant(), jobId, timeout).thenApply(AcceptedResponse::job);
  }

  @DELETE
  @Path("{id}")
  public void delete(@RestPath String id) {
    control.deleteJob(caller.tenant(), Parameters.id("job", id));
  }
}
