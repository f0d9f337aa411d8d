package cartage.problem.result;

import cartage.problem.Method;
import cartage.problem.Options;
import java.time.Duration;

/**
 * A verified answer, and how it was reached. The engine returns no other kind.
 *
 * @param iterations how many steps the method took, whether or not they were kept
 * @param solveTime from the parsed request to the end of verification
 */
public record Result(
    Answer answer,
    Method method,
    Options.RankingName ranking,
    long iterations,
    Duration solveTime,
    WarmStart warmStart) {}
