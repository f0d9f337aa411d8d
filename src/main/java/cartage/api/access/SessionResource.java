package cartage.api.access;

import cartage.api.http.Caller;
import io.smallrye.common.annotation.Blocking;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/**
 * Lets a browser carry a key in a cookie that scripts cannot read, so that links and downloads
 * work.
 */
@Path(SessionResource.PATH)
@Blocking
public final class SessionResource {
  static final String PATH = "/v1/session";
  static final String COOKIE = "cartage_key";

  /** Whom the service takes the caller for, and whether it has keys at all. */
  public record Session(String tenant, boolean keyed) {}

  private final Caller caller;

  SessionResource(Caller caller) {
    this.caller = caller;
  }

  @GET
  public Session get() {
    return new Session(caller.tenant(), caller.key().isPresent());
  }

  @POST
  public Session signIn(HttpServerRequest request) {
    caller.key().ifPresent(key -> request.response().addCookie(cookie(key, request)));
    return get();
  }

  @DELETE
  public void signOut(HttpServerRequest request) {
    request.response().addCookie(cookie("", request).setMaxAge(0));
  }

  /** Behind a proxy that ends TLS, only the page's origin shows that there is any. */
  private static Cookie cookie(String value, HttpServerRequest request) {
    return Cookie.cookie(COOKIE, value)
        .setPath("/")
        .setHttpOnly(true)
        .setSameSite(CookieSameSite.STRICT)
        .setSecure(
            request.isSSL() || String.valueOf(request.getHeader("Origin")).startsWith("https:"));
  }
}
