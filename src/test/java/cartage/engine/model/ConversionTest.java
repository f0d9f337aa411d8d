package cartage.engine.model;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.engine.Engine;
import cartage.engine.Requests;
import cartage.format.ParsedRequest;
import cartage.format.Uploads;
import cartage.format.convert.Target;
import cartage.format.input.InputException;
import cartage.number.Rational;
import cartage.problem.Options;
import cartage.problem.Request;
import cartage.problem.result.Answer;
import cartage.problem.result.Warning;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A random request that is converted and read again has the same answer, or was refused. */
@Execution(ExecutionMode.CONCURRENT)
class ConversionTest {
  private static final int TRIALS = 60 * Integer.getInteger("fuzz.rounds", 1);

  private static final Set<RandomNetwork.Trait> OF_ONE_FLOW =
      EnumSet.complementOf(
          EnumSet.of(
              RandomNetwork.Trait.PERIODS,
              RandomNetwork.Trait.PRICES,
              RandomNetwork.Trait.PENALTIES,
              RandomNetwork.Trait.HOLDING_COSTS,
              RandomNetwork.Trait.STORAGE,
              RandomNetwork.Trait.LEAD_TIMES));

  @ParameterizedTest
  @EnumSource
  void tables(Target target) throws IOException {
    check(
        target,
        seed -> {
          RandomRequest table = new RandomRequest(seed, 5, 5).sometimesNegativeCosts();
          return Uploads.read(
                  (target == Target.DIMACS
                          ? table
                          : table.sometimesWholeUnits().sometimesPenalties())
                      .cost()
                      .json())
              .request();
        });
  }

  @ParameterizedTest
  @EnumSource
  void networks(Target target) throws IOException {
    check(
        target,
        seed -> {
          RandomNetwork random =
              new RandomNetwork(
                  seed,
                  3,
                  target == Target.DIMACS ? OF_ONE_FLOW : EnumSet.allOf(RandomNetwork.Trait.class),
                  Options.Sense.MIN);
          return new Request(
              null,
              Map.of(),
              random.network(),
              target == Target.DIMACS ? Options.DEFAULTS : random.options());
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ", 'group': 'plant'",
        ", 'lat': 53, 'lon': -1",
        ", 'capacity': 8",
        ", 'open': true",
        ", 'singleSource': true"
      })
  void aWorkbookWithItsAmountsByPeriodHasNoSheetThatIsNotRead(String ofLeeds) throws IOException {
    Request request =
        Requests.parse(
            """
    {'periods': ['May', 'June'],
     'places': [{'name': 'Leeds', 'supply': 9%s}, {'name': 'York', 'demand': 4}],
     'lanes': [{'from': 'Leeds', 'to': 'York', 'cost': 2}]}
    """
                .formatted(ofLeeds));
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    Target.XLSX.write(request, file);

    ParsedRequest again = Uploads.read(file.toByteArray());

    assertThat(again.warnings()).isEmpty();
    assertThat(Uploads.total(again)).isEqualTo(Rational.of(16));
  }

  private static void check(Target target, IntFunction<Request> requests) throws IOException {
    List<String> refusals = new ArrayList<>();
    int compared = 0;
    for (int seed = 0; seed < TRIALS; seed++) {
      Request request = requests.apply(seed);
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      List<String> notes;
      try {
        notes = target.write(request, file);
      } catch (InputException refusal) {
        refusals.add(seed + ": " + refusal.getMessage());
        continue;
      }
      // The note ends with the flags to read the workbook with.
      String[] reading =
          Stream.of("layout=network", "decimal=point")
              .filter(String.join(" ", notes)::contains)
              .toArray(String[]::new);
      ParsedRequest parsed = Uploads.read(file.toByteArray(), reading);
      assertThat(parsed.warnings())
          .as("seed %d", seed)
          .noneMatch(warning -> warning.message().contains("not read"));
      Request again = parsed.request();
      Answer meant = Engine.solve(request.instance(), request.options()).answer();
      Answer found =
          Engine.solve(
                  again.instance(), target == Target.XLSX ? request.options() : again.options())
              .answer();
      // DIMACS says that it has no shortages and no unbounded loops.
      if (target != Target.DIMACS || (found.plan() != null && meant.plan() != null)) {
        compared++;
        assertThat(found.outcome()).as("seed %d", seed).isEqualTo(meant.outcome());
        assertThat(found.optimalCost()).as("seed %d", seed).isEqualTo(meant.optimalCost());
      } else if (meant.plan() != null) {
        assertThat(meant.warnings())
            .as("seed %d", seed)
            .extracting(Warning::code)
            .contains(Warning.SHORTAGE);
      } else if (found.plan() != null) {
        assertThat(meant.outcome().name()).as("seed %d", seed).isEqualTo("UNBOUNDED");
      }
    }
    assertThat(refusals)
        .as("refusals")
        .hasSizeLessThanOrEqualTo(target == Target.XLSX ? TRIALS / 10 : 0);
    assertThat(compared).isGreaterThan(TRIALS / 3);
  }
}
