package cartage.jobs;

import java.util.UUID;
import org.hibernate.id.uuid.UuidVersion7Strategy;

/**
 * Makes ids that rise with time, so that new rows share index pages and an id is a key to page by.
 */
public final class Ids {
  private Ids() {}

  /** A version 7 UUID above every earlier one of this process. */
  public static UUID next() {
    return UuidVersion7Strategy.INSTANCE.generateUuid(null);
  }
}
