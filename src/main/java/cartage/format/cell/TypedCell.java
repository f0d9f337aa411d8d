package cartage.format.cell;

import cartage.format.heading.Vocabulary;
import cartage.format.input.DecimalScanner;
import cartage.format.input.InvalidValueException;
import cartage.format.input.Limits;
import cartage.format.input.MessageText;
import cartage.format.input.ValueBuffer;
import cartage.format.input.ValueShapes;
import cartage.fuzzy.FuzzyNumber;
import cartage.number.Rational;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns what is typed into one cell into the JSON of a request. It is read as a file's cell is, but
 * always with a decimal point, since no other cell can show the mark.
 */
public final class TypedCell {
  private static final String NOTHING = "null";

  /** What a cell is for. Only a supply has a word for no limit, and a flag is a yes or a no. */
  public enum Expected {
    VALUE,
    SUPPLY,
    FLAG
  }

  private record Points(FuzzyNumber value, List<Rational> written) {}

  private TypedCell() {}

  /** A mark such as a dash is JSON's null, which closes a lane or lifts a limit. */
  public static String toJson(String typed, Expected content, Limits limits)
      throws InvalidValueException {
    String text = NumberText.ascii(typed).strip();
    CellType type = CellType.of(text);
    if (content == Expected.FLAG) {
      return Boolean.toString(truth(text));
    }
    if (type == CellType.MARK && content == Expected.SUPPLY && CellType.isUnlimited(text)) {
      return "\"unlimited\"";
    }
    if (type == CellType.MARK || type == CellType.BLANK || type == CellType.EMPTY) {
      return NOTHING;
    }
    if (BracketedFuzzy.opens(text)) {
      return bracketed(text, type, limits);
    }
    List<String> ends = NumberText.interval(text);
    return (ends == null ? number(text, limits) : points(ends, limits).written()).toString();
  }

  static boolean truth(String text) throws InvalidValueException {
    boolean yes = Vocabulary.is("yes", text);
    if (yes || Vocabulary.is("no", text)) {
      return yes;
    }
    throw new InvalidValueException(
        "%s is neither yes nor no. Write one of the two, or nothing.", MessageText.quote(text));
  }

  private static String bracketed(String text, CellType type, Limits limits)
      throws InvalidValueException {
    BracketedFuzzy brackets =
        BracketedFuzzy.of(text, NumberNotation.start(FileOptions.Decimal.POINT, false));
    if (brackets.points().size() == 1 && text.startsWith("(") && type == CellType.VALUE) {
      throw new InvalidValueException(
          "%s may be one number, or a negative one as accountants write it. Leave out the brackets.",
          MessageText.quote(text));
    }
    Points inner = points(brackets.points(), limits);
    if (brackets.height() != null) {
      Rational height = number(brackets.height(), limits);
      ValueShapes.generalized(inner.value(), height, Rational.ONE, Rational.ONE);
      return "{\"points\": %s, \"height\": %s}".formatted(inner.written(), height);
    }
    if (!brackets.outer().isEmpty()) {
      Points outer = points(brackets.outer(), limits);
      ValueShapes.intuitionistic(inner.value(), outer.value());
      return "{\"points\": %s, \"outer\": %s}".formatted(inner.written(), outer.written());
    }
    return inner.written().toString();
  }

  private static Points points(List<String> texts, Limits limits) throws InvalidValueException {
    ValueBuffer value = new ValueBuffer(limits);
    List<Rational> written = new ArrayList<>();
    for (String text : texts) {
      String plain = plain(text);
      value.addPoint(plain.toCharArray(), 0, plain.length());
      written.add(DecimalScanner.parse(plain, limits));
    }
    value.check();
    return new Points(value.toNumber(), written);
  }

  private static Rational number(String text, Limits limits) throws InvalidValueException {
    return DecimalScanner.parse(plain(text), limits);
  }

  private static String plain(String text) throws InvalidValueException {
    NumberText figures = NumberText.of(text);
    String plain = figures == null ? null : figures.withPoint();
    if (plain == null) {
      throw new InvalidValueException(
          figures == null
              ? "%s is not a number. " + NumberNotation.EXAMPLES
              : "%s has a decimal comma. Write it with a point, as in 12.5.",
          MessageText.quote(text));
    }
    return plain;
  }
}
