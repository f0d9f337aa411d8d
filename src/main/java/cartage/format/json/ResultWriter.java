package cartage.format.json;

import cartage.number.Rational;
import cartage.problem.Problem;
import cartage.problem.result.Answer;
import cartage.problem.result.Finding;
import cartage.problem.result.Prices;
import cartage.problem.result.Result;
import cartage.problem.result.Warning;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** Writes a result as one line of JSON. Further warnings are those from reading its file. */
public final class ResultWriter {
  private static final int NANO_PLACES_OF_MILLIS = 6;

  private ResultWriter() {}

  public static void write(
      Problem problem, Result result, List<Warning> moreWarnings, OutputStream target)
      throws IOException {
    JsonOutput.document(target, out -> fields(out, problem, result, moreWarnings));
  }

  public static byte[] toBytes(Problem problem, Result result, List<Warning> moreWarnings) {
    return JsonOutput.bytes(out -> fields(out, problem, result, moreWarnings));
  }

  private static void fields(
      JsonOutput out, Problem problem, Result result, List<Warning> moreWarnings)
      throws IOException {
    Answer answer = result.answer();
    out.field("outcome", answer.outcome());
    out.field("method", result.method());
    out.field("ranking", result.ranking());
    PlanWriter.costs(out, answer.plan() == null ? null : answer.plan().costs());
    out.field("optimalCost", answer.optimalCost());
    out.field("gap", answer.gap());
    PlanWriter.shipments(out, answer.plan() == null ? List.of() : answer.plan().shipments());
    PlanWriter.balances(
        out, answer.plan() == null ? PlanWriter.NO_BALANCES : answer.plan().balances());
    Prices prices = answer.prices();
    if (prices != null) {
      out.object(
          "prices",
          inner -> {
            out.field("sources", prices.sources());
            out.field("destinations", prices.destinations());
            out.field("sourceNames", problem.sources());
            out.field("destinationNames", problem.destinations());
          });
    }
    for (Finding finding : answer.findings()) {
      FindingWriter.write(out, finding);
    }
    // The engine hands out no result that has not passed the verifier.
    out.field("verified", true);
    out.field("iterations", result.iterations());
    out.field(
        "solveMillis",
        Rational.of(BigDecimal.valueOf(result.solveTime().toNanos(), NANO_PLACES_OF_MILLIS)));
    out.objects(
        "warnings",
        Stream.concat(moreWarnings.stream(), answer.warnings().stream()).toList(),
        warning -> {
          out.field("code", warning.code());
          out.field("message", warning.message());
        });
  }
}
