package cartage.engine.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Shows users' names in messages, and finds the known name that a misspelt one stands for. */
public final class Spelling {
  private static final int MAX_SHOWN = 60;
  private static final int MAX_LISTED = 20;

  /** The pairs of letters that one search compares, which takes some tens of milliseconds. */
  private static final long MAX_COMPARISONS = 20_000_000;

  private static final Pattern OVERLOOKED =
      Pattern.compile("[\\p{InCombiningDiacriticalMarks}\\p{Z}\\p{Cf}\\s]");

  private Spelling() {}

  public static String quote(String text) {
    return '"' + excerpt(text) + '"';
  }

  /** The text cut short, on one line. */
  public static String excerpt(String text) {
    return printable(text.length() <= MAX_SHOWN ? text : text.substring(0, MAX_SHOWN) + "...");
  }

  /** One step of a JSON Pointer, with its slash. */
  public static String pointerStep(String field) {
    return "/" + field.replace("~", "~0").replace("/", "~1");
  }

  /** The text with control characters and broken surrogates spelt out. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    text.codePoints()
        .forEach(
            point -> {
              if (Character.isISOControl(point)
                  || Character.getType(point) == Character.SURROGATE) {
                shown.append(String.format(Locale.ROOT, "\\u%04x", point));
              } else {
                shown.appendCodePoint(point);
              }
            });
    return shown.toString();
  }

  /**
   * The text without what a reader overlooks: case, accents, width, spaces and a final full stop.
   */
  public static String folded(String text) {
    String plain =
        OVERLOOKED
            .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
            .replaceAll("")
            .toLowerCase(Locale.ROOT);
    return plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain;
  }

  /** The remedy for a name that is not among those known: the nearest, or else the choice. */
  public static String suggest(String name, List<String> known) {
    String nearest = nearest(name, known);
    if (nearest != null) {
      return "Did you mean " + quote(nearest) + "?";
    }
    List<String> listed = known.stream().limit(MAX_LISTED).map(Spelling::excerpt).toList();
    return "Use one of: " + String.join(", ", listed) + (known.size() > MAX_LISTED ? ", ..." : ".");
  }

  /** The known name that this one is likely a typo of, if any. */
  public static @Nullable String nearest(String name, List<String> known) {
    if (name.length() > MAX_SHOWN) {
      return null;
    }
    String wanted = name.strip().toLowerCase(Locale.ROOT);
    String nearest = null;
    int least = Math.max(2, wanted.length() / 2) + 1;
    long comparisons = 0;
    for (int k = 0; k < known.size() && comparisons < MAX_COMPARISONS; k++) {
      String candidate = known.get(k);
      if (Math.abs(candidate.length() - wanted.length()) < least) {
        comparisons += (long) candidate.length() * wanted.length();
        int distance = editDistance(wanted, candidate.toLowerCase(Locale.ROOT));
        if (distance < least) {
          least = distance;
          nearest = candidate;
        }
      }
    }
    return nearest;
  }

  /** Whether the text starts as the lower-case word does, and is two keystrokes from it at most. */
  public static boolean isTypoOf(String text, String word) {
    String lower = text.toLowerCase(Locale.ROOT);
    return lower.startsWith(word.substring(0, 1))
        && lower.length() <= MAX_SHOWN
        && editDistance(lower, word) <= 2;
  }

  /** Levenshtein's distance. */
  private static int editDistance(String from, String to) {
    int[] row = new int[to.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replace = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
