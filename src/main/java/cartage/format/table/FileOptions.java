package cartage.format.table;

import cartage.format.input.BadValue;
import cartage.format.input.Choices;
import cartage.format.input.Faults;
import cartage.format.input.OptionFields;
import cartage.format.input.Wording;
import cartage.problem.Choice;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How to read a file. Each is null unless it was set, and is then worked out from the file. */
public record FileOptions(
    @Nullable Charset encoding,
    @Nullable Delimiter delimiter,
    @Nullable Decimal decimal,
    @Nullable RoundBrackets brackets,
    @Nullable Layout layout,
    @Nullable String sheet) {
  public static final List<String> NAMES =
      List.of("encoding", "delimiter", "decimal", "brackets", "layout", "sheet");

  /** What parts the cells of a text file. Where two fit a file equally well, the earlier wins. */
  public enum Delimiter implements Choice {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    PIPE('|'),
    SPACE(' ');

    private final char character;

    Delimiter(char character) {
      this.character = character;
    }

    char character() {
      return character;
    }
  }

  /** The decimal mark. The other one may group thousands. */
  public enum Decimal implements Choice {
    POINT,
    COMMA
  }

  /** What round brackets mean. Square ones are always a fuzzy number's. */
  public enum RoundBrackets implements Choice {
    FUZZY,
    NEGATIVE
  }

  /** Whether costs stand in a grid, or one lane to a row. */
  public enum Layout implements Choice {
    TABLE,
    LANES
  }

  @FunctionalInterface
  private interface Parser<T> {
    T parse(String text) throws BadValue;
  }

  /** Takes the parameters in {@link #NAMES}, and records those that are bad. */
  public static FileOptions of(Map<String, String> parameters, Faults faults) {
    return new FileOptions(
        parse("encoding", FileOptions::charset, parameters, faults),
        parse("delimiter", FileOptions::delimiter, parameters, faults),
        parse(
            "decimal",
            text ->
                Choices.parse(
                    text.equals(".") ? "point" : text.replace(",", "comma"), Decimal.values()),
            parameters,
            faults),
        parse("brackets", text -> Choices.parse(text, RoundBrackets.values()), parameters, faults),
        parse("layout", text -> Choices.parse(text, Layout.values()), parameters, faults),
        parameters.get("sheet"));
  }

  private static <T> @Nullable T parse(
      String name, Parser<T> parser, Map<String, String> parameters, Faults faults) {
    String text = parameters.get(name);
    try {
      return text == null ? null : parser.parse(text);
    } catch (BadValue bad) {
      faults.add(OptionFields.pointer(name), bad.getMessage());
      return null;
    }
  }

  public static Charset charset(String name) throws BadValue {
    try {
      return Charset.forName(name.strip());
    } catch (IllegalArgumentException unknown) {
      throw new BadValue(
          "%s is no known encoding. Name one such as utf-8, windows-1252 or shift_jis.",
          Wording.quote(name));
    }
  }

  private static Delimiter delimiter(String text) throws BadValue {
    for (Delimiter delimiter : Delimiter.values()) {
      if (text.equals(String.valueOf(delimiter.character))) {
        return delimiter;
      }
    }
    return Choices.parse(text, Delimiter.values());
  }
}
