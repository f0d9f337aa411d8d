package cartage.engine.flow;

import cartage.problem.step.Working;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which cell a textbook method chooses next, with the answer for each cell.
 *
 * @param tableau as it stands before the step
 * @param verdicts a row for each source, with null for a closed lane
 */
public record Question(
    String prompt,
    Working.Headings headings,
    Working.Tableau tableau,
    List<List<@Nullable Verdict>> verdicts) {}
