package org.orsastudio.tests.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.api.results.AnalysisResult;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

/** Sensitivities, limits and reverse stress tests where own funds are 1,000 + 300 × one price + 400 × another. */
class AnalysesTest {

  private static final String TWO_SHARES = Studies.FRAME + """
      portfolio p { cash bank { value = 1000 } equity listed { value = 300 } equity unlisted { value = 400 } }
      """;

  private StudyFolder folder;

  @BeforeEach
  void createFolder(@TempDir Path path) {
    folder = new StudyFolder(path);
  }

  private <T extends AnalysisResult> T only(Class<T> sort, String analysis) {
    return sort.cast(folder.run(TWO_SHARES + analysis).results().analyses().get(0));
  }

  @Test
  void aSensitivitySwingsEachDriverAndGivesItsElasticity() {
    List<AnalysisResult.Swing> swings = only(AnalysisResult.Sensitivity.class, """
        sensitivity s of own_funds in 2026 {
          move listed.price by 10%  move unlisted.price by 10%  move overheads by 5 per year
        }
        company { overheads = 50 per year }
        """).swings();

    assertThat(swings).extracting(swing -> swing.move().text()).containsExactly(
        "in 2025: unlisted.price rises 10%", "in 2025: listed.price rises 10%",
            "from 2025: overheads shifts +5 per year");
    assertThat(swings.get(0).down()).isCloseTo(1560, within(1e-9));
    assertThat(swings.get(0).elasticity().orElseThrow()).isCloseTo(400.0 / 1600, within(1e-8));
    assertThat(swings.get(2).up()).isCloseTo(1590, within(1e-9));
    assertThat(swings.get(2).elasticity().orElseThrow()).isCloseTo(-100.0 / 1600, within(1e-8));
  }

  @Test
  void aLimitIsWhereTheFigureMeetsItsThresholdOrIsOutOfReach() {
    List<AnalysisResult.Limit> limits = only(AnalysisResult.Limits.class,
        "limit l { move unlisted.price  move listed.price  move overheads  until own_funds = 1340 }").limits();

    assertThat(limits.get(0).limit().orElseThrow()).isCloseTo(0.1, within(1e-8));
    assertThat(limits.get(1).move()).isEmpty();
    assertThat(limits.get(1).reached()).as("with the shares worth nothing").isCloseTo(1400, within(1e-6));
    assertThat(limits.get(2).limit().orElseThrow()).as("in each of three years").isCloseTo(120, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, -0.4})
  void theMostPlausibleMoveIsTheConditionalMeanOfANormalLaw(double correlation) {
    AnalysisResult.ReverseStress stress = only(AnalysisResult.ReverseStress.class, """
        reverse stress r {
          move listed.price by 10%%  move unlisted.price by 20%%  correlation[listed.price, unlisted.price] = %s
          until own_funds = 1500 in 2025
        }
        """.formatted(correlation));

    // The two losses have deviations of 30 and 80.
    double variance = 900 + 6400 + 2 * correlation * 2400;
    assertThat(stress.distance().orElseThrow()).isCloseTo(200 / Math.sqrt(variance), within(1e-6));
    assertThat(300 * stress.moves().get(0).amount())
        .isCloseTo(-200 * (900 + correlation * 2400) / variance, within(1e-3));
  }

  @Test
  void aReverseStressRunAsAScenarioLandsOnItsTarget() {
    Path motor = StudyFolder.ROOT.resolve("examples/motor/study.orsa");
    AnalysisResult.ReverseStress stress = folder.run(motor, "simulation.paths=0").results().analyses().stream()
        .filter(AnalysisResult.ReverseStress.class::isInstance).map(AnalysisResult.ReverseStress.class::cast)
        .findFirst().orElseThrow();

    Outcome pasted = folder.run("import \"" + motor + "\" " + stress.scenario().orElseThrow(), "simulation.paths=0");

    assertThat(pasted.in("ruin", "solvency_ratio", 1)).isCloseTo(1, within(1e-7));
  }

  @Test
  void anUnreachableTargetIsReportedAsSuch() {
    AnalysisResult.ReverseStress stress =
        only(AnalysisResult.ReverseStress.class,
            "reverse stress ruin { move listed.price until solvency_ratio = 100% }");

    assertThat(stress.scenario()).isEmpty();
    assertThat(stress.reached()).isGreaterThan(1).isLessThan(stress.subject().central());
  }

  @Test
  void aJumpOverTheTargetIsSaidToBeOne() {
    Outcome outcome = folder.run(TWO_SHARES + """
        action fine when own_funds < 1600 { overheads = 500 per year }
        reverse stress r { move unlisted.price until own_funds = 1300 in 2026 }
        """);

    assertThat(outcome.warnings()).singleElement().asString().contains("jumps past its target");
    assertThat(((AnalysisResult.ReverseStress) outcome.results().analyses().get(0)).reached())
        .isCloseTo(1100, within(1e-4));
  }
}
