package cartage.problem.result;

/** Something the reader of a result should know: a code for programs and a message for people. */
public record Warning(String code, String message) {
  public static final String SHORTAGE = "shortage";
  public static final String PARETO_THINNED = "pareto-thinned";
  public static final String ROUNDING = "rounding";
  public static final String TIME_LIMIT = "time-limit";
  public static final String START_REPAIRED = "start-repaired";
}
