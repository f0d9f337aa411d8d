package cartage.api.body;

import cartage.api.http.Caller;
import cartage.api.http.HttpProblem;
import cartage.jobs.Settings;
import cartage.jobs.memory.Content;
import cartage.jobs.memory.Spool;
import cartage.jobs.submit.IdempotencyKey;
import cartage.jobs.submit.Submitter;
import cartage.jobs.submit.Upload;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.RestResponse.StatusCode;
import org.jspecify.annotations.Nullable;

/**
 * Receives the body of the present request. All of it is spooled before any of it is stored, so a
 * client that is slow or goes away holds no transaction and leaves nothing behind.
 */
@RequestScoped
public class BodyReceiver {
  private static final String IDEMPOTENCY_KEY = "Idempotency-Key";
  private static final Pattern KEY_FORM = Pattern.compile("[ -~]{1,255}");
  private static final Set<String> ENCODINGS = Set.of("identity", "gzip", "x-gzip");

  private final HttpHeaders headers;
  private final UriInfo uri;
  private final Caller caller;
  private final long limit;

  BodyReceiver(HttpHeaders headers, UriInfo uri, Caller caller, Settings settings) {
    this.headers = headers;
    this.uri = uri;
    this.caller = caller;
    this.limit = settings.limits().bodySize().asLongValue();
  }

  /** Reads the body to its end. */
  public Body receive(InputStream in) {
    return receive(in, Map.of());
  }

  /** The body of a batch, whose route reads {@code onInvalid} itself. */
  public Body receiveBatch(InputStream in) {
    return receive(in, Map.of("onInvalid", "refuse"));
  }

  /** The route's own query parameters, given with their defaults, are not passed on. */
  private Body receive(InputStream in, Map<String, String> ownParameters) {
    // Turns an unknown caller away before any of the body is spooled.
    String tenant = caller.tenant();
    String key = idempotencyKey();
    Spool spool = new Spool();
    try {
      Map<String, String> parameters = new TreeMap<>();
      uri.getQueryParameters()
          .forEach(
              (name, values) ->
                  values.forEach(value -> MultipartForm.put(parameters, name, value)));
      List<Upload> uploads = uploads(in, spool, parameters);
      parameters.remove("wait");
      ownParameters.forEach(parameters::remove);
      List<Content> contents = uploads.stream().map(Upload::content).toList();
      Submitter submitter =
          new Submitter(
              tenant,
              key == null
                  ? null
                  : IdempotencyKey.of(key, uri.getPath(), parameters, contents).storedBare());
      parameters.keySet().removeAll(ownParameters.keySet());
      return new Body(uploads, parameters, submitter, spool);
    } catch (RuntimeException e) {
      spool.close();
      throw e;
    }
  }

  private List<Upload> uploads(InputStream in, Spool spool, Map<String, String> parameters) {
    checkEncoding();
    BodySpooler spooler = new BodySpooler(spool, limit);
    Content body = spooler.expand(spooler.receive(in, declaredLength()));
    String type = headers.getHeaderString(HttpHeaders.CONTENT_TYPE);
    if (type == null || !type.toLowerCase(Locale.ROOT).startsWith(MediaType.MULTIPART_FORM_DATA)) {
      return List.of(new Upload(body, type, null));
    }
    return MultipartForm.read(body, type, spool, parameters).stream()
        .map(file -> new Upload(spooler.expand(file.content()), file.mediaType(), file.fileName()))
        .toList();
  }

  /** The server has already refused a length that is not a number. */
  private long declaredLength() {
    String length = headers.getHeaderString(HttpHeaders.CONTENT_LENGTH);
    return length == null ? 0 : Long.parseLong(length.strip());
  }

  private void checkEncoding() {
    String encoding = headers.getHeaderString(HttpHeaders.CONTENT_ENCODING);
    if (encoding != null && !ENCODINGS.contains(encoding.toLowerCase(Locale.ROOT))) {
      throw new HttpProblem(
          StatusCode.UNSUPPORTED_MEDIA_TYPE,
          "The Content-Encoding is \"%s\". Use gzip, or none.".formatted(encoding));
    }
  }

  private @Nullable String idempotencyKey() {
    String key = headers.getHeaderString(IDEMPOTENCY_KEY);
    if (key != null && !KEY_FORM.matcher(IdempotencyKey.bare(key)).matches()) {
      throw new HttpProblem(
          StatusCode.BAD_REQUEST,
          "The Idempotency-Key must be 1 to 255 printable ASCII characters. A random UUID will do.");
    }
    return key;
  }
}
