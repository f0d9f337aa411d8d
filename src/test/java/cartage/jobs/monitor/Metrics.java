package cartage.jobs.monitor;

import cartage.api.Client;
import java.util.stream.Stream;

/** Reads a service's metrics as Prometheus does. */
public final class Metrics {
  private Metrics() {}

  /** The sum of the series of that name that have all the labels, each written as {@code a="b"}. */
  public static double read(Client client, String name, String... labels) {
    return client
        .get("/q/metrics")
        .expect(200)
        .text()
        .lines()
        .filter(line -> line.startsWith(name + "{") || line.startsWith(name + " "))
        .filter(line -> Stream.of(labels).allMatch(line::contains))
        .mapToDouble(line -> Double.parseDouble(line.replaceFirst("^\\w+(\\{.*})? (\\S+).*", "$2")))
        .sum();
  }
}
