package cartage.api.http;

import cartage.cache.TemporaryFileException;
import cartage.format.input.InputException;
import cartage.jobs.Ids;
import cartage.jobs.JobException;
import cartage.jobs.sql.Outage;
import cartage.jobs.sql.Outages;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.Optional;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.RestResponse.StatusCode;

/** Turns every failure into a problem document. */
@Provider
@Singleton
public final class ProblemMapper implements ExceptionMapper<Throwable> {
  private static final Logger LOG = Logger.getLogger(ProblemMapper.class);
  private static final int UNPROCESSABLE = 422;

  private final Outages outages;

  ProblemMapper(Outages outages) {
    this.outages = outages;
  }

  @Override
  public Response toResponse(Throwable failure) {
    return problemOf(failure).toResponse();
  }

  private HttpProblem problemOf(Throwable failure) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof HttpProblem problem) {
      return problem;
    } else if (failure instanceof InputException input) {
      return new HttpProblem(statusOf(input), message, input.faults(), input.blocks());
    } else if (failure instanceof JobException job) {
      var problem = new HttpProblem(statusOf(job), message);
      return job.reason().isTransient() ? problem.worthRetrying() : problem;
    } else if (failure instanceof WebApplicationException web) {
      return new HttpProblem(
          web.getResponse().getStatus(),
          message + ". /q/openapi lists the routes and what they take.");
    }
    Optional<Outage> outage = outages.behind(failure);
    if (outage.isPresent()) {
      return new HttpProblem(
          StatusCode.SERVICE_UNAVAILABLE,
          outage.get().sentence()
              + " Try again shortly; with an Idempotency-Key that is always safe.");
    }
    Optional<TemporaryFileException> folder = TemporaryFileException.behind(failure);
    if (folder.isPresent()) {
      LOG.warn(folder.get().getMessage());
      return new HttpProblem(
          StatusCode.SERVICE_UNAVAILABLE,
          folder.get().getMessage() + " Nothing was stored. Try again later.");
    }
    UUID incident = Ids.next();
    LOG.errorf(failure, "Incident %s", incident);
    return new HttpProblem(
        StatusCode.INTERNAL_SERVER_ERROR,
        "The server met an error of its own. Its log has it as incident " + incident + ".");
  }

  private static int statusOf(InputException refusal) {
    return switch (refusal.kind()) {
      case MALFORMED -> StatusCode.BAD_REQUEST;
      case TOO_LARGE -> StatusCode.PAYLOAD_TOO_LARGE;
      case INVALID -> UNPROCESSABLE;
    };
  }

  private static int statusOf(JobException refusal) {
    return switch (refusal.reason()) {
      case NOT_FOUND -> StatusCode.NOT_FOUND;
      case WRONG_STATUS -> StatusCode.CONFLICT;
      case BAD_CURSOR -> StatusCode.BAD_REQUEST;
      case KEY_REUSED -> UNPROCESSABLE;
      case TOO_LARGE -> StatusCode.PAYLOAD_TOO_LARGE;
      case QUEUE_FULL, OVER_QUOTA -> StatusCode.TOO_MANY_REQUESTS;
      case BUSY -> StatusCode.SERVICE_UNAVAILABLE;
    };
  }
}
