package cartage.problem;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** The sources or the destinations of a problem. Default names are made when asked for. */
public final class Places extends AbstractList<Place> implements RandomAccess {
  private final int size;
  private final IntFunction<String> names;

  private Places(int size, IntFunction<String> names) {
    this.size = size;
    this.names = names;
  }

  public static Places named(List<String> names) {
    return new Places(names.size(), List.copyOf(names)::get);
  }

  /** Each name is made when it is asked for. */
  public static Places named(int count, IntFunction<String> names) {
    return new Places(count, names);
  }

  /** S1, S2 and so on. */
  public static Places defaultSources(int count) {
    return new Places(count, index -> "S" + (index + 1));
  }

  /** D1, D2 and so on. */
  public static Places defaultDestinations(int count) {
    return new Places(count, index -> "D" + (index + 1));
  }

  @Override
  public Place get(int index) {
    return new Place(index, names.apply(Objects.checkIndex(index, size)));
  }

  @Override
  public int size() {
    return size;
  }
}
