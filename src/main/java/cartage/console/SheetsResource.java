package cartage.console;

import cartage.api.body.Body;
import cartage.api.body.BodyReceiver;
import cartage.console.SheetsPreview.ReadOutcome;
import cartage.format.RequestFiles;
import cartage.format.cell.FileOptions;
import cartage.format.cell.RoleChoice;
import cartage.format.input.InputException;
import cartage.format.input.InputFaults;
import cartage.jobs.submit.JobIntake;
import cartage.problem.Fault;
import cartage.problem.result.Warning;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Shows the console's Import page the cells of files. It is no part of the API. */
@Path("/console/sheets")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public final class SheetsResource {
  private final BodyReceiver bodies;
  private final JobIntake intake;

  SheetsResource(BodyReceiver bodies, JobIntake intake) {
    this.bodies = bodies;
    this.intake = intake;
  }

  /** Takes what {@code POST /v1/jobs} takes. */
  @POST
  public SheetsPreview preview(InputStream in) {
    try (Body body = bodies.receive(in)) {
      ReadOutcome read = read(body);
      // A fault in the options is among those of the reading.
      List<RoleChoice> mapping = FileOptions.of(body.parameters(), new InputFaults()).mapping();
      return intake.inspectSheets(
          body.uploads(), body.parameters(), grids -> SheetsPreview.of(read, mapping, grids));
    }
  }

  /** The entries of a mapping's file, in either of its forms, and of any options for roles. */
  @POST
  @Path("mapping")
  public List<RoleChoice> mapping(InputStream in) {
    try (Body body = bodies.receive(in)) {
      byte[] file = body.only().content().head(RequestFiles.MAX_MAPPING_BYTES);
      Map<String, String> parameters = new HashMap<>(body.parameters());
      parameters.putIfAbsent(FileOptions.MAPPING.name(), new String(file, StandardCharsets.UTF_8));
      InputFaults faults = new InputFaults();
      List<RoleChoice> entries = FileOptions.of(parameters, faults).mapping();
      faults.refuseIfAny();
      return entries;
    }
  }

  private ReadOutcome read(Body body) {
    try {
      return intake.inspect(
          body.uploads(),
          body.parameters(),
          read ->
              new ReadOutcome(
                  Outline.of(read.request()),
                  read.blocks(),
                  List.of(),
                  read.warnings().stream().map(Warning::message).toList()));
    } catch (InputException refusal) {
      return new ReadOutcome(
          null, refusal.blocks(), refusal.faults().stream().map(Fault::detail).toList(), List.of());
    }
  }
}
