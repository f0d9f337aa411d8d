package cartage.jobs.access;

import java.util.regex.Pattern;

/** The names of tenants. A tenant needs no registering: it is whatever its keys say. */
public final class Tenants {
  public static final String NAME_RULE =
      "Use up to 40 small letters, digits and hyphens, starting with a letter or digit.";

  /** A name ends a topic's name, and Kafka confuses dots with underscores there. */
  private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]{0,39}");

  private Tenants() {}

  public static boolean isName(String text) {
    return NAME.matcher(text).matches();
  }
}
