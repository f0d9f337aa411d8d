package cartage.format.role;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.format.Uploads;
import cartage.number.Rational;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SingleFiguresTest {
  private static final String PLACES =
      "Site,Type,X,Y,Supply,Demand¶Hull,plant,0,0,5,¶Bath,shop,3,4,,1¶";
  private static final String RATES = "¶From type,To type,Cost per km¶plant,shop,2¶";

  @ParameterizedTest
  @ValueSource(
      strings = {
        PLACES + RATES + "¶Circuity,1.2",
        PLACES + RATES + "Circuity,1.2",
        PLACES + "¶Circuity,1.2¶" + RATES,
        "Circuity,1.2¶¶" + PLACES + RATES,
        PLACES + "¶Cost per km,2¶Circuity,1.2",
        PLACES + "¶Circuity,1.2¶¶Cost per km,2"
      })
  void aFigureBesideItsLabelIsNoEntryOfTheListAboveIt(String file) {
    assertThat(Uploads.total(Uploads.read(file))).isEqualTo(Rational.of(12));
  }
}
