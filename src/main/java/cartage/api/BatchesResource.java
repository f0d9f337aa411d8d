package cartage.api;

import cartage.api.body.Body;
import cartage.api.body.BodyReceiver;
import cartage.api.http.Caller;
import cartage.api.http.HttpProblem;
import cartage.api.http.LongPolling;
import cartage.api.http.Parameters;
import cartage.jobs.Batch;
import cartage.jobs.control.JobControl;
import cartage.jobs.query.BatchQueries;
import cartage.jobs.submit.BatchIntake;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestResponse.StatusCode;
import org.jspecify.annotations.Nullable;

/** Submitting, finding and controlling batches. */
@Path("/v1/batches")
@Blocking
public final class BatchesResource {
  private final Caller caller;
  private final BodyReceiver bodies;
  private final BatchIntake intake;
  private final BatchQueries batches;
  private final ObjectMapper mapper;
  private final JobControl control;
  private final LongPolling longPolling;

  BatchesResource(
      Caller caller,
      BodyReceiver bodies,
      BatchIntake intake,
      BatchQueries batches,
      ObjectMapper mapper,
      JobControl control,
      LongPolling longPolling) {
    this.caller = caller;
    this.bodies = bodies;
    this.intake = intake;
    this.batches = batches;
    this.mapper = mapper;
    this.control = control;
    this.longPolling = longPolling;
  }

  @POST
  public CompletionStage<RestResponse<Batch>> submit(
      @RestQuery @Nullable String wait, @RestQuery @Nullable String onInvalid, InputStream in) {
    Duration timeout = Parameters.waitTime(wait);
    BatchIntake.OnInvalid policy = Parameters.onInvalid(onInvalid);
    try (Body body = bodies.receiveBatch(in)) {
      return longPolling
          .forBatch(caller.tenant(), store(body, policy), timeout)
          .thenApply(AcceptedResponse::batch);
    }
  }

  @GET
  public Response list(
      @RestQuery @Nullable String after,
      @RestQuery @Nullable String limit,
      @RestQuery @Nullable String order) {
    String tenant = caller.tenant();
    return ListReply.of(
        part -> batches.page(tenant, part), Parameters.paging(after, limit, order), mapper);
  }

  @GET
  @Path("{id}")
  public CompletionStage<Batch> get(@RestPath String id, @RestQuery @Nullable String wait) {
    return longPolling.forBatch(
        caller.tenant(), Parameters.id("batch", id), Parameters.waitTime(wait));
  }

  @POST
  @Path("{id}/cancel")
  public Batch cancel(@RestPath String id) {
    UUID batchId = Parameters.id("batch", id);
    control.cancelBatch(caller.tenant(), batchId);
    return batches.get(caller.tenant(), batchId);
  }

  @POST
  @Path("{id}/retry")
  public CompletionStage<RestResponse<Batch>> retry(
      @RestPath String id, @RestQuery @Nullable String wait) {
    UUID batchId = Parameters.id("batch", id);
    Duration timeout = Parameters.waitTime(wait);
    control.retryBatch(caller.tenant(), batchId);
    return longPolling
        .forBatch(caller.tenant(), batchId, timeout)
        .thenApply(AcceptedResponse::batch);
  }

  @DELETE
  @Path("{id}")
  public void delete(@RestPath String id) {
    control.deleteBatch(caller.tenant(), Parameters.id("batch", id));
  }

  private UUID store(Body body, BatchIntake.OnInvalid policy) {
    if (body.uploads().size() > 1 || body.only().isTable()) {
      return intake.submitFiles(body.submitter(), body.uploads(), body.parameters(), policy);
    }
    if (!body.parameters().isEmpty()) {
      throw new HttpProblem(
          StatusCode.BAD_REQUEST,
          "A batch of JSON takes only the parameters wait and onInvalid, not %s. Put options in each item."
              .formatted(String.join(", ", body.parameters().keySet())));
    }
    return intake.submit(body.submitter(), body.only(), policy);
  }
}
