package cartage.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.IntStream;

/** Compares a result's JSON with the part of it that is known. */
public final class Results {
  private Results() {}

  /** Objects match by the fields expected, lists whole, and fractions to nine digits. */
  public static void assertMatches(JsonNode expected, JsonNode actual, String where) {
    if (expected.isObject() && !expected.isEmpty()) {
      expected
          .properties()
          .forEach(
              field ->
                  assertMatches(
                      field.getValue(), actual.path(field.getKey()), where + "." + field.getKey()));
    } else if (expected.isArray() && !expected.isEmpty()) {
      assertThat(actual).as(where).hasSameSizeAs(expected);
      IntStream.range(0, expected.size())
          .forEach(k -> assertMatches(expected.get(k), actual.get(k), where + "." + k));
    } else if (expected.isFloatingPointNumber() && actual.isNumber()) {
      assertThat(actual.asDouble())
          .as(where)
          .isCloseTo(expected.asDouble(), within(Math.abs(expected.asDouble()) * 1e-9));
    } else {
      assertThat(actual).as(where).isEqualTo(expected);
    }
  }
}
