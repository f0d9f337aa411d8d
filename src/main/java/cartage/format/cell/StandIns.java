package cartage.format.cell;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Carries bad cells through a reading, so that an editor can mark them. Each is read as a number of
 * its own, and in the request's JSON that number gives way to the cell's text again. So no later
 * stage need know of them, however it turns or orders the cells.
 */
public final class StandIns {
  private static final JsonFactory JSON = new JsonFactory();

  /** Whole, since some fields must be, and drawn at random, so that no sheet holds them already. */
  private final int first = ThreadLocalRandom.current().nextInt(1_000_000_000, 2_000_000_000);

  private final Map<String, Long> numbers = new HashMap<>();
  private final Map<CellRef, String> flags = new HashMap<>();
  private Function<String, @Nullable CellRef> origins = pointer -> null;

  /** The same text has the same number, as an amount that is repeated beside each lane must. */
  public long numberFor(String text) {
    return numbers.computeIfAbsent(text, absent -> (long) first + numbers.size());
  }

  /** A yes or a no has no value to spare, and is found again by where it came from. */
  boolean flagFor(CellRef cell) {
    flags.put(cell, cell.text());
    return true;
  }

  /** Forgets a reading that starts again. */
  public void clear() {
    numbers.clear();
    flags.clear();
  }

  /** Takes the cell that each JSON Pointer into the request came from. */
  public void locateBy(Function<String, @Nullable CellRef> cells) {
    origins = cells;
  }

  /**
   * The request with the bad cells as they were written, and null for an empty one. Null if one has
   * no place in it, as when it was added to another figure: the request would then hide it.
   */
  public byte @Nullable [] putBack(byte[] request) throws IOException {
    Map<String, String> texts = new HashMap<>();
    numbers.forEach((text, number) -> texts.put(number.toString(), text));
    Set<String> lostNumbers = new HashSet<>(texts.keySet());
    Set<String> lostFlags = new HashSet<>(flags.values());
    ByteArrayOutputStream draft = new ByteArrayOutputStream();
    try (JsonParser in = JSON.createParser(request);
        JsonGenerator out = JSON.createGenerator(draft)) {
      for (JsonToken token = in.nextToken(); token != null; token = in.nextToken()) {
        String number = token.isNumeric() ? texts.get(in.getText()) : null;
        String flag =
            token == JsonToken.VALUE_TRUE
                ? flags.get(origins.apply(in.getParsingContext().pathAsPointer().toString()))
                : null;
        if (number != null) {
          lostNumbers.remove(in.getText());
          out.writeString(number.isEmpty() ? null : number);
        } else if (flag != null) {
          lostFlags.remove(flag);
          out.writeString(flag);
        } else if (token.isNumeric()) {
          out.writeNumber(in.getText());
        } else {
          out.copyCurrentEvent(in);
        }
      }
    }
    return lostNumbers.isEmpty() && lostFlags.isEmpty() ? draft.toByteArray() : null;
  }
}
