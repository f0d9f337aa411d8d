package cartage.api;

import cartage.api.body.Bodies;
import cartage.api.body.Body;
import cartage.jobs.Settings;
import cartage.jobs.submit.JobIntake;
import cartage.problem.Method;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;

/** The routes that take a problem without making one job of it, and the list of methods. */
@Path("/v1")
@Blocking
public final class ProblemsResource {
  /** A method, and the largest problem that it takes. */
  public record MethodEntry(
      String name, String family, String summary, boolean takesStart, long maxLanes) {}

  /** Every method. */
  public record Methods(List<MethodEntry> items) {}

  private final Bodies bodies;
  private final JobIntake intake;

  private final int mostLanes;

  ProblemsResource(Bodies bodies, JobIntake intake, Settings settings) {

    this.bodies = bodies;
    this.intake = intake;

    this.mostLanes = settings.limits().lanes();
  }

  @POST
  @Path("validate")
  public JobIntake.Checked validate(InputStream in) {
    try (Body body = bodies.receive(in)) {
      return intake.validate(body.only(), body.parameters());
    }
  }

  @GET
  @Path("methods")
  public Methods methods() {
    return new Methods(
        Arrays.stream(Method.values())
            .map(
                method ->
                    new MethodEntry(
                        method.id(),
                        method.family().id(),
                        method.summary(),
                        method.takesStart(),
                        mostLanes))
            .toList());
  }
}
