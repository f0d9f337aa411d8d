package cartage.format.cell;

import static cartage.format.input.InputException.Kind.INVALID;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartage.format.FilePart;
import cartage.format.Refusals;
import cartage.format.RequestFiles;
import cartage.format.Uploads;
import cartage.format.Workbooks;
import cartage.format.input.Limits;
import cartage.problem.Fault;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExcerptTest {
  @Test
  void aFaultDeepInATableComesWithItsNeighboursAndTheNames() throws IOException {
    StringBuilder table = new StringBuilder(line("", "T%d", "Supply"));
    for (int row = 2; row <= 50; row++) {
      table.append(line("F" + row, row == 40 ? "%d" : "1", "5").replace(",27,", ",oops,"));
    }
    table.append(line("Demand", "1", ""));

    Excerpt excerpt = excerpts(table.toString().getBytes(UTF_8)).get(0);

    assertThat(excerpt.rows())
        .extracting(Excerpt.ExcerptRow::number)
        .containsExactly(1, 2, 3, 4, 5, 6, 38, 39, 40, 41, 42);
    assertThat(excerpt.columns())
        .containsExactly("A", "B", "C", "D", "E", "F", "G", "H", "Z", "AA", "AB", "AC", "AD");
    assertThat(marked(excerpt)).containsExactly("AB40 oops [0]");
  }

  @Test
  void onlyTheSheetAtFaultIsShown() throws IOException {
    byte[] workbook =
        Workbooks.make(
            book -> {
              Workbooks.sheet(book, "Notes", "Made in week 51");
              Workbooks.sheet(book, "A1 (new)", ";York;Hull;Supply¶Leeds;4;(3, 2, 1);9¶Demand;4;5");
            });

    List<Excerpt> excerpts = excerpts(workbook);

    assertThat(excerpts).extracting(Excerpt::sheet).containsExactly("A1 (new)");
    assertThat(marked(excerpts.get(0))).containsExactly("C2 (3, 2, 1) [0]");
  }

  @Test
  void jsonHasNoCells() throws IOException {
    assertThat(excerpts("{\"supply\": [1]}".getBytes(UTF_8))).isEmpty();
  }

  private static String line(String first, String cell, String last) {
    return IntStream.rangeClosed(1, 40)
        .mapToObj(cell::formatted)
        .collect(Collectors.joining(",", first + ",", "," + last + "\n"));
  }

  private static List<Excerpt> excerpts(byte[] file) throws IOException {
    List<Fault> faults = Refusals.faults(INVALID, () -> Uploads.read(file));
    return new RequestFiles(Limits.DEFAULTS)
        .inspectSheets(
            List.of(new FilePart(new ByteArrayInputStream(file), null, null)),
            Map.of(),
            grids -> Excerpt.of(grids, faults));
  }

  private static List<String> marked(Excerpt excerpt) {
    List<String> marked = new ArrayList<>();
    for (Excerpt.ExcerptRow row : excerpt.rows()) {
      for (int k = 0; k < row.cells().size(); k++) {
        Excerpt.ExcerptCell cell = row.cells().get(k);
        if (!cell.faults().isEmpty()) {
          marked.add(
              excerpt.columns().get(k) + row.number() + " " + cell.text() + " " + cell.faults());
        }
      }
    }
    return marked;
  }
}
