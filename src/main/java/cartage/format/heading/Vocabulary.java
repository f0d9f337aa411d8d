package cartage.format.heading;

import cartage.problem.Amounts;
import cartage.problem.Field;
import cartage.problem.NetworkItem;
import cartage.problem.Rate;
import cartage.problem.Site;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The words of {@code headings.txt}, and the names of the fields, by what they mean. */
public final class Vocabulary {

  private static final Map<String, String> ROLES = new HashMap<>();
  private static final Map<String, Heading.Point> POINTS = new HashMap<>();
  private static final Map<String, Set<String>> KINDS = new HashMap<>();

  // Every command that reads a sheet runs this in the interpreter, so it keeps to plain loops.
  static {
    for (String line : text().split("\n")) {
      if (!line.isBlank() && !line.startsWith("#")) {
        int equals = line.indexOf('=');
        add(line.substring(0, equals).strip(), line.substring(equals + 1).split(","));
      }
    }
    for (NetworkItem<?> kind : List.of(Site.EMPTY, Rate.EMPTY, Amounts.EMPTY)) {
      for (Field<?> field : kind.fields()) {
        add(field.name());
      }
    }
  }

  private Vocabulary() {}

  private static String text() {
    // Through its module the file is found at once, and not after a search of all Java's own.
    try (InputStream file =
        Vocabulary.class.getModule().getResourceAsStream("cartage/headings.txt")) {
      return new String(Objects.requireNonNull(file).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private static void add(String key, String... phrases) {
    if (key.startsWith("word.")) {
      Set<String> kind =
          KINDS.computeIfAbsent(key.substring("word.".length()), absent -> new HashSet<>());
      for (String phrase : phrases) {
        kind.add(phrase.trim());
      }
    } else if (key.startsWith("point.")) {
      String point =
          normal(key.substring("point.".length())).replace(' ', '_').toUpperCase(Locale.ROOT);
      for (String phrase : phrases) {
        POINTS.put(phrase.trim(), Heading.Point.valueOf(point));
      }
    } else {
      for (String phrase : phrases) {
        ROLES.put(normal(phrase.trim()), key);
      }
      ROLES.putIfAbsent(normal(key), key);
    }
  }

  /** A phrase's words with a space between them, as most are written already. */
  private static String normal(String phrase) {
    for (char c : phrase.toCharArray()) {
      if ((c < 'a' || c > 'z') && c != ' ') {
        return String.join(" ", words(phrase));
      }
    }
    return phrase;
  }

  /** Every role that has a heading, in order. */
  public static List<String> roles() {
    return ROLES.values().stream().distinct().sorted().toList();
  }

  /** Whether the word, in any letter case, is listed under "word." and this kind. */
  public static boolean is(String kind, String word) {
    return Objects.requireNonNull(KINDS.get(kind)).contains(word.toLowerCase(Locale.ROOT));
  }

  /** The words of a text, in lower case and without accents. A slash counts as one. */
  public static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKD) + " ";
    int last = ' ';
    for (int at = 0; at < plain.length(); at = plain.offsetByCodePoints(at, 1)) {
      int c = plain.codePointAt(at);
      if (isAccent(c)) {
        continue;
      }
      boolean belongs = Character.isLetter(c) || isDigit(c) || c == '/';
      if (!word.isEmpty() && (!belongs || startsWord(last, c))) {
        words.add(word.toString().toLowerCase(Locale.ROOT));
        word.setLength(0);
      }
      if (belongs) {
        word.appendCodePoint(c);
      }
      last = c;
    }
    return words;
  }

  /** As in "unitCost", "cost2" and "EUR/t". */
  private static boolean startsWord(int before, int c) {
    return before == '/'
        || c == '/'
        || (Character.isLetter(before) && isDigit(c))
        || (Character.getType(before) == Character.LOWERCASE_LETTER
            && Character.getType(c) == Character.UPPERCASE_LETTER);
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isAccent(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }

  static @Nullable String role(List<String> words) {
    return ROLES.get(String.join(" ", words));
  }

  static Heading.@Nullable Point point(List<String> words) {
    return POINTS.get(String.join(" ", words));
  }
}
