package cartage.format.json;

import cartage.format.input.InputException;
import cartage.problem.Request;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One entry of a batch, and where it lies among the bytes of {@link JsonText#asUtf8}. */
public sealed interface BatchItem {
  /** From 0. Blank lines have none. */
  int index();

  long start();

  /** One past the entry's last byte. */
  long end();

  /** A request that passed every check. */
  record Valid(int index, long start, long end, Request request) implements BatchItem {}

  /**
   * An entry that is no valid request.
   *
   * @param name its name, if that was read before the reading had to stop
   * @param labels likewise
   * @param refusal its faults, whose pointers start with the index
   */
  record Refused(
      int index,
      long start,
      long end,
      @Nullable String name,
      Map<String, String> labels,
      InputException refusal)
      implements BatchItem {}
}
