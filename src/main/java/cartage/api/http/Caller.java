package cartage.api.http;

import jakarta.enterprise.context.RequestScoped;

/** Who is making the present request. Every query is limited to this tenant. */
@RequestScoped
public class Caller {
  /** The tenant of a service that has no API keys. */
  public static final String DEFAULT_TENANT = "default";

  private String tenant = DEFAULT_TENANT;

  public String tenant() {
    return tenant;
  }

  public void actAs(String authenticatedTenant) {
    tenant = authenticatedTenant;
  }
}
