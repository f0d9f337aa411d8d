package cartage.format.json;

import cartage.format.input.BadValue;
import cartage.format.input.Names;
import cartage.format.input.Wording;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads labels. A faulty one is recorded and left out. */
final class LabelsReader {
  private static final int MOST_LABELS = 64;

  private LabelsReader() {}

  static Map<String, String> read(JsonInput in) throws IOException {
    Map<String, String> labels = new LinkedHashMap<>();
    if (!in.isAt(JsonToken.START_OBJECT)) {
      in.mismatch("an object such as {\"region\": \"north\"}");
      return labels;
    }
    JsonParser parser = in.parser();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      parser.nextToken();
      String text = in.text();
      try {
        checkKey(Names.name(key, in.limits()), labels);
        labels.put(key, text == null ? "" : text);
      } catch (BadValue bad) {
        in.fault(bad);
      }
    }
    return labels;
  }

  private static void checkKey(String key, Map<String, String> labels) throws BadValue {
    if (key.contains(":")) {
      throw new BadValue(
          "The label %s has a colon, which filters put between a label and its value. Name it without one.",
          Wording.quote(key));
    }
    if (labels.containsKey(key)) {
      throw new BadValue("The label %s is given twice. Keep one.", Wording.quote(key));
    }
    if (labels.size() == MOST_LABELS) {
      throw new BadValue(
          "The label %s is one too many. Give at most %d.", Wording.quote(key), MOST_LABELS);
    }
  }
}
