package org.orsastudio.tests.needs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.api.results.SolvencyNeeds;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

/** The bridge from the SCR to the overall needs, for 1,000 of listed shares and 400 of property under SBR. */
class SolvencyNeedsTest {

  private static final String STUDY = Studies.FRAME + """
      portfolio p { equity listed { value = 1000 } property offices { value = 400 } target { listed 50% offices 50% } }
      riskmap { risk outage "Outage" { category operational likelihood 2 impact 4 } }
      """;

  private StudyFolder folder;

  @BeforeEach
  void createFolder(@TempDir Path path) {
    folder = new StudyFolder(path);
  }

  private static double requirement(double equityShock, double propertyShock) {
    double equity = 1000 * equityShock;
    double property = 400 * propertyShock;
    return 1.3 * Math.sqrt(equity * equity + 0.5 * equity * property + property * property);
  }

  @Test
  void theBridgeTakesParametersThenTheMeasureThenOtherRisks() {
    Outcome outcome = folder.run(STUDY + """
        needs {
          measure = tvar  level = 99%
          override scr.market.equity.shock[listed] = 35%
          override scr.market.property.shock = 10%
          risk outage { loss = 120  correlation = 0.25 }
        }
        """);

    double own = requirement(0.35, 0.10);
    double restated = own * 2.665214 / 2.575829;
    assertThat(outcome.at("scr", 0)).isCloseTo(requirement(0.28, 0.15), within(1e-9));
    assertThat(outcome.at("solvency_needs.parameter_1.step", 0))
        .isCloseTo(requirement(0.35, 0.15) - requirement(0.28, 0.15), within(1e-9));
    assertThat(outcome.at("solvency_needs.parameter_2.step", 0)).isCloseTo(own - requirement(0.35, 0.15), within(1e-9));
    assertThat(outcome.at("solvency_needs.parameter_2.capital", 0)).isCloseTo(40, within(1e-9));
    assertThat(outcome.at("solvency_needs.measure", 0)).isCloseTo(restated - own, within(1e-3));
    assertThat(outcome.at("solvency_needs", 0))
        .isCloseTo(Math.sqrt(restated * restated + 0.5 * restated * 120 + 120 * 120), within(1e-3));
    assertThat(outcome.results().needs().orElseThrow().parameters().get(0).cells())
        .containsExactly(new SolvencyNeeds.Cell(List.of("listed"), OptionalDouble.of(0.28), 0.35));
  }

  @Test
  void theNeedsAreProjectedInEveryYearAndScenario() {
    Outcome outcome = folder.run(STUDY + """
        needs { override scr.market.equity.shock[listed] = 35%  risk outage { loss = 100 growing 10% per year } }
        scenario crash { in 2025: listed.price falls 40% }
        """);

    // After the crash 1,000 is left, half in each holding.
    double needs = requirement(0.35 / 2, 0.15 * 500 / 400) + 121;
    assertThat(outcome.in("crash", "solvency_needs", 2)).isCloseTo(needs, within(1e-9));
    assertThat(outcome.in("crash", "needs_ratio", 2)).isCloseTo(1000 / needs, within(1e-9));
  }

  @Test
  void anEmptyBlockGivesTheScr() {
    Outcome outcome = folder.run(STUDY + "needs { }");

    assertThat(outcome.at("solvency_needs", 3)).isEqualTo(outcome.at("scr", 3));
  }

  @Test
  void aParameterThatCouldChangeNothingIsRefused() {
    assertThat(folder.errors(STUDY + "needs { override scr.non_life.premium.multiple = 4 }"))
        .containsExactly("study.orsa:4:9: scr.non_life.premium is not assessed, so this would have no effect");
  }

  @Test
  void anEstimateForOneMonthCannotStandForAYear() {
    String fit = "assume index = fit garch to \"" + StudyFolder.ROOT.resolve("examples/motor/data/equity-index.csv")
        + "\"\n";

    assertThat(folder.errors(STUDY + fit + "override listed.growth = index.mean")).singleElement().asString()
        .contains("takes a rate per year", "per month");
    assertThat(folder.errors(STUDY + fit + "override listed.growth = index.drift")).singleElement().asString()
        .contains("index has no estimate 'drift'; it gives");
  }

  @Test
  void theMotorExampleCalibratesItsOwnShocks() {
    Outcome outcome = folder.run(StudyFolder.ROOT.resolve("examples/motor/study.orsa"), "simulation.paths=0");

    List<SolvencyNeeds.OwnParameter> gaps = outcome.results().needs().orElseThrow().parameters();
    double shock = gaps.get(0).cells().get(0).own();
    assertThat(outcome.at(gaps.get(0).capital(), 0)).isCloseTo(560e6 * shock + 60e6 * 0.35, within(1e-3));
    assertThat(gaps.stream().mapToDouble(gap -> outcome.at(gap.step(), 0)).sum())
        .isCloseTo(outcome.at("own.scr", 0) - outcome.at("scr", 0), within(1e-3));
    assertThat(gaps).hasSize(4);
  }
}
