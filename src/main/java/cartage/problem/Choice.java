package cartage.problem;

import java.util.Locale;

/** An enum whose constants are written in requests and results as lower-case words with hyphens. */
public interface Choice {
  String name();

  /** {@code NETWORK_SIMPLEX} is {@code network-simplex}. */
  default String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
