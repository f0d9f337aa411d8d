package cartage.format.cell;

import cartage.format.heading.Roles;
import cartage.format.input.ChoiceParser;
import cartage.format.input.InputFaults;
import cartage.format.input.InvalidValueException;
import cartage.format.input.MessageText;
import cartage.problem.Choice;
import cartage.problem.Option;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How to read a file. Each is null unless it was set, and is then worked out from the file. */
public record FileOptions(
    @Nullable Charset encoding,
    @Nullable Delimiter delimiter,
    @Nullable Decimal decimal,
    @Nullable RoundBrackets brackets,
    @Nullable SheetLayout layout,
    @Nullable String sheet,
    List<RoleChoice> mapping) {
  public static final String UNSET = "Work it out";

  private static final Option<String> SHEET =
      Option.text("sheet")
          .describedAs("The sheet of a workbook to read.")
          .placeholder("NAME")
          .unsetLabel(UNSET)
          .build();

  private static final Option<SheetLayout> LAYOUT =
      Option.choice("layout", SheetLayout.class)
          .describedAs("The file's layout, where it cannot be told.")
          .help("How a spreadsheet is laid out: {choices}.")
          .unsetLabel(UNSET)
          .label(SheetLayout.TABLE, "A grid of costs")
          .label(SheetLayout.LANES, "A lane to each row")
          .label(SheetLayout.NETWORK, "A network: goods may pass through places")
          .build();

  private static final Option<Decimal> DECIMAL =
      Option.choice("decimal", Decimal.class)
          .describedAs("The decimal mark, where it cannot be told.")
          .help("The decimal sign of a spreadsheet: {choices}.")
          .label("Decimal mark")
          .unsetLabel(UNSET)
          .label(Decimal.POINT, "Point, as in 1,234.5")
          .label(Decimal.COMMA, "Comma, as in 1.234,5")
          .build();

  private static final Option<RoundBrackets> BRACKETS =
      Option.choice("brackets", RoundBrackets.class)
          .describedAs(
              "Whether one number in round brackets is itself, or an accountant's negative.")
          .help("What round brackets mean: {choices}.")
          .label("Round brackets hold")
          .unsetLabel(UNSET)
          .label(RoundBrackets.FUZZY, "A fuzzy number")
          .label(RoundBrackets.NEGATIVE, "A negative number")
          .build();

  private static final Option<Delimiter> DELIMITER =
      Option.choice("delimiter", Delimiter.class)
          .describedAs("What separates cells, where it cannot be told.")
          .placeholder("CHAR")
          .help("What stands between the cells of a text file.")
          .label("Between cells")
          .unsetLabel(UNSET)
          .label(Delimiter.TAB, "Tabs")
          .label(Delimiter.SEMICOLON, "Semicolons")
          .label(Delimiter.COMMA, "Commas")
          .label(Delimiter.PIPE, "Vertical bars")
          .label(Delimiter.SPACE, "Spaces")
          .build();

  private static final Option<String> ENCODING =
      Option.text("encoding")
          .describedAs("The file's character encoding, where it cannot be told.")
          .placeholder("NAME")
          .help("The encoding of a text file, such as windows-1252.")
          .unsetLabel(UNSET)
          .build();

  /** The commonest roles have an option each. */
  private static final List<Option<?>> ROLES =
      List.of(
          role("costs", "The range, heading, title, sheet or file of the costs."),
          role("capacities", "The same, of the lanes' capacities."),
          role("supplies", "The same, of the supplies."),
          role("demands", "The same, of the demands."),
          role("sources", "The same, of the sources' names."),
          role("destinations", "The same, of the destinations' names."),
          role("oldPlan", "The same, of an old plan."),
          role(Roles.IGNORE, "The same, of what to leave out. Semicolons part several."));

  public static final Option<String> MAPPING =
      Option.text("mapping")
          .describedAs(
              "Where the cells of any role are: a JSON object such as {\"minimum\": \"Floor\"}, or minimum=Floor; cost=B2:E4.")
          .placeholder("MAPPING")
          .help("A JSON file of roles and their cells, or ROLE=WHERE;ROLE=WHERE.")
          .unsetLabel(UNSET)
          .build();

  /** The options that give no role. */
  public static final List<Option<?>> HINTS =
      List.of(SHEET, LAYOUT, DECIMAL, BRACKETS, DELIMITER, ENCODING);

  public static final List<Option<?>> ALL =
      Stream.of(HINTS, ROLES, List.<Option<?>>of(MAPPING)).flatMap(List::stream).toList();
  public static final List<String> NAMES = ALL.stream().map(Option::name).toList();

  /**
   * What separates the cells of a text file. Where two fit a file equally well, the earlier wins.
   */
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

    public char character() {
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

  /** Whether costs stand in a grid, or one lane to a row, or either with a name being one place. */
  public enum SheetLayout implements Choice {
    TABLE,
    LANES,
    NETWORK
  }

  @FunctionalInterface
  private interface Parser<T> {
    T parse(String text) throws InvalidValueException;
  }

  /** Takes the parameters in {@link #ALL}, and records those that are bad. */
  public static FileOptions of(Map<String, String> parameters, InputFaults faults) {
    return new FileOptions(
        parse(ENCODING, FileOptions::charset, parameters, faults),
        parse(DELIMITER, FileOptions::delimiter, parameters, faults),
        parse(
            DECIMAL,
            text ->
                ChoiceParser.parse(
                    text.equals(".") ? "point" : text.replace(",", "comma"), Decimal.values()),
            parameters,
            faults),
        parse(
            BRACKETS, text -> ChoiceParser.parse(text, RoundBrackets.values()), parameters, faults),
        parse(LAYOUT, text -> ChoiceParser.parse(text, SheetLayout.values()), parameters, faults),
        parameters.get(SHEET.name()),
        mapping(parameters, faults));
  }

  private static Option<?> role(String name, String help) {
    return Option.text(name)
        .describedAs(help.replace("The same,", "The range, heading, title, sheet or file"))
        .help(help)
        .placeholder("WHERE")
        .unsetLabel(UNSET)
        .build();
  }

  /** An option for one role overrides what the mapping says of that role. */
  private static List<RoleChoice> mapping(Map<String, String> parameters, InputFaults faults) {
    List<RoleChoice> own = new ArrayList<>();
    for (Option<?> option : ROLES) {
      parse(
          option,
          text -> {
            for (String where : RoleChoice.parts(text)) {
              RoleChoice.add(option.name(), where, own);
            }
            return own;
          },
          parameters,
          faults);
    }
    List<RoleChoice> mapped =
        Objects.requireNonNullElse(
            parse(MAPPING, RoleChoice::parseAll, parameters, faults), List.of());
    return Stream.concat(
            mapped.stream()
                .filter(
                    entry ->
                        entry.role().equals(Roles.IGNORE)
                            || own.stream().noneMatch(other -> other.role().equals(entry.role()))),
            own.stream())
        .distinct()
        .toList();
  }

  private static <T> @Nullable T parse(
      Option<?> option, Parser<T> parser, Map<String, String> parameters, InputFaults faults) {
    String text = parameters.get(option.name());
    try {
      return text == null ? null : parser.parse(text);
    } catch (InvalidValueException bad) {
      faults.add(option.pointer(), bad.getMessage());
      return null;
    }
  }

  public static Charset charset(String name) throws InvalidValueException {
    try {
      return Charset.forName(name.strip());
    } catch (IllegalArgumentException unknown) {
      throw new InvalidValueException(
          "%s is no known encoding. Name one such as utf-8, windows-1252 or shift_jis.",
          MessageText.quote(name));
    }
  }

  private static Delimiter delimiter(String text) throws InvalidValueException {
    for (Delimiter delimiter : Delimiter.values()) {
      if (text.equals(String.valueOf(delimiter.character))) {
        return delimiter;
      }
    }
    return ChoiceParser.parse(text, Delimiter.values());
  }
}
