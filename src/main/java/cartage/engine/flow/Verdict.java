package cartage.engine.flow;

import cartage.problem.Choice;
import java.util.Locale;

/**
 * What a textbook rule makes of one cell, as the choice for its next step.
 *
 * @param reason in sentences. Only that of a tie gives away which cell is chosen.
 */
public record Verdict(Placing standing, String reason) {
  /** The step's own description says why. */
  public static final Verdict CHOSEN = new Verdict(Placing.CHOSEN, "");

  /** How a cell stands beside the chosen one. */
  public enum Placing implements Choice {
    CHOSEN,
    /** The rule allows it as well, and only a tie-break goes against it. */
    TIED,
    /** The rule prefers another. */
    WORSE,
    /** It cannot take part in this step. */
    BARRED
  }

  public static Verdict tied(String pattern, Object... values) {
    return of(Placing.TIED, pattern, values);
  }

  public static Verdict worse(String pattern, Object... values) {
    return of(Placing.WORSE, pattern, values);
  }

  public static Verdict barred(String pattern, Object... values) {
    return of(Placing.BARRED, pattern, values);
  }

  private static Verdict of(Placing standing, String pattern, Object... values) {
    return new Verdict(standing, String.format(Locale.ROOT, pattern, values));
  }
}
