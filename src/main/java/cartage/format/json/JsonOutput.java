package cartage.format.json;

import cartage.fuzzy.FuzzyNumber;
import cartage.fuzzy.Generalized;
import cartage.fuzzy.Intuitionistic;
import cartage.fuzzy.Piecewise;
import cartage.fuzzy.Polygonal;
import cartage.number.Rational;
import cartage.problem.Choice;
import cartage.problem.Period;
import cartage.problem.Place;
import cartage.problem.step.Cell;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes JSON on one line, and knows how the model's small types are written. */
final class JsonOutput {
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .build();

  /** Writes the fields of an object. */
  @FunctionalInterface
  interface Fields {
    void write(JsonOutput out) throws IOException;
  }

  /** Writes something about one item. */
  @FunctionalInterface
  interface ItemWriter<T> {
    void write(T item) throws IOException;
  }

  private final JsonGenerator json;

  private JsonOutput(JsonGenerator json) {
    this.json = json;
  }

  /** Writes one object. The stream is neither flushed nor closed. */
  static void document(OutputStream target, Fields fields) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(target)) {
      new JsonOutput(json).object(fields);
    }
  }

  /** Starts a run of objects, which {@link #line} writes. The caller closes its generator. */
  static JsonOutput lines(OutputStream target) throws IOException {
    return new JsonOutput(FACTORY.createGenerator(target).setRootValueSeparator(null));
  }

  static byte[] bytes(Fields fields) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(512);
    try {
      document(bytes, fields);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  JsonGenerator generator() {
    return json;
  }

  /** Writes one object and a line break, and passes them on to the stream. */
  void line(Fields fields) throws IOException {
    object(fields);
    json.writeRaw('\n');
    json.flush();
  }

  /** Writes a field with any {@link #value}, null included. */
  void field(String name, @Nullable Object value) throws IOException {
    json.writeFieldName(name);
    value(value);
  }

  /** The commonest kind of field, which need not be told from the others as it runs. */
  void field(String name, @Nullable Rational value) throws IOException {
    json.writeFieldName(name);
    number(value);
  }

  /** Writes a field unless it is null. */
  void optional(String name, @Nullable Object value) throws IOException {
    if (value != null) {
      field(name, value);
    }
  }

  void object(String name, Fields fields) throws IOException {
    json.writeFieldName(name);
    object(fields);
  }

  private void object(Fields fields) throws IOException {
    json.writeStartObject();
    fields.write(this);
    json.writeEndObject();
  }

  /** Writes an array with an object for each item, whose fields the callback writes. */
  <T> void objects(String name, Iterable<T> items, ItemWriter<T> fields) throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartObject();
      fields.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Writes "from" and "to" into the current object. */
  void ends(Place from, Place to) throws IOException {
    json.writeStringField("from", from.name());
    json.writeStringField("to", to.name());
  }

  /**
   * Writes text, a number, a boolean, a choice, a place or a period (as its name), a cell (as
   * "from" and "to"), a fuzzy number (as few points as describe it), or lists and maps of those.
   */
  void value(@Nullable Object value) throws IOException {
    // Classes come before interfaces, since a failed test for an interface is slow.
    if (value == null || value instanceof Rational) {
      number((Rational) value);
    } else if (value instanceof Integer || value instanceof Long) {
      json.writeNumber(((Number) value).longValue());
    } else if (value instanceof String || value instanceof Place || value instanceof Period) {
      json.writeString(value.toString());
    } else if (value instanceof Boolean truth) {
      json.writeBoolean(truth);
    } else if (value instanceof Cell cell) {
      object(out -> ends(cell.from(), cell.to()));
    } else if (value instanceof Enum<?> && value instanceof Choice choice) {
      json.writeString(choice.id());
    } else if (value instanceof Iterable<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        value(item);
      }
      json.writeEndArray();
    } else {
      compound(value);
    }
  }

  private void number(@Nullable Rational value) throws IOException {
    if (value == null) {
      json.writeNull();
    } else {
      json.writeNumber(value.toString());
    }
  }

  private void compound(Object value) throws IOException {
    if (value instanceof FuzzyNumber number) {
      fuzzy(number);
    } else if (value instanceof Fields fields) {
      object(fields);
    } else if (value instanceof Map<?, ?> entries) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : entries.entrySet()) {
        field(entry.getKey().toString(), entry.getValue());
      }
      json.writeEndObject();
    } else {
      throw new IllegalArgumentException("There is no JSON form for " + value.getClass());
    }
  }

  private void fuzzy(FuzzyNumber number) throws IOException {
    value(
        number.match(
            shape -> shape.isCrisp() ? shape.a() : shape.fewestPoints(),
            JsonOutput::parameters,
            JsonOutput::cuts,
            Polygonal::points,
            JsonOutput::bothShapes));
  }

  private static Fields bothShapes(Intuitionistic pair) {
    return out -> {
      out.field("points", pair.innerPoints());
      out.field("outer", pair.outerPoints());
    };
  }

  private static Fields parameters(Generalized shape) {
    return out -> {
      out.field("points", shape.outline().points());
      out.field("height", shape.height());
      out.field("left", shape.left());
      out.field("right", shape.right());
    };
  }

  private static Fields cuts(Piecewise shape) {
    return out ->
        out.field(
            "cuts",
            shape.cuts().stream().map(cut -> List.of(cut.level(), cut.low(), cut.high())).toList());
  }
}
