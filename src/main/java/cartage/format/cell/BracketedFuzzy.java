package cartage.format.cell;

import cartage.format.input.DecimalScanner;
import cartage.format.input.InvalidValueException;
import cartage.format.input.Limits;
import cartage.format.input.MessageText;
import cartage.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A fuzzy number in round or square brackets, cut into its points.
 *
 * @param height the 0.8 of {@code (1, 2, 3, 4; 0.8)}, as papers write a generalized number
 * @param outer the 1, 4 and 6 of the intuitionistic {@code (2, 4, 5; 1, 4, 6)}, or else empty
 */
public record BracketedFuzzy(List<String> points, @Nullable String height, List<String> outer) {
  private static final Pattern LEADING_ZERO = Pattern.compile("0\\d");
  private static final Pattern TWO_GROUPS = Pattern.compile("\\d+([, ])\\d+\\1");
  private static final int MAX_LENGTH = 1000;
  private static final int TRAPEZOID_POINTS = 4;

  public static boolean opens(String text) {
    return text.startsWith("(") || text.startsWith("[");
  }

  /** The text opens with a bracket, and has been through {@link NumberText#ascii}. */
  static BracketedFuzzy of(String text, NumberNotation notation) throws InvalidValueException {
    if (!text.endsWith(text.startsWith("(") ? ")" : "]") || text.length() > MAX_LENGTH) {
      throw new InvalidValueException(
          "%s is not a fuzzy number. Write one such as (4, 5, 8), with both brackets.",
          MessageText.quote(text));
    }
    String inner = text.substring(1, text.length() - 1).strip().replace('|', ';');
    List<String> parts = split(inner, ";");
    if (parts.size() == 2
        && split(parts.get(0), ",").size() > 2
        && isHeight(parts.get(1), notation)) {
      return new BracketedFuzzy(byCommas(text, parts.get(0), notation), parts.get(1), List.of());
    }
    if (parts.size() == 2 && isList(parts.get(0)) && isList(parts.get(1)) && !isInterval(parts)) {
      return new BracketedFuzzy(
          byCommas(text, parts.get(0), notation), null, byCommas(text, parts.get(1), notation));
    }
    return new BracketedFuzzy(
        parts.size() > 1 ? parts : byCommas(text, inner, notation), null, List.of());
  }

  /**
   * Whether this interval's ends begin with the same two groups of digits. Only then can it also be
   * an intuitionistic number, as (100,200,300; 100,200,400) can.
   */
  boolean looksIntuitionistic() {
    if (points.size() != 2 || !isList(points.get(0))) {
      return false;
    }
    Matcher start = TWO_GROUPS.matcher(points.get(0));
    return start.lookingAt() && points.get(1).startsWith(start.group());
  }

  /** Whether it has two commas or two spaces, as three points do. */
  private static boolean isList(String part) {
    return part.indexOf(',') != part.lastIndexOf(',') || part.indexOf(' ') != part.lastIndexOf(' ');
  }

  /**
   * Two rising numbers with their digits grouped, as in (1,200,000; 1,500,000), under either mark.
   */
  private static boolean isInterval(List<String> ends) {
    return rise(ends, end -> plain(end, NumberText::withPoint))
        || rise(ends, end -> plain(end, NumberText::withComma));
  }

  private static @Nullable String plain(String text, Function<NumberText, @Nullable String> mark) {
    NumberText figures = NumberText.of(text);
    return figures == null ? null : mark.apply(figures);
  }

  /**
   * A comma may separate two points or stand inside one. Only one way of reading it may make sense,
   * but one of up to four points goes before a longer one: (1,2, 3,4, 5,6) with decimal commas is a
   * triangle.
   */
  private static List<String> byCommas(String text, String inner, NumberNotation notation)
      throws InvalidValueException {
    List<String> atEvery = split(inner, ",");
    List<String> atSpaces =
        inner.contains(", ")
            ? split(inner, ", ")
            : split(inner, " ").stream().filter(part -> !part.isEmpty()).toList();
    if (atEvery.size() == 1) {
      return atSpaces;
    }
    boolean everyFits =
        atEvery.stream()
            .noneMatch(point -> point.startsWith("0") && LEADING_ZERO.matcher(point).lookingAt());
    boolean spacesFit =
        !atSpaces.equals(atEvery)
            && (atSpaces.size() > 1 || notation.hasDecimalComma())
            && rise(atSpaces, notation::plain);
    if (spacesFit && atSpaces.size() > 1) {
      if (!everyFits || !rise(atEvery, notation::plain) || goesBefore(atSpaces, atEvery)) {
        return atSpaces;
      }
      if (goesBefore(atEvery, atSpaces)) {
        return atEvery;
      }
    }
    if (spacesFit || !everyFits) {
      throw new InvalidValueException(
          "%s does not show which commas part its points. Part them with semicolons, as in (1,5; 2; 3).",
          MessageText.quote(text));
    }
    if (atSpaces.size() > 1 && !atSpaces.equals(atEvery)) {
      if (!rise(atEvery, notation::plain)) {
        throw new InvalidValueException(
            "%s is not a list of rising points. If it has decimal commas, set the option \"decimal\" to comma.",
            MessageText.quote(text));
      }
      if (atEvery.size() > TRAPEZOID_POINTS
          && rise(atSpaces, point -> plain(point, NumberText::withComma))) {
        throw new InvalidValueException(
            "%s may be %d points, or %d with decimal commas. Put a space after every comma, or set the option \"decimal\" to comma.",
            MessageText.quote(text), atEvery.size(), atSpaces.size());
      }
    }
    return atEvery;
  }

  private static boolean goesBefore(List<String> one, List<String> other) {
    return one.size() <= TRAPEZOID_POINTS && other.size() > TRAPEZOID_POINTS;
  }

  private static boolean rise(List<String> points, Function<String, @Nullable String> plain) {
    Rational last = null;
    for (String point : points) {
      Rational number = number(plain.apply(point));
      if (number == null || (last != null && number.isBelow(last))) {
        return false;
      }
      last = number;
    }
    return true;
  }

  private static boolean isHeight(String text, NumberNotation notation) {
    Rational height = number(notation.plain(text));
    return height != null && !height.isAbove(Rational.ONE);
  }

  private static @Nullable Rational number(@Nullable String plain) {
    try {
      return plain == null ? null : DecimalScanner.parse(plain, Limits.WIDEST);
    } catch (InvalidValueException outOfRange) {
      return null;
    }
  }

  private static List<String> split(String text, String separator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
      parts.add(text.substring(start, end).strip());
      start = end + separator.length();
    }
    parts.add(text.substring(start).strip());
    return parts;
  }
}
