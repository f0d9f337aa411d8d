package cartage.api.http;

import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Refuses a query parameter that its route would ignore: {@code DELETE ...?status=failed} must not
 * delete everything. A route with a body passes its parameters on, and checks them itself.
 */
final class QueryFilter {
  @ServerRequestFilter(priority = Priorities.USER + 1)
  public void refuseUnknown(ResourceInfo route, UriInfo uri) {
    if (uri.getQueryParameters().isEmpty() || !uri.getPath().startsWith("/v1/")) {
      return;
    }
    Method method = route.getResourceMethod();
    if (!List.of(method.getParameterTypes()).contains(InputStream.class)) {
      Parameters.refuseUnknown(
          uri,
          Arrays.stream(method.getParameters())
              .filter(parameter -> parameter.isAnnotationPresent(RestQuery.class))
              .map(Parameter::getName)
              .toArray(String[]::new));
    }
  }
}
