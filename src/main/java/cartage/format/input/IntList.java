package cartage.format.input;

import java.util.Arrays;
import java.util.Objects;

/** A list of ints that grows, with no object per entry. */
public final class IntList {
  private int[] entries = new int[8];
  private int size;

  public void add(int entry) {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, size + size / 2);
    }
    entries[size++] = entry;
  }

  public int get(int index) {
    return entries[Objects.checkIndex(index, size)];
  }

  public int size() {
    return size;
  }
}
