package cartage.format.json;

import static cartage.format.input.InputException.Kind.INVALID;
import static cartage.format.input.InputException.Kind.TOO_LARGE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeout;

import cartage.engine.size.NetworkSize;
import cartage.format.Refusals;
import cartage.format.SmallLimits;
import cartage.fuzzy.Trapezoid;
import cartage.number.Rational;
import cartage.problem.Amounts;
import cartage.problem.Distance;
import cartage.problem.Fault;
import cartage.problem.GivenShipment;
import cartage.problem.Lane;
import cartage.problem.Network;
import cartage.problem.Rate;
import cartage.problem.Site;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkRequestTest {
  private static final String PLACES =
      "'places':[{'name':'Leeds','supply':9},{'name':'Bath','demand':4}]";

  @Test
  void aRequestIsTheNetworkThatTheBuilderMakes() {
    Network read =
        network(
            """
        {'lanes':[{'from':'Leeds','to':'Bath','mode':'rail','cost':[1,2,4],'capacity':20,'minimum':'2.5','leadTime':1},
                  {'from':'Bath','to':'Leeds','cost':null}],
         'periods':['May',6], 'distance':{'unit':'mi','circuity':1.2},
         'places':[{'name':'Leeds','group':'plant','supply':'unlimited','lat':53.8,'lon':-1.55},
                   {'name':'Bath','demand':[40,50,70],'lat':51.38,'lon':-2.36,'price':null}],
         'amounts':[{'place':'Bath','period':6,'demand':7}],
         'rates':[{'from':'plant','perDistance':0.11,'maxDistance':250}]}""");

    assertThat(read.places())
        .containsExactly(
            Site.named("Leeds").group("plant").unlimitedSupply().at(53.8, -1.55),
            Site.named("Bath").demand(40, 50, 70).at(51.38, -2.36));
    assertThat(read.lanes())
        .containsExactly(
            Lane.between("Leeds", "Bath")
                .mode("rail")
                .cost(1, 2, 4)
                .capacity(20)
                .minimum(2.5)
                .leadTime(1),
            Lane.between("Bath", "Leeds"));
    assertThat(read.amounts()).containsExactly(Amounts.at("Bath").period("6").demand(7));
    assertThat(read.rates()).containsExactly(Rate.perDistance(0.11).from("plant").maxDistance(250));
    assertThat(read.periods()).containsExactly("May", "6");
    assertThat(read.distance()).isEqualTo(new Distance(Distance.Unit.MI, Rational.parse("1.2"), 3));
  }

  @Test
  void aResultsShipmentsAreAPlan() {
    Network read =
        network(
            """
        {'plan':[{'from':'Leeds','to':'Bath','quantity':4,'unitCost':2,'mode':'rail','product':'coils','period':'June','distance':12.5}],
         'periods':['May','June'],'products':['coils'],%s,'options':{'method':'given'}}"""
                .formatted(PLACES));

    assertThat(read.plan())
        .containsExactly(new GivenShipment(0, 1, Trapezoid.of(List.of(Rational.of(4))), "rail", 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'supply':[1] | /supply | never both
          'limits':{} | /limits | an array of limits
          'limits':[{}] | /limits/0 | names no group and no mode
          'limits':[{'group':'depot','maxOpen':1}] | /limits/0/group | no group named "depot"
          'limits':[{'group':'depot','capacity':1}] | /limits/0 | mixes the two kinds
          'limits':[{'group':'depot','maxOpen':1.5}] | /limits/0/maxOpen | a whole number
          'lanes':[{'from':'Leeds','to':'Bath','cost':1,'mode':'rail'}],'limits':[{'mode':'rial','capacity':1}] | /limits/0/mode | Did you mean "rail"?
          'lanes':[{'from':'Leeds','to':'Bath','cost':1,'mode':'rail'}],'limits':[{'mode':'rail'}] | /limits/0/capacity | is missing
          'lanes':[{'from':'Leeds','to':'Bath','cost':1,'mode':'rail'}],'limits':[{'mode':'rail','capacity':-1}] | /limits/0/capacity | is -1
          'lanes':[{'from':'Leeds','to':'Bath','cost':1,'fixedCost':-1}] | /lanes/0/fixedCost | is -1
          'lanes':[{'from':'Leeds','to':'Bath','cost':1,'loadSize':1}] | /lanes/0/loadSize | Give the fixedCost of one load
          'lanes':[{'from':'Leeds','to':'Bath','cost':1,'fixedCost':1,'loadSize':0}] | /lanes/0/loadSize | more than 0
          'lanes':[{'from':'Leeds','to':'Bath','cost':1,'fixedCost':1,'loadSize':-2}] | /lanes/0/loadSize | more than 0
          'lanes':[{'from':'Leeds','to':'Bath','productCosts':[1]}] | /lanes/0/productCosts | costs by product
          'products':['coils'],'lanes':[{'from':'Leeds','to':'Bath','productCosts':{'coil/':1}}] | /lanes/0/productCosts/coil~1 | Did you mean "coils"?
          'products':['a'],'lanes':[{'from':'Leeds','to':'Bath','productCosts':{'a':null}}] | /lanes/0/productCosts/a | keep a product off
          'products':['a'],'lanes':[{'from':'Leeds','to':'Bath','productCosts':{'a':1,'a':2}}] | /lanes/0/productCosts/a | given twice
          'products':['a','b'],'amounts':[{'place':'Bath','product':'b','demand':1},{'place':'Bath','product':'a','demand':1},{'place':'Bath','product':'b','demand':2}] | /amounts/2/demand | at /amounts/0
          'products':['a','b'],'periods':[1,2],'amounts':[{'place':'Bath','product':'b','demand':1},{'place':'Bath','period':2,'demand':2}] | /amounts/1/demand | at /amounts/0
          'products':['a','b'],'plan':[{'from':'Leeds','to':'Bath','quantity':1}] | /plan/0/product | is missing
          'rate':[] | /rate | Did you mean "rates"?
          'periods':52 | /periods | an array of names
          'distance':{'unit':'miles'} | /distance/unit | mi
          'lanes':[{'from':'Leeds','to':'Bath'}] | /lanes/0/cost | null to close it
          'lanes':[{'from':'Leeds','cost':1}] | /lanes/0/to | the name of a place
          'lanes':[{'from':'Leeds','to':'Bath','cost':1,'minimun':1}] | /lanes/0/minimun | Did you mean "minimum"?
          'lanes':[{'from':'Leeds','to':'Bath','cost':1,'leadTime':0.5}] | /lanes/0/leadTime | a whole number
          'lanes':[{'from':'Leeds','to':'Bath','cost':1,'minimum':[1,2]}] | /lanes/0/minimum | Give a number
          'amounts':[{'place':'Leeds','supply':'endless'}] | /amounts/0/supply | "unlimited"
          'plan':[{'from':'Leeds','to':'Bth','quantity':1}] | /plan/0/to | Did you mean "Bath"?
          'periods':['May','June'],'plan':[{'from':'Leeds','to':'Bath','quantity':1}] | /plan/0/period | is missing
          'periods':['May'],'plan':[{'from':'Leeds','to':'Bath','quantity':1,'period':'Mai'}] | /plan/0/period | Did you mean "May"?
          """)
  void aFaultIsTheSameBeforeThePlacesAndAfter(String fields, String pointer, String words) {
    for (String request :
        List.of("{" + PLACES + "," + fields + "}", "{" + fields + "," + PLACES + "}")) {
      Fault fault = Refusals.onlyFault(INVALID, () -> JsonFixtures.read(request));
      assertThat(fault.pointer()).isEqualTo(pointer);
      assertThat(fault.detail()).contains(words);
    }
  }

  @Test
  void choicesAreTrueOrFalseAndCountsAreInOrder() {
    assertThat(
            Refusals.faults(
                INVALID,
                () -> JsonFixtures.read("{'places':[{'name':'A','open':'yes','singleSource':1}]}")))
        .allMatch(fault -> fault.detail().contains("true or false"))
        .map(Fault::pointer)
        .containsExactly("/places/0/open", "/places/0/singleSource");
    assertThat(
            Refusals.faults(
                INVALID,
                () ->
                    JsonFixtures.read(
                        "{'places':[{'name':'A','group':'g'}],'limits':[{'group':'g','minOpen':2,'maxOpen':1},{'group':'g'}]}")))
        .map(Fault::pointer)
        .containsExactly("/limits/0/minOpen", "/limits/1");
  }

  @Test
  void aTableHasNoneOfANetworksFieldsWhereverTheyCome() {
    String extras =
        "'lanes':[{'from':'S1','to':'D1','cost':1,'minimum':1}],'plan':[{'from':'S1','to':'D1','quantity':1,'mode':'rail'}],'periods':['May']";
    for (String request :
        List.of(JsonFixtures.twoByTwo(extras), "{" + extras + ",'supply':[1],'demand':[1]}")) {
      assertThat(Refusals.faults(INVALID, () -> JsonFixtures.read(request)))
          .map(Fault::pointer)
          .containsExactlyInAnyOrder("/lanes/0/minimum", "/plan/0/mode", "/periods");
    }
  }

  @Test
  void oneReplyHasTheFaultsOfReadingAndThoseOfTheRules() {
    String request =
        "{"
            + PLACES
            + ",'lanes':[{'from':'Leeds','to':'Bath','cost':'x'},{'from':'Leeds','to':'York','cost':1}]}";

    assertThat(Refusals.faults(INVALID, () -> JsonFixtures.read(request)))
        .map(Fault::pointer)
        .containsExactly("/lanes/0/cost", "/lanes/1/to");
  }

  @Test
  void theConfiguredLimitsCountEachPeriod() {
    RequestReader small = new RequestReader(SmallLimits.LIMITS);
    String fits = onALine(4, "'rates':[{'from':'g','to':'g','perDistance':1}]");
    String near =
        onALine(
            4, "'periods':[1,2],'rates':[{'from':'g','to':'g','perDistance':1,'maxDistance':1}]");

    assertThat(small.read(JsonFixtures.bytes(near)).instance()).isInstanceOf(Network.class);
    assertThat(small.read(JsonFixtures.bytes(fits)).instance()).isInstanceOf(Network.class);
    assertThat(
            Refusals.onlyFault(
                    TOO_LARGE,
                    () ->
                        small.read(
                            JsonFixtures.bytes(near.replace("'maxDistance':1", "'maxDistance':2"))))
                .pointer())
        .isEqualTo("/rates");
    assertThat(
            Refusals.onlyFault(
                    TOO_LARGE,
                    () -> small.read(JsonFixtures.bytes(onALine(4, "'periods':[1,2,3]"))))
                .pointer())
        .isEqualTo("/periods");
  }

  @Test
  void billionsOfLanesAreRefusedOrRuledOutWithoutBeingMade() {
    String request =
        onALine(
            50_000, "'rates':[{'from':'g','to':'g','perDistance':1,'minimum':1,'maxDistance':%d}]");

    assertTimeout(
        Duration.ofSeconds(10),
        () -> {
          assertThat(
                  Refusals.onlyFault(TOO_LARGE, () -> JsonFixtures.read(request.formatted(40_000)))
                      .detail())
              .contains("25,000,000", "the minimum at /rates/0", "maxDistance");
          assertThat(new NetworkSize(network(request.formatted(1))).openLanes())
              .isEqualTo(2 * 49_999);
        });
  }

  private static String onALine(int places, String fields) {
    return IntStream.range(0, places)
        .mapToObj(k -> "{'name':'P" + k + "','group':'g','x':" + k + ",'y':0}")
        .collect(Collectors.joining(",", "{'places':[", "]," + fields + "}"));
  }

  private static Network network(String json) {
    return (Network) JsonFixtures.read(json).instance();
  }
}
