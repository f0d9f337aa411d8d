package cartage.cli.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** Names and numbers as a terminal should show them. */
public final class Text {
  private static final int DIGITS = 12;
  private static final int MAX_PLAIN_LENGTH = 24;

  private Text() {}

  /** Replaces whatever could move the cursor or restyle the terminal. */
  public static String sanitize(String text) {
    if (text.isEmpty()) {
      return text;
    }
    char[] shown = text.toCharArray();
    for (int at = 0; at < shown.length; at++) {
      char c = shown[at];
      if (c == '\t' || c == '\r' || c == '\n') {
        shown[at] = ' ';
      } else if (Character.isISOControl(c) || setsDirection(c)) {
        shown[at] = '\uFFFD';
      }
    }
    return new String(shown);
  }

  private static boolean setsDirection(char c) {
    return (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
  }

  /** How many columns of a terminal the text takes. */
  static int width(String text) {
    int width = 0;
    for (int at = 0; at < text.length(); ) {
      int character = text.codePointAt(at);
      width += width(character);
      at += Character.charCount(character);
    }
    return width;
  }

  private static int width(int character) {
    if (character < 0x300) {
      return 1;
    }
    int type = Character.getType(character);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean fullWidthForm = character >= 0xFF01 && character <= 0xFF60;
    boolean eastAsianSign = character >= 0x3000 && character <= 0x30FF;
    boolean emoji = character >= 0x1F300 && character <= 0x1FAFF;
    return fullWidthForm || eastAsianSign || emoji || isOfWideScript(character) ? 2 : 1;
  }

  private static boolean isOfWideScript(int character) {
    return switch (Character.UnicodeScript.of(character)) {
      case HAN, HIRAGANA, KATAKANA, HANGUL -> true;
      default -> false;
    };
  }

  /** Twelve significant digits, but never fewer than the whole part and two decimals. */
  static String number(BigDecimal value) {
    int wholeDigits = value.precision() - value.scale();
    BigDecimal shown =
        value.round(new MathContext(Math.max(DIGITS, wholeDigits + 2))).stripTrailingZeros();
    String plain = shown.toPlainString();
    return plain.length() <= MAX_PLAIN_LENGTH ? plain : shown.toString();
  }

  /** A number, a name, or the points of a fuzzy number in brackets. Nothing is empty. */
  static String of(JsonNode value) {
    if (value.isInt() || value.isLong()) {
      return value.asText();
    }
    if (value.isNumber()) {
      return number(value.decimalValue());
    }
    if (value.isArray()) {
      return "(" + String.join(", ", each(value)) + ")";
    }
    return value.isNull() ? "" : value.asText();
  }

  static List<String> each(JsonNode array) {
    var texts = new ArrayList<String>();
    array.forEach(value -> texts.add(of(value)));
    return texts;
  }

  /** Such as "1 step" or "3000 steps": like the figures beside it, with no commas. */
  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
