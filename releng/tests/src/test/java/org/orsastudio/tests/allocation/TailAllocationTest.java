package org.orsastudio.tests.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orsastudio.api.results.Results;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

/** Percentile layers and the co-measures. */
class TailAllocationTest {

  private static final String OF_A_TABLE =
      Studies.INVESTOR + "analysis t : tail_allocation { level = 99.5%  losses = table \"losses.csv\" }";

  @TempDir
  @SuppressWarnings("NullAway.Init") // set by JUnit
  Path path;

  private StudyFolder with(String losses) {
    return new StudyFolder(path).with("losses.csv", losses);
  }

  /** A storm of 99 at 20% and an independent earthquake of 100 at 1%, with the corrected shares. */
  @Test
  void sharesTheStormAndTheEarthquake() {
    Outcome outcome =
        with("storm,earthquake,probability\n0,0,79.2%\n99,0,19.8%\n0,100,0.8%\n99,100,0.2%\n").run(OF_A_TABLE);
    assertThat(Case.column(outcome, "t", "risks", "layers"))
        .containsExactly(new double[] {94.81, 5.19, 100}, within(0.005));
    assertThat(Case.column(outcome, "t", "risks", "co_var")).containsExactly(0, 100, 100);
    assertThat(Case.column(outcome, "t", "risks", "alternative_co_var"))
        .containsExactly(new double[] {9.95, 90.05, 100}, within(0.005));
    assertThat(outcome.at("t.co_tvar.total", 0)).isCloseTo(119.8, within(1e-9));
    assertThat(outcome.at("t.co_tvar.storm", 0) / 119.8).isCloseTo(0.165, within(5e-4));
    assertThat(outcome.scenario(Results.CENTRAL).value("t.layers.storm.error", 0)).isEmpty();
  }

  @Test
  void aGainInALossMakingOutcomeGetsANegativeShare() {
    Outcome outcome = with("a,b,c,probability\n2,-5,13,1\n").run(OF_A_TABLE);
    assertThat(Case.column(outcome, "t", "risks", "layers"))
        .containsExactly(new double[] {2, -5, 13, 10}, within(1e-12));
  }

  /** The case prints its worst 50 of 1,000 and takes the fifth; the usual rule takes the sixth. */
  @Test
  void theValueAtRiskOfASampleIsItsUsualQuantile() {
    String worst = Case.rows("worst_50_scenarios").stream().map(row -> -Double.parseDouble(row.get(10)) + "\n")
        .collect(Collectors.joining());
    Outcome outcome = with("loss\n" + worst + "0\n".repeat(950)).run(OF_A_TABLE);
    assertThat(outcome.at("t.layers.total", 0)).isCloseTo(492.21, within(1e-9));
    assertThat(outcome.warnings()).singleElement().asString().startsWith("fewer than 20 outcomes");
  }

  /** Two holdings of 500 and 1,000 on one price share every loss 1 to 2, whatever the method. */
  @Test
  void sharesTheStudysOwnPathsAmongItsHoldings() {
    String study = Studies.INVESTOR.replace("equity listed", "equity unlisted { value = 1000 } equity listed") + """
        simulation { paths = 4000  random shares moves listed.price, unlisted.price : lognormal { sd = 20% } }
        analysis t : tail_allocation { level = 99% }
        """;
    Outcome outcome = new StudyFolder(path).run(study);
    for (String method : List.of("layers", "co_var", "alternative_co_var", "co_tvar")) {
      double total = outcome.at("t." + method + ".total", 1);
      assertThat(outcome.at("t." + method + ".holding.listed", 1)).isCloseTo(total / 3, within(1e-9));
      assertThat(outcome.at("t." + method + ".unassigned", 1)).isCloseTo(0, within(1e-9));
    }
    double sigma = Math.sqrt(Math.log(1.04));
    assertThat(outcome.at("t.layers.total", 1)).isCloseTo(1500 * (1 - Math.exp(-sigma * sigma / 2 - 2.3263 * sigma)),
        within(3 * outcome.at("t.layers.total.error", 1)));
    assertThat(Case.findings(new StudyFolder(path).run(study, "simulation.paths=0"), "t").notes())
        .containsExactly("Not assessed: no path was simulated.");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', value = {
      "a,probability;1,0.5;2,0.4 | the probabilities add up to 90%",
      "a,probability;1,1.5;2,-0.5 | a probability lies between 0% and 100%",
      "a,b,total;1,2,4;2,2,4 | the risks add up to 3, not to this",
      "a,b;1,;2,3 | is blank",
      "scenario,probability;1,1 | the table needs a column of losses"})
  void refusesFaultyLosses(String table, String error) {
    assertThat(with(table.replace(';', '\n')).errors(OF_A_TABLE)).singleElement().asString().startsWith("losses.csv")
        .contains(error);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', value = {
      "risk,market,equity;market,1,0;equity,0,1 | 'equity' and 'market' count the same risk",
      "risk,equty;equty,1 | 'equty' is not an assessed module, a holding or a book",
      "risk,equity,default;equity,1,0.5;default,0.4,1 | it is not symmetric"})
  void refusesAFaultyMatrix(String table, String error) {
    assertThat(with(table.replace(';', '\n')).errors(OF_A_TABLE.replace("losses =", "correlation =")))
        .singleElement().asString().contains(error);
  }
}
