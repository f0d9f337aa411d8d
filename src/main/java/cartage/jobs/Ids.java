package cartage.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.hibernate.id.uuid.UuidVersion7Strategy;

/**
 * Makes ids that rise with time, so that new rows share index pages and an id is a key to page by.
 */
public final class Ids {
  /** Below every id in PostgreSQL's order, which is unsigned. */
  public static final UUID LOWEST = new UUID(0, 0);

  public static final UUID HIGHEST = new UUID(-1, -1);

  private Ids() {}

  /** A version 7 UUID above every earlier one of this process. */
  public static UUID next() {
    return UuidVersion7Strategy.INSTANCE.generateUuid(null);
  }

  /** The ids in their order, cut into groups of at most this size. */
  public static <T> List<List<T>> inGroups(List<T> ids, int size) {
    List<List<T>> groups = new ArrayList<>();
    for (int from = 0; from < ids.size(); from += size) {
      groups.add(ids.subList(from, Math.min(ids.size(), from + size)));
    }
    return groups;
  }
}
