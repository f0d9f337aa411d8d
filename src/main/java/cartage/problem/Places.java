package cartage.problem;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The sources or the destinations of a problem. Default names are made when asked for. */
public final class Places extends AbstractList<Place> implements RandomAccess {
  private final int size;
  private final IntFunction<String> names;

  /** Those that have been asked for. Two threads may each make one, which does no harm. */
  private final @Nullable Place[] made;

  private Places(int size, IntFunction<String> names) {
    this.made = new Place[size];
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
    Place place = made[Objects.checkIndex(index, size)];
    if (place == null) {
      place = new Place(index, names.apply(index));
      made[index] = place;
    }
    return place;
  }

  @Override
  public int size() {
    return size;
  }
}
