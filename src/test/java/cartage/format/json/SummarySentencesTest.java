package cartage.format.json;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.engine.Requests;
import cartage.number.Rational;
import cartage.problem.Options;
import cartage.problem.result.Answer;
import cartage.problem.result.BasePlan;
import cartage.problem.summary.Summariser;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummarySentencesTest {
  @ParameterizedTest
  @CsvSource({
    "1, 0, The what-if has a valid plan., no draw, the one plan",
    "2, 0, Both what-ifs have a valid plan., neither draw, both plans",
    "2, 1, Both what-ifs have a valid plan., 1 of the 2 draws (50%), both plans",
    "3, 0, All 3 what-ifs have a valid plan., none of the 3 draws, all 3 plans"
  })
  void countsAsPeopleDo(int jobs, int held, String opening, String holding, String lacking) {
    Answer shortOfSupply = Requests.solve("{'supply': [1], 'demand': [2], 'cost': [[3]]}");
    Summariser summariser = new Summariser();
    for (int job = 0; job < jobs; job++) {
      summariser.add(shortOfSupply.with(new BasePlan(Rational.ONE, job < held)));
    }

    assertThat(sentences(SummaryWriter.Subject.WHAT_IFS, jobs, summariser))
        .startsWith(opening)
        .contains("Some demand goes unmet in " + lacking + ".");
    assertThat(sentences(SummaryWriter.Subject.SAMPLES, jobs, summariser))
        .anyMatch(sentence -> sentence.endsWith("covers the demand in " + holding + "."));
  }

  private static List<String> sentences(
      SummaryWriter.Subject subject, int jobs, Summariser summariser) {
    return new SummarySentences(
            subject, Map.of("succeeded", jobs), Set.of(Options.Sense.MIN), summariser.summary())
        .all();
  }
}
