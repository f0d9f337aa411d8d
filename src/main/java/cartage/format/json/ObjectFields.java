package cartage.format.json;

import cartage.format.input.MessageText;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.List;

/**
 * Walks the fields of an object. Unknown and repeated ones are faults, and one that is null counts
 * as left out. A value that is no object is a fault too, and has no fields.
 */
final class ObjectFields {
  private final JsonInput in;
  private final List<String> known;

  private final boolean isObject;
  private long mentioned;
  private long given;
  private String name = "";

  /** There are at most 64 known names. */
  ObjectFields(JsonInput in, List<String> known) throws IOException {
    this.in = in;
    this.known = known;
    this.isObject = in.isAt(JsonToken.START_OBJECT);
    if (!isObject) {
      in.mismatch("an object, with fields from: " + String.join(", ", known));
    }
  }

  /** Moves to the next field's value; false at the end of the object. */
  boolean next() throws IOException {
    JsonParser parser = in.parser();
    while (isObject && parser.nextToken() == JsonToken.FIELD_NAME) {
      name = parser.currentName();
      parser.nextToken();
      long bit = bit(name);
      if (bit == 0 || (mentioned & bit) != 0) {
        parser.skipChildren();
        in.fault(
            bit == 0
                ? unknown(name, known)
                : "The field " + MessageText.quote(name) + " is given twice. Keep one.");
        continue;
      }
      mentioned |= bit;
      if (!in.isAt(JsonToken.VALUE_NULL)) {
        given |= bit;
        return true;
      }
    }
    return false;
  }

  static String unknown(String name, List<String> known) {
    return "There is no field "
        + MessageText.quote(name)
        + " here. "
        + MessageText.suggest(name, known);
  }

  String name() {
    return name;
  }

  boolean isObject() {
    return isObject;
  }

  /** Whether the field has come, with a value other than null. */
  boolean has(String field) {
    return (given & bit(field)) != 0;
  }

  /** Whether the field has come, even as null. */
  boolean mentions(String field) {
    return (mentioned & bit(field)) != 0;
  }

  /** At the end of the object, makes it a fault that the field did not come. */
  void require(String field, String expected) {
    if (isObject && !has(field)) {
      in.faults()
          .add(
              in.pointer() + "/" + field,
              "The field " + MessageText.quote(field) + " is missing. Give " + expected + ".");
    }
  }

  /** For the default of a switch over the known names. */
  IllegalStateException unhandled() {
    return new IllegalStateException("Nothing reads the field " + name);
  }

  private long bit(String field) {
    int index = known.indexOf(field);
    return index < 0 ? 0 : 1L << index;
  }
}
