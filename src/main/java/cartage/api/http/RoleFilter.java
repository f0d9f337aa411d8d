package cartage.api.http;

import cartage.jobs.Settings;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestResponse.StatusCode;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Keeps a worker from answering anything but Quarkus's own {@code /q} routes, which are not
 * resources.
 */
final class RoleFilter {
  private final boolean servesApi;

  RoleFilter(Settings settings) {
    this.servesApi = settings.role().servesApi();
  }

  @ServerRequestFilter(preMatching = true)
  public Optional<Response> refuseOnWorkers() {
    return servesApi
        ? Optional.empty()
        : Optional.of(
            new HttpProblem(
                    StatusCode.NOT_FOUND,
                    "This process is a worker. Ask one whose role is api or all.")
                .toResponse());
  }
}
