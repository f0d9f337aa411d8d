package cartage.engine.validation;

import static cartage.format.input.InputException.Kind.INVALID;
import static org.assertj.core.api.Assertions.assertThat;

import cartage.engine.Engine;
import cartage.engine.Requests;
import cartage.engine.size.NetworkSize;
import cartage.format.Refusals;
import cartage.number.Rational;
import cartage.problem.Distance;
import cartage.problem.Fault;
import cartage.problem.Lane;
import cartage.problem.LaneIndex;
import cartage.problem.Network;
import cartage.problem.Options;
import cartage.problem.Rate;
import cartage.problem.Site;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkRulesTest {
  private static final String PLACES =
      """
      'places':[{'name':'Leeds','group':'plant','supply':9,'x':0,'y':0},{'name':'Bath','group':'shop','demand':4,'x':3,'y':4}]""";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'lanes':[{'from':'Leds','to':'Bath','cost':1}] | /lanes/0/from | no place named "Leds". Did you mean "Leeds"?
          'lanes':[{'from':'Bath','to':'Bath','cost':1}] | /lanes/0/to | to itself
          'lanes':[{AB},{AB,'mode':'rail'},{AB}] | /lanes/2 | at /lanes/0
          'lanes':[{AB},{AB,'mode':'rail'},{AB,'mode':'rail'}] | /lanes/2 | by "rail" at /lanes/1
          'lanes':[{AB,'minimum':5,'capacity':4}] | /lanes/0/minimum | is 5, above its capacity of 4
          'lanes':[{AB,'minimum':4.2,'capacity':4.8}],'options':{'wholeUnits':true} | /lanes/0/minimum | no whole number
          'lanes':[{AB,'minimum':-1}] | /lanes/0/minimum | is -1. Give 0 or more
          'lanes':[{AB,'leadTime':-1}] | /lanes/0/leadTime | is -1
          'lanes':[{'from':'Leeds','to':'Bath','cost':null,'minimum':1}] | /lanes/0/minimum | closed
          'rates':[{'cost':1}] | /rates/0/perDistance | is missing
          'rates':[{'perDistance':{'points':[1,2],'height':0.5}}] | /rates/0/perDistance | point by point
          'rates':[{'from':'plants','perDistance':1}] | /rates/0/from | Did you mean "plant"?
          'rates':[{'to':'Bath','perDistance':1}] | /rates/0/to | "Bath" is a place
          'rates':[{'perDistance':1,'minimum':2,'capacity':1}] | /rates/0/minimum | above its capacity
          'rates':[{'perDistance':1},{'from':'plant','to':'shop','perDistance':2}] | /rates/1 | /rates/0 both cover the lane from "Leeds" to "Bath"
          'distance':{'circuity':0} | /distance/circuity | is 0
          'distance':{'decimals':10} | /distance/decimals | 0 to 9
          'distance':{'decimals':9,'circuity':1e9} | /distance | fewer decimals
          'periods':['May','May'] | /periods/1 | already the name at /periods/0
          'amounts':[{'place':'Bth','demand':1}] | /amounts/0/place | Did you mean "Bath"?
          'amounts':[{'demand':1}] | /amounts/0/place | is missing
          'amounts':[{'place':'Bath','period':'May','demand':1}] | /amounts/0/period | has no periods
          'amounts':[{'place':'Bath','demand':[-9,0,1]}] | /amounts/0/demand | ranks as -2
          'amounts':[{'place':'Bath','demand':1},{'place':'Leeds','demand':1},{'place':'Bath','demand':2}] | /amounts/2/demand | at /amounts/0
          'periods':[1,2],'amounts':[{'place':'Bath','period':2,'price':1},{'place':'Bath','period':2,'price':2}] | /amounts/1/price | at /amounts/0
          'periods':[1],'products':['p'],'amounts':[{'place':'Bath','period':1,'price':1},{'place':'Bath','product':'p','price':2}] | /amounts/1/price | at /amounts/0
          'plan':[{'from':'Leeds','to':'Bath','quantity':-1}],'options':{'method':'given'} | /plan/0/quantity | is -1
          """)
  void aFaultNamesItsPlaceAndValue(String fields, String pointer, String words) {
    assertFault(request(fields), pointer, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [] | /places | no places
          [{'supply':1}] | /places/0/name | missing
          [{'name':'A'},{'name':'A'}] | /places/1/name | already the name at /places/0
          [{'name':'A','supply':-1}] | /places/0/supply | supply of "A" is -1
          [{'name':'A','lat':120,'lon':30}] | /places/0/lat | may be swapped
          [{'name':'A','lat':1,'lon':181}] | /places/0/lon | -180 to 180
          [{'name':'A','lat':1}] | /places/0/lon | has lat but no lon
          [{'name':'A','lat':1,'lon':1},{'name':'B','x':1,'y':1}] | /places/1/x | one kind of coordinates
          [{'name':'A','x':-1e20,'y':0},{'name':'B','x':1,'y':1}] | /distance | a larger unit
          [{'name':'A','supply':1,'x':0,'y':0},{'name':'B','demand':1}],'rates':[{'perDistance':1}] | /rates/0 | "B" at /places/1 has no coordinates
          [{'name':'A','supply':1,'x':0,'y':0}],'rates':[{'perDistance':1}] | /rates/0/to | none has
          """)
  void aFaultOfThePlacesDoesToo(String places, String pointer, String words) {
    assertFault("{'places':" + places + "}", pointer, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'lanes':[{AB},{AB,'mode':'rail'},{'from':'Bath','to':'Leeds','cost':-1}] | 3
          'lanes':[{AB,'minimum':4.2,'capacity':4.8}] | 1
          'rates':[{'perDistance':1},{'perDistance':2,'mode':'rail'}] | 2
          'rates':[{'perDistance':1},{'from':'plant','perDistance':2,'maxDistance':4.999}] | 1
          'rates':[{'perDistance':1,'maxDistance':5}],'lanes':[{'from':'Leeds','to':'Bath','cost':null}] | 0
          'periods':[1,2],'amounts':[{'place':'Bath','price':1},{'place':'Bath','period':1,'price':2},{'place':'Bath','period':1,'demand':2}] | 0
          """)
  void whatOnlyLooksLikeAFaultIsAccepted(String fields, int lanes) {
    assertThat(new NetworkSize((Network) Requests.parse(request(fields)).instance()).openLanes())
        .isEqualTo(lanes);
  }

  @Test
  void onlyWhatNeedsTheOutsideSolverIsHeldToTwoMillionFlows() {
    Network.Builder line =
        Network.builder()
            .products("tea", "rum")
            .places(
                IntStream.range(0, 1001)
                    .mapToObj(k -> Site.named("P" + k).supply(1).demand(1).onPlane(k, 0))
                    .toList());

    assertThat(Engine.check(line.rates(List.of(Rate.perDistance(1))).build(), Options.DEFAULTS))
        .isEmpty();
    assertThat(
            Engine.check(
                line.rates(List.of(Rate.perDistance(1).capacity(1))).build(), Options.DEFAULTS))
        .singleElement()
        .matches(
            fault ->
                fault.pointer().equals("/rates/0/capacity")
                    && fault.detail().contains("2,002,000"));
  }

  @Test
  void aLatitudeThatNoSwapWouldMendIsNotCalledSwapped() {
    Network network = Network.builder().place(Site.named("A").at(120, 130)).build();

    assertThat(Engine.check(network, Options.DEFAULTS))
        .singleElement()
        .matches(fault -> !fault.detail().contains("swapped"));
  }

  @Test
  void theNearestOfManyNamesIsSuggested() {
    Network.Builder network =
        Network.builder().lane(Lane.between("customer 1", "costumer 19876").cost(1));
    IntStream.range(0, 20_000).forEach(k -> network.place(Site.named("customer " + k)));

    assertThat(Engine.check(network.build(), Options.DEFAULTS))
        .singleElement()
        .asString()
        .contains("Did you mean \"customer 19876\"?");
  }

  @Test
  void lanesAreCountedAsTheyWouldBeMade() {
    Random random = new Random(3);
    for (int trial = 0; trial < 24; trial++) {
      Network.Builder builder =
          Network.builder()
              .distance(
                  new Distance(
                      Distance.Unit.values()[trial / 2 % 2], Rational.parse("1.3"), trial % 3));
      for (int k = 0; k < 150; k++) {
        Site place = Site.named("P" + k).group("g" + k % 2);
        builder.place(
            trial % 2 == 0
                ? place.onPlane(random.nextInt(30), random.nextInt(30))
                : place.at(random.nextInt(-90, 91), random.nextInt(-180, 181)));
      }
      Rate rate =
          Rate.perDistance(1).from("g0").maxDistance(random.nextInt(trial % 2 == 0 ? 40 : 28_000));
      Network network =
          builder
              .rate(rate.to("g0"))
              .rate(rate.to("g1"))
              .lane(Lane.between("P0", "P1"))
              .lane(Lane.between("P2", "P4").cost(1))
              .build();
      LaneIndex index = new LaneIndex(network);

      assertThat(new NetworkSize(network).openLanes())
          .as("trial " + trial)
          .isEqualTo(IntStream.range(0, 150).map(from -> index.from(from).size()).sum());
    }
  }

  private static String request(String fields) {
    return "{" + PLACES + "," + fields.replace("AB", "'from':'Leeds','to':'Bath','cost':1") + "}";
  }

  private static void assertFault(String request, String pointer, String words) {
    Fault fault = Refusals.onlyFault(INVALID, () -> Requests.parse(request));
    assertThat(fault.pointer()).isEqualTo(pointer);
    assertThat(fault.detail()).contains(words);
  }
}
