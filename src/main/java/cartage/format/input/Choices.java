package cartage.format.input;

import cartage.problem.Choice;
import java.util.Arrays;
import java.util.List;

/** Reads the word for one of an enum's constants. */
public final class Choices {
  private Choices() {}

  /** Letter case and spaces around the word do not matter. */
  public static <T extends Choice> T parse(String word, T[] choices) throws BadValue {
    String wanted = word.strip();
    for (T choice : choices) {
      if (choice.id().equalsIgnoreCase(wanted)) {
        return choice;
      }
    }
    List<String> known = Arrays.stream(choices).map(Choice::id).toList();
    throw new BadValue("%s is not on offer. %s", Wording.quote(word), Wording.suggest(word, known));
  }
}
