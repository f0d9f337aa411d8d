package cartage.console;

import cartage.api.body.Body;
import cartage.api.body.BodyReceiver;
import cartage.api.http.Caller;
import cartage.api.reply.ReplyBody;
import cartage.api.reply.ReplySource;
import cartage.format.ParsedRequest;
import cartage.format.cell.TypedCell;
import cartage.format.input.InputException;
import cartage.format.input.InvalidValueException;
import cartage.format.input.Limits;
import cartage.format.json.RequestWriter;
import cartage.jobs.Settings;
import cartage.jobs.submit.JobIntake;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Reads files and typed cells for the editor, which knows only JSON. It is no part of the API. */
@Path("/console/editor")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public final class EditorResource {
  /** The editor sends a large paste in several parts. */
  private static final int MAX_CELL_BYTES = 1 << 20;

  /** A draft is made in memory, and the editor takes no more JSON than this. */
  private static final int MAX_DRAFT_BYTES = 32 << 20;

  /** A cell's value as the text of its JSON, so that it keeps every digit, or why it has none. */
  public record CellReading(@Nullable String json, @Nullable String fault) {}

  private final Caller caller;
  private final BodyReceiver bodies;
  private final JobIntake intake;
  private final Limits limits;

  EditorResource(Caller caller, BodyReceiver bodies, JobIntake intake, Settings settings) {
    this.caller = caller;
    this.bodies = bodies;
    this.intake = intake;
    this.limits = settings.limits().forReaders();
  }

  /** Takes what {@code POST /v1/jobs} takes, and answers with the request that it would store. */
  @POST
  @Path("request")
  public Response request(InputStream in) {
    try (Body body = bodies.receive(in)) {
      ReplySource request =
          out -> intake.inspect(body.uploads(), body.parameters(), read -> writeAll(read, out));
      return Response.ok(ReplyBody.start(request), MediaType.APPLICATION_JSON).build();
    }
  }

  /** As {@link #request}, for sheets whose bad cells the editor is to mark. */
  @POST
  @Path("draft")
  public byte[] draft(InputStream in) {
    try (Body body = bodies.receive(in)) {
      if (body.uploads().stream().mapToLong(each -> each.content().size()).sum()
          > MAX_DRAFT_BYTES) {
        throw InputException.tooLarge(
            "",
            "The files have over 32 MiB, which is too much for the editor. Change them instead.");
      }
      return intake
          .draft(body.uploads(), body.parameters())
          .orElseThrow(
              () ->
                  InputException.invalid(
                      "",
                      "A bad cell goes into another figure, so the editor would have no cell to mark. Put it right in the file."));
    }
  }

  /** Takes the text of a cell on each line. */
  @POST
  @Path("cells/{content:VALUE|SUPPLY|FLAG}")
  public List<CellReading> cells(@RestPath TypedCell.Expected content, InputStream in)
      throws IOException {
    // Turns an unknown caller away.
    caller.tenant();
    byte[] lines = in.readNBytes(MAX_CELL_BYTES + 1);
    if (lines.length > MAX_CELL_BYTES) {
      throw InputException.tooLarge("", "The cells have over 1 MiB of text. Send fewer at a time.");
    }
    return new String(lines, StandardCharsets.UTF_8)
        .lines()
        .map(text -> read(text, content))
        .toList();
  }

  private CellReading read(String text, TypedCell.Expected content) {
    try {
      return new CellReading(TypedCell.toJson(text, content, limits), null);
    } catch (InvalidValueException bad) {
      return new CellReading(null, bad.getMessage());
    }
  }

  /** Returns false, for there is no more to write. */
  private static boolean writeAll(ParsedRequest read, OutputStream out) {
    try {
      RequestWriter.write(read.request(), out);
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
