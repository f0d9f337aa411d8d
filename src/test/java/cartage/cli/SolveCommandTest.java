package cartage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveCommandTest {
  private static final String RANI = "examples/rani.json";
  private static final String SHORT = "{\"supply\":[3],\"demand\":[5],\"cost\":[[2]]}";

  @TempDir Path folder;

  @Test
  void printsAnAlignedPlanWithItsCostRangeAndWhatIsLeft() {
    String request =
        """
        {"sources": ["Zürich", "東京"], "destinations": ["007", "Hull"], "supply": [10.5, 200],
         "demand": [10, 100.25], "cost": [[[1, 2, 3], 9], [9, 1.5]]}""";

    assertThat(Run.piping(request, "solve", "-").out().replaceFirst("\\d+ steps", "N steps"))
        .isEqualTo(
            """
            Optimal plan (network-simplex, yager ranking, N steps, verified)

            From    To    Quantity  Unit cost     Cost
            Zürich  007      10           2     20
            東京    Hull    100.25        1.5  150.375

            Total cost  170.375
            May cost    160.375 to 180.375, most likely 170.375
            Gap         0

            Source  Unused supply
            Zürich           0.5
            東京            99.75
            """);
  }

  @Test
  void jsonIsTheResultAloneAndWarningsGoToStandardError() {
    Run run = Run.piping(SHORT, "solve", "-", "--json");

    assertThat(run.code()).isZero();
    assertThat(run.out()).hasLineCount(1);
    assertThat(run.json().at("/unmetDemand/D1").asInt()).isEqualTo(2);
    assertThat(run.err()).startsWith("Warning: ");
  }

  @Test
  void optionsAtOddsAreRefusedWithoutBlamingTheCells() {
    Run run = Run.piping(",York,Supply\nLeeds,4,9\nDemand,2,\n", "solve", "-", "--start", "vogel");

    assertThat(run.code()).isEqualTo(3);
    assertThat(run.err()).contains("Set method to modi").doesNotContain("Read as");
  }

  @Test
  void aWarningNamesAnOptionByItsFlag(@TempDir Path scratch) throws IOException {
    Path file = scratch.resolve("table.csv");
    Files.writeString(file, ",Köln,Supply\nLeeds,4,5\nDemand,5,\n", StandardCharsets.ISO_8859_1);

    for (String command : List.of("solve", "compare", "inspect", "convert")) {
      assertThat(Run.of(command, file).err()).as(command).contains("set --encoding");
    }
  }

  @Test
  void anOldPlanOnASheetShipsTheProductOfEachRow() {
    String sheet =
        """
        From,To,Product,Cost,Shipments
        Leeds,Bath,Tea,2,5
        Leeds,Bath,%s,3,10

        Place,Product,Supply,Demand
        Leeds,Tea,30,
        Leeds,Jam,30,
        Bath,Tea,,5
        Bath,Jam,,10
        """;

    assertThat(Run.piping(sheet.formatted("Jam"), "solve", "-", "--method=given", "--json").out())
        .contains("\"outcome\":\"optimal\"", "\"totalCost\":40,");
    assertThat(Run.piping(sheet.formatted(""), "solve", "-", "--method=given").err())
        .contains("Cell E3: This shipment names no product");
  }

  @Test
  void anOldPlanOverSeveralPeriodsIsWarnedOf() {
    String sheet =
        """
        From,To,Cost,Shipments
        Leeds,Bath,2,15

        Place,Period,Supply,Demand
        Leeds,,30,
        Bath,1,,5
        Bath,2,,10
        """;

    assertThat(Run.piping(sheet, "solve", "-", "--method=given").err())
        .contains("Cell D2: The old plan was read as shipped in the first period.");
  }

  @Test
  void aProblemWithNoPlanSaysWhyAndHasItsOwnExitCode() {
    Run run = Run.piping(SHORT, "solve", "-", "--shortage", "fail");

    assertThat(run.code()).isEqualTo(4);
    assertThat(run.out()).startsWith("No plan exists").contains("D1");
  }

  @Test
  void flagsOverrideTheFilesOptionsAndAHeuristicShowsItsGap() {
    assertThat(Run.of("solve", "examples/samuel.json", "--method", "vogel").out())
        .contains("Feasible plan (vogel, graded-mean ranking")
        .containsPattern("Total cost +82\n(.*\n)*Optimum +75\nGap +7 \\(9.33%\\)");
  }

  @Test
  void aNameCannotDriveTheTerminal() {
    String request = SHORT.replace("{", "{\"destinations\":[\"a\\u001b[2Jb\"],");

    Run run = Run.piping(request, "solve", "-");

    assertThat(run.out() + run.err()).contains("[2Jb").doesNotContain("\033");
  }

  @Test
  void numbersOfAnySizeStayReadable() {
    String request = "{\"supply\":[1],\"demand\":[1],\"cost\":[[[1e-30,123456789012.345,1e40]]]}";

    assertThat(Run.piping(request, "solve", "-").out())
        .contains("1E-30 to 1E+40, most likely 123456789012.35");
  }

  @Test
  void theOutputsNameChoosesItsFormat() throws IOException {
    for (String name : List.of("plan.json", "plan.csv", "PLAN.XLSX")) {
      Run run = Run.of("solve", RANI, "-o", folder.resolve(name));
      assertThat(run).isEqualTo(new Run(0, "", "Wrote " + folder.resolve(name) + ".\n"));
    }
    assertThat(folder.resolve("plan.json")).content().contains("\"totalCost\":81,");
    assertThat(Files.readString(folder.resolve("plan.csv")))
        .contains("S1,D2,10,2")
        .isEqualTo(Run.of("solve", RANI, "--csv").out());
    try (var workbook = new ReadableWorkbook(folder.resolve("PLAN.XLSX").toFile())) {
      assertThat(workbook.getSheets()).hasSize(3);
    }
  }

  @Test
  void aBatchIsSolvedLineByLineUnderTheFlags() throws IOException {
    String ample = SHORT.replace("[3]", "[9]");
    Path batch = Files.writeString(folder.resolve("night.ndjson"), ample + "\n" + SHORT + "\n");

    Run run = Run.of("solve", batch, "--json", "--shortage=fail");

    assertThat(run.jsonLines())
        .map(line -> line.path("index") + " " + line.at("/result/outcome").asText())
        .containsExactly("0 optimal", "1 infeasible");
    assertThat(run.code()).isEqualTo(4);
  }

  @Test
  void aBatchCanComeDownAPipe() {
    Run run = Run.piping("[" + SHORT + "," + SHORT + "]", "solve", "-", "--batch", "--json");

    assertThat(run.jsonLines())
        .map(line -> line.at("/result/totalCost").asInt())
        .containsExactly(6, 6);
  }

  @Test
  void aFolderGivesItsProblemFilesByName() throws IOException {
    Files.writeString(folder.resolve("b.json"), SHORT);
    Files.writeString(folder.resolve("a.csv"), ",York,Supply\nLeeds,4,10\nDemand,10,\n");
    for (String other : List.of("~$a.xlsx", ".hidden.json", "notes.md")) {
      Files.writeString(folder.resolve(other), "not a problem");
    }

    assertThat(Run.of("solve", folder).out())
        .containsPattern("1 +a.csv +network-simplex +optimal +40 .*\n2 +b.json .* 6 .*shortage\n$");
  }

  @Test
  void aBadItemLeavesAnEarlierOutputAsItWas() throws IOException {
    Path batch = Files.writeString(folder.resolve("night.ndjson"), SHORT + "\n{\"suply\":[]}\n");
    Path results = Files.writeString(folder.resolve("results.csv"), "last night's");

    Run run = Run.of("solve", batch, "-o", results);

    assertThat(run.code()).isEqualTo(3);
    assertThat(run.err()).contains("problem 2 of " + batch, "suply");
    assertThat(results).hasContent("last night's");
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void theInputIsNeverWrittenOver() throws IOException {
    Path input = Files.writeString(folder.resolve("week.json"), SHORT);

    Run run = Run.of("solve", input, "-o", folder.resolve("./week.json"));

    assertThat(run.err()).contains("it is also an input");
    assertThat(input).hasContent(SHORT);
  }

  @Test
  void compareShowsEveryMethodWithItsGap() {
    Run run = Run.of("compare", "examples/samuel.json");

    assertThat(run.code()).isZero();
    assertThat(run.out())
        .containsPattern(" vogel +feasible +82 +7 +9.33 ")
        .containsPattern(" vogel-goyal +feasible +80 +5 +6.67 ")
        .containsPattern(" zero-point +optimal +75 +0 ")
        .hasLineCount(1 + 18);
  }

  @Test
  void stepsAsJsonComeALineEachBeforeTheResult() {
    List<JsonNode> lines = Run.of("solve", RANI, "--method=vogel", "--steps", "--json").jsonLines();

    assertThat(lines.get(0).path("index").asInt()).isEqualTo(1);
    assertThat(lines.get(lines.size() - 1).path("iterations").asInt()).isEqualTo(lines.size() - 1);
  }
}
