package cartage.console;

import cartage.api.body.Body;
import cartage.api.body.BodyReceiver;
import cartage.api.http.Caller;
import cartage.api.http.Parameters;
import cartage.api.reply.ReplyBody;
import cartage.api.reply.ReplySource;
import cartage.format.cell.Excerpt;
import cartage.format.input.BlockRole;
import cartage.format.input.InputException;
import cartage.format.json.RequestReader;
import cartage.jobs.Job;
import cartage.jobs.query.JobQueries;
import cartage.jobs.scenario.JobInputs;
import cartage.jobs.submit.JobIntake;
import cartage.problem.Fault;
import cartage.problem.result.Warning;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Tells the console's scripts how a problem was understood. It is no part of the API. */
@Path("/console/outlines")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public final class PreviewsResource {
  /** Opening a page must stay cheap, so a larger stored request is not read again. */
  private static final int MAX_STORED_BYTES = 2 << 20;

  /**
   * What was understood of an upload, or else its faults and the cells that they are about. Several
   * files that are problems by themselves are a batch, and have neither.
   */
  public record Preview(
      @Nullable Outline outline,
      List<Warning> warnings,
      List<Fault> faults,
      List<Excerpt> excerpts,
      List<BlockRole> blocks,
      boolean batch) {}

  private final Caller caller;
  private final BodyReceiver bodies;
  private final JobIntake intake;
  private final JobQueries jobs;
  private final JobInputs inputs;

  PreviewsResource(
      Caller caller, BodyReceiver bodies, JobIntake intake, JobQueries jobs, JobInputs inputs) {
    this.caller = caller;
    this.bodies = bodies;
    this.intake = intake;
    this.jobs = jobs;
    this.inputs = inputs;
  }

  /** Takes what {@code POST /v1/jobs} takes. */
  @POST
  public Preview ofUpload(InputStream in) {
    try (Body body = bodies.receive(in)) {
      return preview(body);
    }
  }

  /** No content if the request is too large, or was refused. */
  @GET
  @Path("{id}")
  public @Nullable Outline ofJob(@RestPath String id) throws IOException {
    Job job = jobs.get(caller.tenant(), Parameters.id("job", id));
    try (InputStream stored = inputs.openRequest(job)) {
      byte[] json = stored.readNBytes(MAX_STORED_BYTES + 1);
      return job.method() == null || json.length > MAX_STORED_BYTES
          ? null
          : Outline.of(RequestReader.readStored(json));
    }
  }

  /** The {@link Gazetteer} of a job's network. No content if the request was refused. */
  @GET
  @Path("{id}/places")
  public Response places(@RestPath String id) {
    Job job = jobs.get(caller.tenant(), Parameters.id("job", id));
    if (job.method() == null) {
      return Response.noContent().build();
    }
    ReplySource gazetteer =
        out -> {
          try (InputStream request = inputs.openRequest(job)) {
            Gazetteer.write(request, out);
          }
          return false;
        };
    return Response.ok(ReplyBody.start(gazetteer), MediaType.APPLICATION_JSON).build();
  }

  private Preview preview(Body body) {
    try {
      if (body.uploads().size() > 1 && !intake.areParts(body.uploads(), body.parameters())) {
        return new Preview(null, List.of(), List.of(), List.of(), List.of(), true);
      }
      return intake.inspect(
          body.uploads(),
          body.parameters(),
          read ->
              new Preview(
                  Outline.of(read.request()),
                  read.warnings(),
                  List.of(),
                  List.of(),
                  read.blocks(),
                  false));
    } catch (InputException refusal) {
      List<Fault> faults = refusal.faults();
      return new Preview(
          null,
          List.of(),
          faults,
          intake.inspectSheets(
              body.uploads(), body.parameters(), grids -> Excerpt.of(grids, faults)),
          refusal.blocks(),
          false);
    }
  }
}
