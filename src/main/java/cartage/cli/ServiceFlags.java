package cartage.cli;

import java.net.URI;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which service to talk to. */
final class ServiceFlags {
  private static final String DEFAULT_URL = "http://127.0.0.1:8080";

  @Option(
      names = "--url",
      paramLabel = "URL",
      description = "The service. Default: CARTAGE_URL, or " + DEFAULT_URL + ".")
  private @Nullable String url;

  @Option(
      names = "--retries",
      paramLabel = "N",
      defaultValue = "" + ServiceClient.DEFAULT_RETRIES,
      description = "How often to try again if it is away or busy. Default: ${DEFAULT-VALUE}.")
  private int retries;

  boolean namesAService() {
    return url != null;
  }

  ServiceClient connect(Terminal terminal) {
    if (retries < 0) {
      throw CommandFailure.usage("--retries is " + retries + ". Use 0 or more.");
    }
    String address = url == null ? terminal.variable("CARTAGE_URL", DEFAULT_URL) : url;
    if (!isWebAddress(address)) {
      throw CommandFailure.usage(
          "'%s' is not the address of a service. Give one like %s."
              .formatted(address, DEFAULT_URL));
    }
    return new ServiceClient(address.replaceFirst("/+$", ""), retries, terminal);
  }

  private static boolean isWebAddress(String address) {
    try {
      var uri = new URI(address);
      return address.matches("https?://[^?#]*") && uri.getHost() != null && uri.getPort() <= 65_535;
    } catch (URISyntaxException e) {
      return false;
    }
  }
}
