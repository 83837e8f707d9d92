package org.orsastudio.tests.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orsastudio.api.results.AppetiteResult;
import org.orsastudio.api.results.Results;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

/** Optima that have a closed form, and the ways in which constraints fail. */
class OptimisationTest {

  /** 1,000 to invest. With weights s and p, the profit is 60 s + 30 p and the SCR is 1000 sqrt(0.16 s² + 0.04 p²). */
  private static final String INVESTOR = """
      study "Investor" { valuation 2024-12-31 horizon 2 years currency MAD regime own }
      regime own {
        module risk_margin : sum  module scr : sum { module bscr : independent {
          module shares : equity_fall { shock[listed] = 40% }
          module buildings : property_fall { shock = 20% }
        } }
      }
      company { tax_rate = 0%  dividend = 100%  opening_rebalancing = 100% } curve flat { flat_rate = 0% per year }
      portfolio assets {
        cash bank { value = 800  interest = 0% per year }
        equity listed { value = 100  dividend_yield = 6% per year }
        property offices { value = 100  rental_yield = 3% per year }
        target { bank 80%  listed 10%  offices 10% }
      }
      """;
  private static final String MOVES = """
      move bank.weight between 0% and 100%
      move listed.weight between 0% and 60%
      move offices.weight between 0% and 60%
      """;

  @TempDir
  @SuppressWarnings("NullAway.Init") // set by JUnit
  Path path;

  private Outcome optimise(String lines, String more) {
    return new StudyFolder(path).run(INVESTOR + "analysis o : optimisation in 2024 { " + lines + " }\n" + more);
  }

  /** Lagrange: s = p / 2 and an SCR of 100 give p = 0.1 / sqrt(0.08). */
  @Test
  void theAppetiteBindsOnACurveAndThePastedScenarioKeepsIt() {
    String appetite = "appetite { solvency_ratio >= 1000% in every year  result >= 0 in every year }\n";
    Outcome outcome = optimise("maximise = profit " + MOVES, appetite);
    double offices = 0.1 / Math.sqrt(0.08);
    assertThat(Case.column(outcome, "o", "moves", "optimum"))
        .containsExactly(new double[] {1 - 1.5 * offices, offices / 2, offices}, within(1e-4));
    assertThat(outcome.at("o.optimum", 0)).isCloseTo(60 * offices, within(1e-5));
    assertThat(Case.words(outcome, "o", "constraints", "status")).containsExactly("binding", "binding", "met");
    assertThat(outcome.warnings()).isEmpty();
    Outcome pasted =
        new StudyFolder(path).run(INVESTOR + appetite + Case.findings(outcome, "o").proposal().orElseThrow());
    assertThat(pasted.results().appetite().orElseThrow().statements().get(0).breachedIn()).isEmpty();
  }

  @Test
  void minimisesAFigureUnderAnEqualityOfFigures() {
    Outcome outcome = optimise("minimise = scr  require result = 12 in 2025 " + MOVES, "");
    assertThat(Case.column(outcome, "o", "moves", "optimum"))
        .containsExactly(new double[] {0.7, 0.1, 0.2}, within(1e-4));
    assertThat(outcome.at("o.optimum", 0)).isCloseTo(1000 * Math.sqrt(0.0032), within(1e-4));
  }

  /** Along s = p / 2 the profit is 60 / sqrt(80_000) of the SCR, until the offices reach their bound. */
  @Test
  void theFrontierIsTheRayOfTheBestReturn() {
    Outcome outcome = optimise("maximise = profit  frontier = 5 " + MOVES, "");
    double[] capital = Case.column(outcome, "o", "frontier", "capital");
    double[] profit = Case.column(outcome, "o", "frontier", "profit");
    double most = 1000 * Math.sqrt(0.16 * 0.36 + 0.04 * 0.16);
    assertThat(capital).containsExactly(new double[] {0, most / 4, most / 2, 3 * most / 4, most}, within(1e-3));
    assertThat(profit[2]).isCloseTo(capital[2] * 60 / Math.sqrt(80_000), within(1e-5));
    assertThat(profit[4]).isCloseTo(48, within(1e-9));
  }

  @Test
  void saysWhenTheTotalsCannotBeMet() {
    Outcome outcome =
        optimise("maximise = profit  move bank.weight between 0% and 20%  move listed.weight between 0% and 60%", "");
    assertThat(outcome.warnings()).containsExactly(
        "the constraints of 'o' cannot be met within its bounds: the target weights add up to 100%");
    assertThat(Case.findings(outcome, "o").proposal()).isEmpty();
  }

  @Test
  void saysWhichFigureCannotBeMetAndShowsTheNearest() {
    Outcome outcome = optimise("minimise = scr  require result >= 50 in 2025  require scr <= 900 " + MOVES, "");
    assertThat(outcome.warnings())
        .containsExactly("the constraints of 'o' cannot be met within its bounds: result >= 50 in 2025");
    assertThat(Case.column(outcome, "o", "constraints", "value")[0]).isCloseTo(48, within(1e-6));
    assertThat(Case.findings(outcome, "o").proposal()).isEmpty();
    assertThat(outcome.scenario(Results.CENTRAL).value("o.optimum", 0)).isEmpty();
  }

