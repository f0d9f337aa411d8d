package cartage.jobs.query;

import cartage.jobs.Ids;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Which page of a list is wanted: up to {@code limit} items past the one with the id {@code after}.
 */
public record Paging(@Nullable UUID after, int limit, boolean newestFirst) {
  /** The id to start past. */
  UUID start() {
    if (after != null) {
      return after;
    }
    return newestFirst ? Ids.HIGHEST : Ids.LOWEST;
  }

  /** A condition on the parameter {@code :start}, and the order that goes with it. */
  String seek() {
    return (newestFirst ? "id < :start " : "id > :start ") + order();
  }

  String order() {
    return newestFirst ? "order by id desc" : "order by id";
  }

  /** One more than the limit, to learn whether the list goes on. */
  int rowsToFetch() {
    return limit + 1;
  }

  <T> Page<T> page(List<T> fetched, Function<T, UUID> id) {
    return fetched.size() > limit
        ? new Page<>(fetched.subList(0, limit), id.apply(fetched.get(limit - 1)))
        : new Page<>(fetched, null);
  }
}
