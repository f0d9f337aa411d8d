package cartage.format.role;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.format.ParsedRequest;
import cartage.format.Uploads;
import cartage.format.input.BlockRole;
import cartage.number.Rational;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Roles given to ranges, as someone who selects cells gives them. */
class MappedRangesTest {
  /** Leeds sends York 40 at 4 and Hull 5 at 5, and Derby sends Hull 50 at 3. */
  private static final Rational BEST = Rational.of(335);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "          New York   Chicago   Supply¶Seattle      2.5       1.7      350¶San Diego    2.5       1.8      600¶Demand       325       300",
        ",York low,York likely,York high,Supply¶Leeds,3,4,5,60¶Demand,35,40,45,",
        "Cost,York,Supply low,Supply high¶Leeds,3,50,70¶Derby,4,20,30¶Demand,70",
        "Site,Type,x,y,Supply¶Hull,plant,0,0,9¶Ely,plant,1,0,9¶¶Site,Type,x,y,Demand¶Bath,shop,3,4,5¶Rye,shop,3,5,2¶¶From type,To type,Cost per km¶plant,shop,2",
        "From,To,Cost¶Mill,Shop,2¶¶Place,Product,Supply,Demand¶Mill,flour,9,¶Mill,bran,4,¶Shop,flour,,5¶Shop,bran,,3"
      })
  void givingABlockTheRoleThatItHasChangesNothing(String file) {
    ParsedRequest plain = Uploads.read(file);
    assertThat(plain.blocks()).hasSizeGreaterThan(2).allMatch(block -> block.role() != null);
    for (BlockRole block : plain.blocks()) {
      assertThat(Uploads.describe(Uploads.read(file, "mapping=" + entry(block))))
          .as(entry(block))
          .isEqualTo(Uploads.describe(plain));
    }
    String all =
        plain.blocks().stream().map(MappedRangesTest::entry).collect(Collectors.joining(";"));
    assertThat(Uploads.describe(Uploads.read(file, "mapping=" + all)))
        .isEqualTo(Uploads.describe(plain));
  }

  private static String entry(BlockRole block) {
    return block.role() + "=" + block.range();
  }

  @Test
  void oneMappedMarginLeavesTheOtherToBeFound() {
    String file = "Wk 51,York,Hull,Aa¶Leeds,4,5,60¶Derby,7,3,50¶Bb,40,55,";
    assertThat(total(file, "supply=D2:D3")).isEqualTo(BEST);
    assertThat(total(file, "demand=B4:C4")).isEqualTo(BEST);
  }

  @Test
  void aRangeLeavesOutTheRowsOrTheColumnsThatItRunsAlong() {
    String file =
        "Cost,York,Hull,Supply,Aa,Bb¶Leeds,4,5,60,1,2¶Derby,7,3,50,3,4¶Demand,40,55¶Next,41,56";
    assertThat(total(file, "ignore=E2:F3;ignore=B5:C5")).isEqualTo(BEST);
    assertThat(total(file, "ignore=E2:E3;ignore=F1:F3;ignore=A5:C5")).isEqualTo(BEST);
    assertThat(
            Uploads.describe(Uploads.read(file, "mapping=ignore=E2:F3;ignore=B5:C5;ignore=B3:F3")))
        .contains("sources:[Leeds]", "destinations:[York,Hull]");
  }

  @Test
  void aListLosesARowOrSeveralColumnsOfNotes() {
    String file =
        "From,To,Aa,Bb,Cost¶Leeds,York,a,b,4¶Leeds,Hull,a,b,5¶Leeds,Hull,a,b,1¶Derby,York,a,b,7¶Derby,Hull,a,b,3¶¶"
            + "Source,Supply¶Leeds,60¶Derby,50¶¶Destination,Demand¶York,40¶Hull,55";
    assertThat(total(file, "ignore=A4:E4;ignore=C2:D6")).isEqualTo(BEST);
  }

  @Test
  void listsUnderUnknownHeadingsAreReadByTheirRanges() {
    String file =
        "Aa,Bb,Cc,Dd¶Leeds,York,4,9¶Leeds,Hull,5,8¶Derby,York,7,7¶Derby,Hull,3,6¶¶"
            + "Ee,Ff¶Leeds,60¶Derby,50¶¶Gg,Hh¶York,40¶Hull,55";
    assertThat(total(file, "from=A2:A5;to=B2:B5;cost=C2:C5;supply=B8:B9;demand=B12:B13"))
        .isEqualTo(BEST);
    assertThat(Uploads.firstFault(file, "mapping=from=A2:A5"))
        .contains("give the roles from, to and cost together");
  }

  private static Rational total(String file, String mapping) {
    return Uploads.total(Uploads.read(file, "mapping=" + mapping));
  }
}