  /**
   * The result is 1000 s (price - 0.94), so its 10% quantile is -50 at s = 0.05 / (0.94 - q), with q that quantile of
   * a lognormal price of mean 1 and deviation 20%.
   */
  @Test
  void aStatementWithAProbabilityBindsAndHoldsOnTheStudysPaths() {
    String random = """
        simulation { paths = 6000  random shares moves listed.price : lognormal { sd = 20% } }
        appetite { result >= -50 in 2025 with probability 90% }
        """;
    Outcome outcome = optimise(
        "maximise = profit  move bank.weight between 0% and 90%  move listed.weight between 0% and 90%", random);
    double sigma = Math.sqrt(Math.log(1.04));
    double listed = outcome.at("o.move.listed.weight", 0);
    assertThat(listed).isCloseTo(0.05 / (0.94 - Math.exp(-sigma * sigma / 2 - 1.28155 * sigma)), within(0.02));
    assertThat(Case.words(outcome, "o", "constraints", "status")).containsExactly("binding", "binding");
    AppetiteResult.Statement adopted = new StudyFolder(path).run(INVESTOR + random,
        "listed.weight=" + listed * 100 + "%", "bank.weight=90% - listed.weight")
        .results().appetite().orElseThrow().statements().get(0);
    assertThat(adopted.verdict()).isEqualTo(AppetiteResult.Verdict.HOLDS);
    assertThat(Case.column(outcome, "o", "constraints", "value")[1]).isBetween(0.9, 0.912)
        .isCloseTo(1 - adopted.breaches().orElseThrow().overall().value(), within(1e-12));
  }

  @Test
  void theMotorExampleFindsAMixThatMeetsTheAppetiteWhichItsPlanBreaches() {
    Outcome motor =
        new StudyFolder(path).run(StudyFolder.ROOT.resolve("examples/motor/study.orsa"), "simulation.paths=2000");
    assertThat(motor.results().appetite().orElseThrow().isBreached()).isTrue();
    assertThat(Case.words(motor, "asset_mix", "constraints", "status")).hasSize(4).doesNotContain("not_met")
        .endsWith("binding");
    assertThat(motor.at("asset_mix.move.listed.weight", 1)).isLessThan(0.2);
    assertThat(Arrays.stream(Case.column(motor, "asset_mix", "moves", "optimum")).sum()).isCloseTo(1, within(1e-9));
  }

  /** Ceding costs margin, so the best cession is the least that brings the charge on premiums within its limit. */
  @Test
  void movesACessionRateAndAVolumeRelativeToThePlan() {
    Outcome outcome = new StudyFolder(path).with("paid.csv", Studies.TRIANGLE).run(Studies.INVESTOR + """
        book cars : non_life {
          segment = motor_liability  paid = triangle "paid.csv"  contracts = 100  frequency = 10% per year
          severity = 50  premium = 10  past_quota_share = 0%
        }
        analysis o : optimisation in 2025 {
          maximise = technical_result
          move cars.quota_share between 0% and 80%
          move cars.contracts between -20% and 25%
          require book.cars.net_earned_premium <= 750
          require cars.contracts >= 125
        }
        """);
    assertThat(outcome.at("o.move.cars.quota_share", 1)).isCloseTo(0.4, within(1e-6));
    assertThat(Case.findings(outcome, "o").proposal().orElseThrow()).contains("from 2025: cars.contracts rises 25%");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', value = {
      "maximise = profit | it needs something to move",
      "move listed.weight between 0% and 9% | give either maximise or minimise",
      "maximise = own_fund move listed.weight between 0% and 9% | unknown figure 'own_fund'; did you mean 'own_funds'?",
      "maximise = result move listed.weight between 0% and 9% | result has no value in 2024 of the central plan",
      "maximise = scr move listed.weight | give its bounds",
      "maximise = scr move listed.weight between 9% and 1% | the lower bound comes first",
      "maximise = scr move listed.weight between 0% and 120% | listed.weight is 120% at this bound; it must be",
      "maximise = scr move listed.weight between 0 and 20 | wrong unit",
      "maximise = scr move listed.value between 1 and 20 | is fixed at the valuation date",
      "maximise = scr move listed.weight between 0% and 9% by 0.001% | a sweep has at most 200 steps",
      "maximise = scr move dividend between 0% and 9% move dividend between 0% and 5% | is already moved",
      "maximise = scr move dividend between 0% and 9% require scr <= 5% | wrong unit: '<=' cannot join"})
  void refusesAFaultyBlock(String lines, String error) {
    assertThat(new StudyFolder(path).errors(() -> optimise(lines, ""))).singleElement().asString()
        .startsWith("study.orsa:15:").contains(error);
  }
}
