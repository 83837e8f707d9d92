package org.orsastudio.tests.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.api.results.AppetiteResult;
import org.orsastudio.api.results.AppetiteResult.Verdict;
import org.orsastudio.api.results.SimulationResult;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

/** The appetite of an investor with 1,000 of cash and 500 of lognormal shares, at zero rates. */
class AppetiteTest {

  private static final String SIMULATED = Studies.INVESTOR + """
      simulation { paths = 10_000  random market moves listed.price : gbm { sigma = 20% per year } }
      """;

  private StudyFolder folder;

  @BeforeEach
  void createFolder(@TempDir Path path) {
    folder = new StudyFolder(path);
  }

  private static AppetiteResult of(Outcome outcome) {
    return outcome.results().appetite().orElseThrow();
  }

  @Test
  void breachProbabilitiesAreThoseOfTheLognormalLaw() {
    Outcome outcome = folder.run(SIMULATED + "appetite { own_funds >= 1400 in every year with probability 90% }");

    AppetiteResult.Statement statement = of(outcome).statements().get(0);
    SimulationResult.Breaches breaches = statement.breaches().orElseThrow();
    for (int year = 1; year <= 3; year++) {
      Paths.assertNear(breaches.byYear().get(year),
          new NormalDistribution(-0.02 * year, 0.2 * Math.sqrt(year)).cumulativeProbability(Math.log(0.8)));
    }
    assertThat(breaches.overall().value()).isGreaterThan(breaches.byYear().get(3).value());
    assertThat(statement.verdict()).isEqualTo(Verdict.BREACHED);
  }

  @ParameterizedTest
  @ValueSource(ints = {1450, 1100})
  void theLeastCapitalJustMeetsTheAppetite(int floor) {
    String study = SIMULATED + "appetite { own_funds >= " + floor + " in 2025 with probability 95% }";
    Outcome outcome = folder.run(study);

    // Capital goes into the cash, so it must lift the 5% quantile to the floor.
    double change = of(outcome).leastCapital().orElseThrow().change();
    assertThat(change).isCloseTo(floor - 1000 - 500 * Math.exp(-0.02 - 0.2 * 1.6449), within(6.0));
    assertThat(of(folder.run(study, "opening_capital=" + change)).isBreached()).isFalse();
    assertThat(of(folder.run(study, "opening_capital=" + (change - 0.05))).isBreached()).isTrue();
  }

  @Test
  void aStatementWithoutProbabilityIsAboutTheCentralPlan() {
    Outcome outcome = folder.run(Studies.INVESTOR + """
        override scr = 500
        scenario crash { in 2026: listed.price falls 90% }
        appetite { solvency_ratio >= 240% in every year  own_funds > 1500 in 2025 }
        """);

    assertThat(of(outcome).statements()).extracting(AppetiteResult.Statement::verdict)
        .containsExactly(Verdict.HOLDS, Verdict.BREACHED);
    assertThat(of(outcome).statements().get(0).breachedIn()).containsExactly("crash");
    assertThat(outcome.at("risk_capacity", 0)).isCloseTo(1500 - 2.4 * 500, within(1e-9));
  }

  @Test
  void withoutPathsAProbabilityIsNotAssessed() {
    AppetiteResult appetite = of(folder.run(
        SIMULATED + "appetite { own_funds >= 1 in every year with probability 90% }", "simulation.paths=0"));

    assertThat(appetite.statements().get(0).verdict()).isEqualTo(Verdict.NOT_ASSESSED);
    assertThat(appetite.leastCapital()).isEmpty();
  }

  @Test
  void tolerancesAreEulerSharesOfTheCapacity() {
    // Two small, independent and so nearly normal losses, with deviations of 3 and 4: their shares are 9 and 16 of 25.
    Outcome outcome = folder.run(Studies.FRAME + """
        portfolio p { cash bank { value = 0 } equity listed { value = 300 } equity unlisted { value = 400 } }
        override scr = 100
        simulation {
          paths = 10_000
          random first moves listed.price : gbm { sigma = 1% per year }
          random second moves unlisted.price : gbm { sigma = 1% per year }
        }
        appetite { solvency_ratio >= 200% in every year with probability 95% }
        """);

    List<AppetiteResult.Tolerance> risks = of(outcome).tolerances().orElseThrow().risks();
    assertThat(risks).extracting(risk -> risk.contribution().name()).containsExactly("second", "first", "interaction");
    // The mean of a normal loss beyond its 95% quantile is 2.0627 deviations.
    Paths.assertNear(risks.get(0).contribution().effect(), 2.0627 * 16 / 5);
    Paths.assertNear(risks.get(1).contribution().effect(), 2.0627 * 9 / 5);
    assertThat(risks.stream().mapToDouble(AppetiteResult.Tolerance::tolerance).sum()).isCloseTo(500, within(1e-9));
    assertThat(risks.get(2).tolerance()).isZero();
    assertThat(Paths.of(outcome).worstDrivers().get(0).name()).isEqualTo("second");
  }
}
