package cartage.engine.solver.tableau;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.engine.Engine;
import cartage.engine.Requests;
import cartage.engine.flow.Examiner;
import cartage.engine.flow.Question;
import cartage.engine.flow.Verdict;
import cartage.engine.flow.Verdict.Placing;
import cartage.engine.formulation.table.CrispTable;
import cartage.engine.solver.tableau.ReferenceTable.At;
import cartage.number.Rational;
import cartage.problem.Method;
import cartage.problem.Request;
import cartage.problem.result.Shipment;
import cartage.problem.step.Cell;
import cartage.problem.step.Detail;
import cartage.problem.step.Scope;
import cartage.problem.step.Step;
import cartage.problem.step.StepKind;
import cartage.problem.step.Working;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the textbook methods say of the cells that they do not choose. */
class VerdictsTest {
  /** A question, and the step that answered it. */
  private record Round(Question question, Step step) {
    Verdict at(int row, int column) {
      return question.verdicts().get(row).get(column);
    }

    List<At> cells(Predicate<At> wanted) {
      List<At> cells = new ArrayList<>();
      for (int row = 0; row < question.verdicts().size(); row++) {
        for (int column = 0; column < question.verdicts().get(row).size(); column++) {
          if (at(row, column) != null && wanted.test(new At(row, column))) {
            cells.add(new At(row, column));
          }
        }
      }
      return cells;
    }

    List<At> standing(Placing... any) {
      return cells(cell -> List.of(any).contains(at(cell.row(), cell.column()).standing()));
    }

    List<At> allowed() {
      return standing(Placing.CHOSEN, Placing.TIED);
    }
  }

  /** Asks every question of a solve. */
  private static final class Examination implements Examiner {
    private final List<Round> rounds = new ArrayList<>();
    private final List<String> descriptions = new ArrayList<>();
    private final List<Round> leavings = new ArrayList<>();
    private final List<Question> open = new ArrayList<>();

    Examination(String json) {
      Request request = Requests.parse(json);
      Engine.solve(request.problem(), request.options(), this);
    }

    @Override
    public void onQuestion(Supplier<Question> question) {
      open.add(question.get());
    }

    @Override
    public void onStep(Scope scope, Supplier<Step> taken) {
      Step step = taken.get();
      descriptions.add(step.description());
      for (int k = 0; k < open.size(); k++) {
        (k == 0 ? rounds : leavings).add(new Round(open.get(k), step));
      }
      open.clear();
    }

    @Override
    public Detail detail() {
      return Detail.FULL;
    }

    List<Round> of(StepKind kind) {
      return rounds.stream().filter(round -> round.step().kind() == kind).toList();
    }
  }

  static Stream<Method> textbookMethods() {
    return Stream.of(Method.values()).filter(Method::usesTable);
  }

  /** Every tenth seed makes a large table, which adds time and no new case. */
  private static Stream<String> requests(Method method) {
    return LongStream.range(1, 50)
        .filter(seed -> seed % 10 != 0)
        .mapToObj(seed -> new RandomTable(seed).json(method));
  }

  @ParameterizedTest
  @MethodSource("textbookMethods")
  void eachChoiceIsAskedAndAskingChangesNothing(Method method) {
    for (String json : requests(method).toList()) {
      Examination exam = new Examination(json);
      SolvedTable solved = SolvedTable.of(json);
      assertThat(exam.descriptions)
          .isEqualTo(solved.steps().stream().map(Step::description).toList());
      for (StepKind kind : List.of(StepKind.ALLOCATE, StepKind.COMPLETE_BASIS, StepKind.REVISE)) {
        assertThat(exam.of(kind)).as(json).hasSameSizeAs(solved.steps(kind));
      }
      for (Round round : exam.rounds) {
        assertThat(round.standing(Placing.CHOSEN))
            .containsExactly(
                new At(round.step().lane().from().index(), round.step().lane().to().index()));
      }
      if (method.family() == Method.Family.CONSTRUCTIVE) {
        allowsWhatItsPlainDefinitionDoes(exam, solved, method);
      }
    }
  }

  private static void allowsWhatItsPlainDefinitionDoes(
      Examination exam, SolvedTable solved, Method method) {
    CrispTable model =
        CrispTable.of(solved.request().problem(), solved.request().options(), () -> {});
    if (model.residual().isZero()) {
      Rational delivered =
          Rational.sum(
              solved.answer().plan().shipments().stream().map(Shipment::quantity).toList());
      assertThat(exam.of(StepKind.ALLOCATE).stream().map(Round::allowed).toList())
          .as(solved.json())
          .isEqualTo(ReferenceRules.ties(new ReferenceTable(model.network(), delivered), method));
    }
  }

  @Test
  void aPivotAllowsEveryCellThatSavesAsMuch() {
    List<Round> pivots =
        Stream.of(Method.MODI, Method.STEPPING_STONE)
            .flatMap(VerdictsTest::requests)
            .filter(json -> !json.contains("capacity"))
            .map(json -> json.replace("'method'", "'start': 'north-west', 'method'"))
            .flatMap(json -> new Examination(json).of(StepKind.PIVOT).stream())
            .toList();
    for (Round round : pivots) {
      List<List<Rational>> reduced =
          SolvedTable.working(round.step(), Working.CellFigures.class).rows();
      Rational best = SolvedTable.working(round.step(), Working.ReducedCost.class).value();
      assertThat(round.allowed())
          .isEqualTo(round.cells(cell -> best.equals(reduced.get(cell.row()).get(cell.column()))));
      assertThat(round.standing(Placing.BARRED))
          .isEqualTo(round.cells(cell -> reduced.get(cell.row()).get(cell.column()) == null));
    }
    assertThat(pivots).anyMatch(round -> round.allowed().size() > 1);
  }

