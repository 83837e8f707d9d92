package org.orsastudio.tests.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.dsl.load.ScenarioLibrary;
import org.orsastudio.engine.results.ResultsJson;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

class ScenarioLibraryTest {

  private static final String BOOK = """
      book %s : non_life {
        segment = %s  paid = triangle "paid.csv"  contracts = %s  frequency = 10%% per year  severity = 20  premium = 4
      }
      """;

  @TempDir
  Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1999, 2031})
  void appliesWhateverTheNamesAndTheYear(int year) {
    Outcome outcome = run(imports("market_crash") + """
        study "Test" { valuation %s-06-30 horizon 3 years currency MAD regime sbr }
        curve taux { flat_rate = 0%% per year }  company { tax_rate = 0%% }
        portfolio actif {
          cash banque { value = 1000 }  equity cote { value = 500  category = listed }  property siege { value = 200 }
          bonds tresor { value = 100  term = 3 years  issuer_type = government }
        }
        """.formatted(year));
    assertThat(outcome.in("market_crash", "assets.equity", 3)).isCloseTo(500 * 0.61, within(1e-9));
    assertThat(outcome.in("market_crash", "assets.property", 1)).isCloseTo(150, within(1e-9));
    assertThat(outcome.in("market_crash", "assets.bonds", 1)).isCloseTo(100 / 1.01 / 1.01, within(1e-9));
    assertThat(outcome.scenario("market_crash").stresses()).containsExactly(
        "in " + (year + 1) + ": cote.price falls 39%", "in " + (year + 1) + ": siege.price falls 25%",
        "from " + (year + 1) + " to " + (year + 2) + ": tresor.spread shifts +100bp");
    assertThat(outcome.warnings()).isEmpty();
  }

  @Test
  void everyScenarioStatesItsSourceInTheResultsAndChangesThem() {
    Path example = StudyFolder.ROOT.resolve("examples/property-casualty");
    List<String> names = ScenarioLibrary.PATHS.stream().map(path -> path.replaceAll(".*/", ""))
        .filter(name -> !name.equals("lapse_surge")).toList();
    Outcome outcome = run(imports(names.toArray(String[]::new))
        + Stream.of("company", "assets", "books").map(file -> "import \"" + example.resolve(file + ".orsa") + "\"\n")
            .collect(Collectors.joining())
        + "study \"Test\" { valuation 2026-12-31 horizon 4 years currency EUR regime solvency2 }");
    assertThat(names).allSatisfy(name -> {
      assertThat(outcome.scenario(name).source().orElseThrow()).containsPattern("[Ii]llustrative|published");
      assertThat(Math.abs(outcome.in(name, "own_funds", 4) / outcome.at("own_funds", 4) - 1)).isGreaterThan(0.001);
    });
    JsonObject last = ResultsJson.of(outcome.results(), new JsonObject()).getAsJsonArray("scenarios")
        .get(names.size()).getAsJsonObject();
    assertThat(last.get("category").getAsString()).isEqualTo("climate");
    assertThat(last.get("source").getAsString()).startsWith("Illustrative.");
    assertThat(outcome.results().study().inputHashes()).containsKey("orsa:scenarios/pandemic.orsa");
    assertThat(outcome.warnings()).contains("the climate scenario 'climate_hot_house' is cut at the horizon, in 2030;"
        + " it needs 10 years or more to show long-term effects",
        "the scenario 'climate_transition' applies only in part: it has stresses that start after the horizon");
  }

  @Test
  void theClimatePathsOfTheExampleDriftForTwentyFourYears() {
    Outcome outcome = new StudyFolder(folder).run(StudyFolder.ROOT.resolve("examples/property-casualty/climate.orsa"));
    assertThat(outcome.warnings()).isEmpty();
    assertThat(outcome.scenario("climate_hot_house").driver("fire.frequency", 24).orElseThrow())
        .isCloseTo(0.075 * Math.pow(1.012, 24), within(1e-12));
    assertThat(outcome.in("climate_hot_house", "assets.property", 24) / outcome.at("assets.property", 24))
        .isCloseTo(Math.pow(0.9925, 24), within(1e-12));
  }

  @Test
  void refusesAScenarioThatWouldChangeNothing() {
    assertThat(new StudyFolder(folder).errors(imports("expense_overrun") + Studies.INVESTOR)).singleElement().asString()
        .startsWith("scenarios/expense_overrun.orsa:").contains("'expense_overrun' would change nothing in this study");
  }

  @Test
  void warnsOfWhatItDoesNotReach() {
    assertThat(run(imports("market_crash") + Studies.INVESTOR).warnings()).containsExactly("the scenario 'market_crash'"
        + " applies only in part: it finds no driver, or only zeros, for property.price, bonds.spread");
    assertThat(run(Studies.INVESTOR + BOOK.formatted("motor", "motor_liability", 100) + """
        book rest : summary {
          business = non_life  segment = other_motor  best_estimate = 1  duration = 1 year
          premiums = 3 per year  claims = 2 per year  expenses = 1 per year
        }
        scenario dear { in year 1: every book.severity, equty.price rises 5% }
        """).warnings()).contains(
            "the scenario 'dear' applies only in part: it finds no driver, or only zeros, for equty.price",
            "the scenario 'dear' applies only in part: it stresses no driver of rest");
  }

  @Test
  void stressesOnceADriverThatFollowsAnother() {
    Outcome outcome = run(imports("sales_fall") + Studies.INVESTOR + BOOK.formatted("first", "motor_liability", 100)
        + BOOK.formatted("second", "other_motor", "50% * first.contracts"));
    assertThat(outcome.in("sales_fall", "premiums", 2)).isCloseTo(0.8 * 150 * 4, within(1e-9));
    assertThat(outcome.in("sales_fall", "premiums", 3)).isCloseTo(150 * 4, within(1e-9));
    assertThat(outcome.warnings()).anyMatch(text -> text.startsWith("second.contracts refers to first.contracts"));
  }

  @Test
  void aScenarioInheritsItsParentsSourceUnderTheirTitles() {
    Outcome outcome = run(imports("rates_up", "rates_up") + Studies.INVESTOR
        + "scenario worse extends rates_up { source \"Our\" \"committee.\"  in year 2: listed.price falls 10% }");
    assertThat(outcome.scenario("worse").source()).contains("Rise in interest rates: Illustrative. Our committee.");
    assertThat(outcome.scenario("worse").stresses())
        .containsExactly("from 2025: flat shifts +100bp", "in 2026: listed.price falls 10%");
  }

  @Test
  void suggestsAMisspeltImport() {
    assertThat(new StudyFolder(folder).errors(imports("pandemy") + Studies.INVESTOR)).singleElement().asString()
        .startsWith("study.orsa:1:").endsWith("did you mean 'orsa:scenarios/pandemic'?");
  }

  private static String imports(String... names) {
    return Stream.of(names).map(name -> "import \"orsa:scenarios/" + name + "\"\n").collect(Collectors.joining());
  }

  private Outcome run(String study) {
    return new StudyFolder(folder).with("paid.csv", Studies.TRIANGLE).run(study);
  }
}
