package cartage.format.cell;

import cartage.cache.TemporaryFiles;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.concurrent.Semaphore;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A list of longs that only grows. Its pages stay in the heap while all such lists together take
 * under a sixteenth of it. Beyond that they go to a temporary file, so a sheet of any size can be
 * read at random in half a mebibyte.
 */
final class LongStore implements Closeable {
  private static final int PAGE_BITS = 11;
  private static final int PAGE = 1 << PAGE_BITS;
  private static final int PAGE_BYTES = PAGE * Long.BYTES;
  private static final int FIRST_SLOTS = 16;
  private static final int HEAP_DIVISOR = 16;

  /** A heap as small as this has nothing to spare. */
  private static final long SMALL_HEAP = 64L << 20;

  /** The pages that the lists of all threads may still take, beyond their first. */
  private static final Semaphore SPARE_PAGES =
      new Semaphore(
          (int)
              Math.min(
                  Integer.MAX_VALUE,
                  Math.max(0, Runtime.getRuntime().maxMemory() - SMALL_HEAP)
                      / HEAP_DIVISOR
                      / PAGE_BYTES));

  /**
   * A walk down a column wants one value of each page, so the line of values round each one that
   * had to be fetched is kept too.
   */
  private static final int LINE = 8;

  private static final int LINES = 4093;

  /** A power of two of them. Page p is in slot p mod that number, if it is in the heap at all. */
  private Slot[] slots = withEmptySlots(new Slot[0], FIRST_SLOTS);

  private final Semaphore sparePages;
  private int borrowed;
  private ByteBuffer transfer = ByteBuffer.allocate(0);
  private @Nullable FileChannel file;
  private long size;

  /** For each line, its number plus 1 and then its values. Empty while every page fits the heap. */
  private long[] lines = new long[0];

  private static final class Slot {
    long page = -1;
    long[] values = {};
    boolean unsaved;
  }

  LongStore() {
    this(SPARE_PAGES);
  }

  LongStore(Semaphore sparePages) {
    this.sparePages = sparePages;
  }

  long size() {
    return size;
  }

  void add(long value) {
    Slot slot = slot(size);
    if (slot.page != size >>> PAGE_BITS) {
      growIfAllowed();
      slot = load(size);
    }
    slot.values[(int) size & (PAGE - 1)] = value;
    slot.unsaved = true;
    size++;
  }

  long get(long index) {
    Slot slot = slot(index);
    return slot.page == index >>> PAGE_BITS ? slot.values[(int) index & (PAGE - 1)] : fetch(index);
  }

  /**
   * How many values in a row pass the test, from this index on. The test must not use this list.
   */
  int countWhile(long index, int most, LongPredicate test) {
    int count = 0;
    while (count < most) {
      long next = index + count;
      Slot slot = slot(next);
      long[] page = (slot.page == next >>> PAGE_BITS ? slot : load(next)).values;
      for (int at = (int) next & (PAGE - 1); at < PAGE && count < most; at++, count++) {
        if (!test.test(page[at])) {
          return count;
        }
      }
    }
    return count;
  }

  private Slot slot(long index) {
    return slots[(int) (index >>> PAGE_BITS) & (slots.length - 1)];
  }

  /** Until a page has left the heap, page p is in slot p, so doubling the slots moves none. */
  private void growIfAllowed() {
    if (size >>> PAGE_BITS == slots.length && file == null && sparePages.tryAcquire(slots.length)) {
      borrowed += slots.length;
      slots = withEmptySlots(slots, 2 * slots.length);
    }
  }

  private static Slot[] withEmptySlots(Slot[] first, int count) {
    Slot[] all = Arrays.copyOf(first, count);
    for (int k = first.length; k < count; k++) {
      all[k] = new Slot();
    }
    return all;
  }

  private long fetch(long index) {
    long line = index / LINE;
    int start = (int) (line % LINES) * (LINE + 1);
    if (lines[start] != line + 1) {
      System.arraycopy(load(index).values, (int) (line * LINE % PAGE), lines, start + 1, LINE);
      // The last line may still grow.
      lines[start] = line < size / LINE ? line + 1 : 0;
    }
    return lines[start + 1 + (int) (index % LINE)];
  }

  /** Puts the page of this index in its slot. */
  private Slot load(long index) {
    Slot slot = slot(index);
    long page = index >>> PAGE_BITS;
    try {
      if (slot.page < 0) {
        slot.values = new long[PAGE];
      } else if (slot.unsaved) {
        write(slot.page, slot.values);
      }
      if (page << PAGE_BITS < size) {
        read(page, slot.values);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    slot.page = page;
    slot.unsaved = false;
    return slot;
  }

  private void write(long page, long[] values) throws IOException {
    FileChannel target = file();
    transfer.clear().asLongBuffer().put(values);
    TemporaryFiles.write(target, transfer, page * PAGE_BYTES);
  }

  private void read(long page, long[] values) throws IOException {
    for (transfer.clear(); transfer.hasRemaining(); ) {
      if (file().read(transfer, page * PAGE_BYTES + transfer.position()) < 0) {
        throw new EOFException("The temporary file of cells was cut short.");
      }
    }
    transfer.flip().asLongBuffer().get(values);
  }

  private FileChannel file() throws IOException {
    if (file == null) {
      transfer = ByteBuffer.allocate(PAGE_BYTES).order(ByteOrder.nativeOrder());
      lines = new long[LINES * (LINE + 1)];
      file = TemporaryFiles.openUnnamed(".cells");
    }
    return file;
  }

  @Override
  public void close() throws IOException {
    sparePages.release(borrowed);
    borrowed = 0;
    slots = withEmptySlots(new Slot[0], 1);
    if (file != null) {
      file.close();
    }
  }
}