  @Test
  void theLeavingCellIsTheOneThatThePivotDrops() {
    List<Round> rounds =
        requests(Method.MODI)
            .map(json -> json.replace("'method'", "'start': 'north-west', 'method'"))
            .flatMap(json -> new Examination(json).leavings.stream())
            .toList();
    for (Round round : rounds) {
      Cell dropped = SolvedTable.working(round.step(), Working.Leaving.class).lane();
      assertThat(round.standing(Placing.CHOSEN))
          .containsExactly(new At(dropped.from().index(), dropped.to().index()));
    }
    assertThat(rounds).anyMatch(round -> round.allowed().size() > 1);
  }

  /** The start ships 5, 1 and 4, and S2 to D1 enters with room for 6. */
  @Test
  void aCellThatDoesNotLeaveSaysHowMuchItAllows() {
    Round round =
        new Examination(
                "{'supply': [6, 4], 'demand': [5, 5], 'cost': [[4, 2], [1, 4]], 'capacity': [[null, null], [6, null]], 'options': {'start': 'north-west', 'method': 'modi'}}")
            .leavings.get(0);
    assertThat(round.allowed()).containsExactly(new At(1, 1));
    assertThat(round.standing(Placing.BARRED)).containsExactly(new At(0, 1));
    assertThat(round.at(0, 0))
        .isEqualTo(
            Verdict.worse(
                "This cell loses, and is empty once 5 has moved. Another cell allows only 4."));
    assertThat(round.at(1, 0).reason()).startsWith("This cell gains, and is full once 6");
  }

  @Test
  void vogelNamesThePenaltiesAndWhatBreaksATie() {
    List<Round> rounds = exam("[6, 4]", "[5, 5]", "[[4, 1], [1, 4]]", "'method': 'vogel'");
    assertThat(rounds.get(0).at(1, 0))
        .isEqualTo(
            Verdict.tied(
                "The penalty of row S2, 3, is the largest, and no cell of it is cheaper. The tie goes to the larger shipment, 5 against 4."));
    assertThat(rounds.get(0).at(0, 0))
        .isEqualTo(
            Verdict.worse(
                "The penalty of column D1, 3, is the largest. But this cell is at 4, and the cheapest there is at 1."));
    assertThat(rounds.get(1).at(1, 1))
        .isEqualTo(Verdict.barred("Nothing is left in column D2, so it is struck out."));
  }

  @Test
  void eachPivotingMethodShowsItsOwnArithmetic() {
    String options = "'start': 'north-west', 'method': ";
    String cost = "[[4, 1, 9], [1, 8, 2]]";
    assertThat(exam("[6, 7]", "[5, 5, 3]", cost, options + "'modi'").get(4).at(0, 2).reason())
        .isEqualTo(
            "Its cost of 9, less its row's price of 0 and its column's of -5, is 14, so it saves nothing.");
    assertThat(
            exam("[6, 7]", "[5, 5, 3]", cost, options + "'stepping-stone'")
                .get(4)
                .at(0, 2)
                .reason())
        .isEqualTo(
            "A unit round its loop changes the cost by +9 -2 +8 -1 = 14, so it saves nothing.");
  }

  @Test
  void aDegeneratePlanTakesTheCheapestCellThatClosesNoLoop() {
    String cost = "[[1, 2, 7], [3, 1, 5], [9, 5, 1]]";
    Round joining = exam("[6, 4, 3]", "[5, 5, 3]", cost, "'method': 'north-west'").get(4);
    assertThat(joining.standing(Placing.CHOSEN)).containsExactly(new At(1, 2));
    assertThat(joining.standing(Placing.TIED)).containsExactly(new At(2, 1));
    assertThat(joining.standing(Placing.WORSE)).containsExactly(new At(0, 2), new At(2, 0));
    assertThat(joining.at(1, 0).reason()).contains("would close a loop");
  }

  /** The table is reduced already, and covering column D1 and row S3 leaves 2, 3, 2 and 4. */
  @Test
  void theZeroPointMethodRevisesByAnySmallestUncoveredCell() {
    String cost = "[[0, 2, 3], [0, 2, 4], [5, 0, 0]]";
    List<Round> rounds = exam("[1, 1, 1]", "[1, 1, 1]", cost, "'method': 'zero-point'");
    assertThat(rounds.get(0).allowed()).containsExactly(new At(0, 1), new At(1, 1));
    assertThat(rounds.get(0).standing(Placing.WORSE)).containsExactly(new At(0, 2), new At(1, 2));
    // The dearest cell is then S3 to D1, whose row and column have two zeros each.
    assertThat(rounds.get(1).allowed())
        .containsExactly(new At(0, 0), new At(1, 0), new At(2, 1), new At(2, 2));
    assertThat(rounds.get(1).at(0, 1).reason()).contains("at 7, is in neither its row nor");
  }

  private static List<Round> exam(String supply, String demand, String cost, String options) {
    return new Examination(
            "{'supply': %s, 'demand': %s, 'cost': %s, 'options': {%s}}"
                .formatted(supply, demand, cost, options))
        .rounds;
  }
}
