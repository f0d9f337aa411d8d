package cartage.console;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Set;

/**
 * What a result's page needs of a network and the result lacks: its places as they were written,
 * and the names of its products and periods. They are copied as a stream, so a request of any size
 * takes no memory.
 */
final class Gazetteer {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Set<String> COPIED = Set.of("places", "products", "periods", "limits");

  private Gazetteer() {}

  /** The request must be one that was accepted. */
  static void write(InputStream request, OutputStream out) throws IOException {
    try (JsonParser in = JSON.createParser(request);
        JsonGenerator copy = JSON.createGenerator(out)) {
      in.nextToken();
      copy.writeStartObject();
      while (in.nextToken() == JsonToken.FIELD_NAME) {
        String field = in.currentName();
        boolean isList = in.nextToken() == JsonToken.START_ARRAY;
        if (isList && COPIED.contains(field)) {
          copy.writeFieldName(field);
          copy.copyCurrentStructure(in);
        } else if (isList && field.equals("amounts")) {
          writeUnlimited(in, copy);
        } else {
          in.skipChildren();
        }
      }
      copy.writeEndObject();
    }
  }

  /** In a result, an unlimited supply looks like one that is used up. */
  private static void writeUnlimited(JsonParser amounts, JsonGenerator copy) throws IOException {
    copy.writeArrayFieldStart("unlimited");
    while (amounts.nextToken() == JsonToken.START_OBJECT) {
      JsonNode row = amounts.readValueAsTree();
      if (row.path("supply").asText().strip().equalsIgnoreCase("unlimited")) {
        copy.writeString(row.path("place").asText());
      }
    }
    copy.writeEndArray();
  }
}
