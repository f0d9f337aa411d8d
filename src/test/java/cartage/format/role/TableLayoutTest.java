package cartage.format.role;

import static cartage.format.Uploads.describe;
import static cartage.format.Uploads.firstFault;
import static cartage.format.Uploads.read;
import static cartage.format.Uploads.warningCodes;
import static org.assertj.core.api.Assertions.assertThat;

import cartage.format.ParsedRequest;
import cartage.format.Uploads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableLayoutTest {
  private static final String NUMBERS = "supply:[10,20],demand:[12,18],cost:[[1,[2,3,4]],[5,6]]";
  private static final String CLEAN = "sources:[A,B],destinations:[X,Y]," + NUMBERS;

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",X,Y,Supply¶A,1,\"(2,3,4)\",10¶B,5,6,20¶Demand,12,18,",
        ",X,Y,Supply¶A,1,(2,3,4),10¶B,5,6,20¶Demand,12,18",
        ",X,Y,Supply\r¶A,1,[2, 3, 4],10\rB,5,6,20¶Demand,12,18,30¶¶¶",
        "From/To, X , Y , SUPPLY ¶ A , 1, \"(2,3,4)\" , 10¶B\u00A0, 5, 6, 20¶ demand , 12, 18, ",
        ";X;Y;Supply¶A;1;(2,3,4);10¶B;5;6;20¶Demand;12;18;",
        ";X;Y;Angebot¶A;1;(2;3;4);10¶B;5;6;20¶Bedarf;12;18;",
        "→X→Y→Availability (ai)¶A→1→(2 3 4)→10¶B→5→6→20¶Requirement b_j→12→18→30/30",
        "sep=;¶;X;Y;Supply¶A;1;(2,3,4);10¶B;5;6;20¶Demand;12;18;",
        "Week 51, final¶Supply,plan¶,,,¶,X,Y,Total supply (t),¶¶A,1,(2,3,4),10,¶   ¶B,5,6,20,¶Total demand,12,18,30,¶,,,¶Costs in pounds",
        "¶,,,,¶,Plant,X,Y,Capacity¶,A,1,(2,3,4),10¶,B,5,6,20¶,Demand,12,18",
        ",Destination,,Supply¶Source,X,Y,¶A,1,(2,3,4),10¶B,5,6,20¶Demand,12,18,",
        ",Destinations,,¶,X,Y,Supply¶,£/t,£/t,t¶A,1,(2,3,4),10¶B,5,6,20¶Demand,12,18,",
        ",,X,Y,Supply¶Sources,A,1,(2,3,4),10¶,B,5,6,20¶Demand,,12,18,",
        ",,X,Y,Supply¶0,A,1,(2,3,4),10¶1,B,5,6,20¶2,Demand,12,18,",
        ",X,,Y,,Supply¶A,1,,(2,3,4),,10¶B,5,,6,,20¶Demand,12,,18,,",
        "Plant,Supply,X,Y¶Demand,,12,18¶A,10,1,(2,3,4)¶B,20,5,6",
        "Supply,X,Y,¶10,1,(2,3,4),A¶20,5,6,B¶,12,18,Demand",
        ",X,Y,Supply¶A,1,(2,3,4),10¶,X,Y,Supply¶B,5,6,20¶Demand,12,18,¶Total,,,30",
        ",A,B,Demand¶X,1,5,12¶Y,(2,3,4),6,18¶Supply,10,20,",
        ",X,Supply,Y¶A,1,10,(2,3,4)¶B,5,20,6¶Demand,12,,18",
        ",X,Y,供給¶A,1,(2,3,4),10¶B,5,6,20¶需要,12,18,",
        "X,Y,Supply¶A,1,(2,3,4),10¶B,5,6,20¶Demand,12,18",
        "      X    Y          Supply¶A     1    (2, 3, 4)  10¶B     5    6          20¶Demand 12  18",
        "X Y Fuzzy supply¶A 1 (2, 3, 4) 10¶B 5 6 20¶Fuzzy demand 12 18",
        "X Y Availability (ai)¶A 1 (2,3,4) 10¶B 5 6 20¶Demand (t) 12 18",
        ",X,Y,Production capacity¶A,1,(2,3,4),10¶B,5,6,20¶Monthly demand,12,18,30",
        ",X,Y,Max supply¶A,1,(2,3,4),10¶B,5,6,20¶dj,12,18,30",
        "| | X | Y | **Supply** |¶| **A** | 1 | (2, 3, 4) | **10** |¶| B | 5 | 6 | 20 |¶| Demand | 12 | 18 | |",
        "```¶| | X | Y | Supply |¶|---|---:|---|---|¶| A | 1 | (2, 3, 4) | 10 |¶| B | 5 | 6 | 20 |¶| Demand | 12 | 18 | |¶```"
      })
  void readsAsTheCleanTableWithNothingToWarnOf(String text) {
    ParsedRequest reading = read(text);

    assertThat(describe(reading)).isEqualTo(CLEAN);
    assertThat(reading.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ,X,Y,Supply¶A,1,(2,3,4),10¶B,5,6,20¶,12,18,                  | assumed | Cell B4: The last row was read as the demands
      ,X,Y,Supply¶A,1,(2,3,4),10¶B,5,6,20¶Total,12,18,30           | assumed | Cell A4: The last row
      ,X,Y,¶A,1,(2,3,4),10¶B,5,6,20¶Demand,12,18,30                | assumed | Cell D2: The last column was read as the supplies
      ,X,Y,Tarjonta¶A,1,(2,3,4),10¶B,5,6,20¶Kysyntä,12,18,                  | assumed | The last row
      Truck,Capacity¶Large,24¶¶,X,Y,Supply¶A,1,(2,3,4),10¶B,5,6,20¶Demand,12,18 | ignored | The block A1:B2 is not read
      Year,2024,51¶,X,Y,Supply¶A,1,(2,3,4),10¶B,5,6,20¶Demand,12,18 | ignored | The row of "Year" is not read
      ,A,B,¶X,1,5,12¶Y,(2,3,4),6,18¶Capacity,10,20, | assumed | The last column was read as the demands
      ,X,Y,Supply,Notes¶A,1,(2,3,4),10,new¶B,5,6,20,¶Demand,12,18  | ignored | Cell E1: The column "Notes" is not read
      ,X,Y,Supply,Stock¶A,1,(2,3,4),10,1¶B,5,6,20,2¶Demand,12,18,30 | unread-numbers | Cell E1: The column "Stock" is not read
      ,X,Y,Supply¶Demand,12,18¶A,1,(2,3,4),10¶B,5,6,20¶C,?,?,?     | ignored | Cell A5: The row of "C" is not read
      ,X,Y,Supply¶A,1,(2,3,4),10,new¶B,5,6,20¶Demand,12,18         | ignored | Cell E2: "new" lies beyond
      ,X,Y,Supply¶A,1,(2,3,4),10¶B,5,6,20¶Total,,,30¶Demand,12,18  | ignored | Cell A4: The row of "Total" is not read
      ,X,Y,Supply¶A,1,(2,3,4),10¶Subtotal,1,3,10¶B,5,6,20¶Total South,5,6,20¶Demand,12,18 | ignored | The same goes for "Total South"
      ,X,Y,Supply¶A,1,(2,3,4),10¶B,5,6,20¶Demand,12,18¶Source: ONS,2023¶Total demand,,,30 | ignored | The row of "Source: ONS" is not read
      Region,Plant,X,Y,Supply¶N,A,1,(2,3,4),10¶N,B,5,6,20¶,Demand,12,18 | ignored | The column "Region" is not read
      ,X,Y,Supply¶A,1,(2,3,4),10¶B,5,6,20¶Demand,12,18,31          | total   | Cell D4: The total is 31, but the supplies add up to 30
      """)
  void readsAsTheCleanTableAndSaysWhatItAssumed(String text, String code, String message) {
    ParsedRequest reading = read(text);

    assertThat(describe(reading)).isEqualTo(CLEAN);
    assertThat(reading.warnings().get(0).code()).isEqualTo(code);
    assertThat(reading.warnings().get(0).message()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ,007,1.50,Supply¶00731,1,(2,3,4),10¶1e3,5,6,20¶Demand,12,18                      | sources:[00731,1e3],destinations:[007,1.50]
      ,Stock,M,Supply¶M,1,(2,3,4),10¶Total,5,6,20¶Demand,12,18                          | sources:[M,Total],destinations:[Stock,M]
      ,Demand 1,Demand 2,Supply¶Supply 1,1,(2,3,4),10¶Supply 2,5,6,20¶Demand,12,18     | sources:[Supply 1,Supply 2],destinations:[Demand 1,Demand 2]
      ;Hull, UK;(old;Supply¶="007";1;(2,3,4);10¶=1+1;5;6;20¶Demand;12;18               | sources:[007,=1+1],destinations:[Hull, UK,(old]
      ,Destination,,Supply¶Source,1,2,¶1,1,(2,3,4),10¶2,5,6,20¶Demand,12,18            | sources:[1,2],destinations:[1,2]
      1→2→Supply¶1→1→(2,3,4)→10¶2→5→6→20¶Demand→12→18                                  | sources:[1,2],destinations:[1,2]
      X,Y,Supply¶1,(2,3,4),10¶5,6,20¶12,18,                                            | sources:[S1,S2],destinations:[X,Y]
      1,(2,3,4),10¶5,6,20¶12,18,                                                       | sources:[S1,S2],destinations:[D1,D2]
      """)
  void keepsNamesAsTyped(String text, String names) {
    assertThat(describe(read(text))).isEqualTo(names + "," + NUMBERS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-", "–", "—", "M", "m", "inf", "INF", "∞", "x", "closed"})
  void closesALaneAtAMark(String mark) {
    ParsedRequest reading = read(",X,Y,Supply¶A," + mark + ",2,1¶Demand,1,0");

    assertThat(describe(reading)).endsWith("cost:[[null,2]]");
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void closesALaneAtAnEmptyCellWithAWarning() {
    ParsedRequest reading = read(",X,Y,Supply¶A,,2,1¶B,n/a,,1¶Demand,1,0");

    assertThat(describe(reading)).endsWith("cost:[[null,2],[null,null]]");
    assertThat(warningCodes(reading)).containsExactly("empty-cost");
    assertThat(reading.warnings().get(0).message()).startsWith("Cell B2: ").endsWith("2 more.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ,X,Y,Supply¶A,1,two,10¶B,5,6,20¶Demand,12,18          | Cell C2: "two" is not a number
      ,X,Y,Supply¶A,one,2,10¶B,two,6,20¶Demand,12,18        | Cell B2: "one" is not a number
      ,X,Y,Supply¶A,1,#N/A,10¶Demand,12,18                  | Cell C2: "#N/A" is not a number
      sep=;¶;X;Y;Supply¶¶A;1;(4,3);10¶Demand;12;18          | Cell C3: The points [4, 3] decrease
      ,X,Y,Supply¶A,1,2,¶B,5,6,20¶Demand,12,18              | Cell D2: The supply is missing
      ,X,Y,Supply¶A,1,2,10¶B,,,¶Demand,12,18                | Cell D3: The supply is missing
      ,X,Y,Supply¶A,,,¶B,5,6,20¶Demand,12,18                | Cell D2: The supply is missing
      ,X,Y,,Supply¶A,1,2,,¶B,5,6,,20¶Demand,12,18           | Cell E2: The supply is missing
      ,X,Y,Supply¶A,1,2,10¶Demand,12,-                      | Cell C3: The demand is missing
      ,X,Y,Supply¶A,1,2,10¶B,5,6,-20¶Demand,12,18           | Cell D3: The supply of B is -20
      ,X,Y,Supply¶A,1,2,10¶Demand,12,(-9,-8,1)              | Cell C3: The demand of Y ranks as -6
      ,X,Y,Supply¶A,1,2,1,200¶B,5,6,20¶Demand,12,18         | Cell E2: "200" lies beyond the last heading
      Plant,X,Y,Supply¶A,1,2,1,200¶B,5,6,1,100¶Demand,12,18 | Cell E2: "200" lies beyond
      ,X,Y,Supply¶Leeds, UK,1,2,10¶B,5,6,20¶Demand,12,18    | Cell E2: "10" lies beyond
      ,X,Y,Supply¶A,1,2,5¶B,5,6,5                           | Cell A3: The table ends here with no row of demands
      ,X,Y,Z¶A,1,2,3¶B,5,6,7¶Demand,5,5,10                  | Cell D4: This may be a demand, or a total
      ,X,Y,Z¶A,1,2,3¶B,5,6,7¶C,5,5,10                       | no row of demands
      ,X,Y,Supply¶A,1,2,10¶Demand,12,18¶B,5,6,20            | Cell A4: More values follow the demands in row 3
      ,X,Y,Tonnage¶A,1,2,¶B,5,6,20¶Demand,12,18             | Cell D2: The supply is missing
      ,X,X,Supply¶A,1,2,10¶Demand,12,18                     | Cell C1: Another destination is named "X"
      ,X,Y,Supply¶A,1,2,10¶,5,6,20¶Demand,12,18             | Cell A3: The source has no name
      ,X,,Y,Supply¶A,1,7,2,10¶Demand,12,,18                 | Cell C2: "7" stands in a column with no name
      Plant,Supply¶A,10¶B,20                                | No column of costs
      ,X,Y,Supply                                           | Cell B1: No problem starts at or below "X"
      ` `                                                   | The file is empty
      """)
  void refusesAndNamesTheCell(String text, String detail) {
    assertThat(firstFault(text)).contains(detail);
  }

  @Test
  void takesTheLastRowAndColumnOnTrustWhenTheLayoutIsNamed() {
    assertThat(describe(read(",X,Y,Z¶A,1,(2,3,4),10¶B,5,6,20¶W,12,18,30", "layout=table")))
        .isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "        York  Hull  Supply¶Leeds   4     6     60¶Derby   5     3     50¶Demand  70    40",
        "           New York  Hull  Supply¶Port Said  4         6     60¶Derby      5         3     50¶Demand     70        40"
      })
  void citesAnIndentedHeadingInTheColumnWhereItIsSeen(String text) {
    assertThat(Uploads.read(text).blocks())
        .filteredOn(block -> "Supply".equals(block.heading()))
        .singleElement()
        .satisfies(
            block -> {
              assertThat(block.range()).isEqualTo("D2:D3");
              assertThat(block.reason()).isEqualTo("Cell D1 says \"Supply\".");
            });
  }
}
