package cartage.format.input;

import cartage.engine.text.Spelling;
import java.util.List;
import java.util.Locale;

/** Puts users' text into messages: short, on one line, and safe to store and to print. */
public final class MessageText {

  private MessageText() {}

  /** As {@link String#format}, whatever the machine's locale. */
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** "1 row" or "2 rows". */
  public static String count(long number, String noun) {
    return format("%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  public static String quote(String text) {
    return Spelling.quote(text);
  }

  public static String excerpt(String text) {
    return Spelling.excerpt(text);
  }

  /** The text with control characters and broken surrogates spelt out. */
  public static String printable(String text) {
    return Spelling.printable(text);
  }

  /** One step of a JSON Pointer, with its slash. */
  public static String segment(String field) {
    return Spelling.pointerStep(excerpt(field));
  }

  /** The remedy for a name that is not among those known: the nearest, or else the choice. */
  public static String suggest(String name, List<String> known) {
    return Spelling.suggest(name, known);
  }
}
