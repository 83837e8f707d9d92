package org.orsastudio.tests.savings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.orsastudio.tests.savings.Savings.CASH;
import static org.orsastudio.tests.savings.Savings.CERTAIN;
import static org.orsastudio.tests.savings.Savings.DYNAMIC;
import static org.orsastudio.tests.savings.Savings.book;
import static org.orsastudio.tests.savings.Savings.frame;
import static org.orsastudio.tests.savings.Savings.of;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.fitting.model.CoxIngersollRoss;
import org.orsastudio.fitting.model.RegimeSwitchingLognormal;
import org.orsastudio.statistics.Regression;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.StudyFolder;

/** The values that the published savings study prints, or that follow from its inputs. */
class PublishedFiguresTest {

  private StudyFolder folder;

  @BeforeEach
  void createFolder(@TempDir Path path) {
    folder = Savings.folder(path);
  }

  @Test
  void oneYearOfOnePolicy() {
    Outcome outcome = folder.with("policies.csv", "age,duration,account,premium\n53,12,100000,10000\n")
        .with("lives.csv", Savings.published("mortality.csv").replace("lx_td_corrected", "lx"))
        .with("surrenders.csv", Savings.published("surrenders.csv")).run(frame("sbr", 1, "4.73%") + CASH
            + book("100k", "guaranteed_rate = 3.5% per year" + DYNAMIC + CERTAIN));
    double credited = 110_000 + of(outcome, "interest_credited", 1);
    assertThat(credited).isCloseTo(113_850, within(1e-6));
    assertThat(of(outcome, "deaths", 1) / credited).isCloseTo(0.00878467, within(5e-9));
    assertThat(of(outcome, "deaths", 1)).isCloseTo(1000.14, within(0.005));
    assertThat(of(outcome, "surrenders", 1)).isCloseTo(21_932.37, within(0.005));
    assertThat(of(outcome, "mathematical_reserve", 1)).isCloseTo(90_917.49, within(0.005));
  }

  /** The guarantee is 3.5% and the structural rate 10%; the first row is the study's. */
  @ParameterizedTest
  @CsvSource({"4.73%,0.01725", "10%,0.3", "8.5%,0.3", "4.5%,0", "2.5%,0", "1.5%,-0.025", "0.5%,-0.05", "-1%,-0.05"})
  void dynamicSurrenders(String market, double added) {
    Outcome outcome = folder.with("surrenders.csv", "duration,rate\n0,10%\n")
        .run(frame("sbr", 1, market) + CASH + book("1000", "guaranteed_rate = 3.5% per year" + DYNAMIC + CERTAIN));
    Savings.check(of(outcome, "surrenders", 1), 1035 * (0.1 + added));
  }

  @Test
  void halfThePoliciesHaveLeftAtDurationTwelve() {
    Outcome outcome = folder.with("policies.csv", "age,duration,account\n20,0,1000\n")
        .with("surrenders.csv", Savings.published("surrenders.csv"))
        .run(frame("sbr", 13, "3%") + CASH + book("1000", "guaranteed_rate = 0% per year" + CERTAIN));
    assertThat(of(outcome, "policies", 12)).isCloseTo(0.5838, within(5e-5));
    assertThat(of(outcome, "policies", 13)).isCloseTo(0.4804, within(5e-5));
  }

  @ParameterizedTest
  @CsvSource({"1,3.5633", "3,4.1270", "5,4.5052", "10,5.0157", "12,5.1272", "15,5.2438", "20,5.3614"})
  void parCouponsOnTheFittedCurve(int term, double percent) {
    CoxIngersollRoss model = new CoxIngersollRoss(0.3048, 0.0579, 0.00316, -0.0027);
    folder.with("curve.csv", IntStream.rangeClosed(1, 30)
        .mapToObj(year -> year + "," + Math.expm1(model.zeroRate(0.0313, year)) + "\n")
        .collect(Collectors.joining("", "maturity,zero_rate\n", "")));
    Outcome outcome = folder.run("study \"Test\" { valuation 2012-12-31 horizon 1 year currency MAD regime sbr }"
        + " curve market from \"curve.csv\" portfolio assets { bonds par { value = 1000 term = " + term
        + " years issuer_type = government } target { par 100% } }"
        + book("1000", "guaranteed_rate = 0% per year" + CERTAIN));
    assertThat(of(outcome, "bond_payments.year_1", 0) % 1000 / 10).isCloseTo(percent, within(5e-5));
  }

  @Test
  void thePrintedMortalityTableIsRefusedWithItsAge() {
    folder.with("lives.csv", Savings.published("mortality.csv").replace("lx_td_printed", "lx"));
    assertThat(folder.errors(frame("sbr", 1, "3%") + CASH + book("1000", "guaranteed_rate = 0% per year" + CERTAIN)))
        .containsExactly("lives.csv:58:2: survivors increase at age 56, from 87165 to 96241");
  }

  @Test
  void theStudysTwoOpeningReservesDoNotReconcile() {
    folder.with("policies.csv", "age,duration,account,count\n53,12,723909655,49040\n");
    assertThat(folder.errors(
        frame("sbr", 1, "3%") + CASH + book("1_701_571_764", "guaranteed_rate = 3.5% per year" + CERTAIN)))
        .singleElement().asString().contains("add up to 723909655, and booked_reserve is 1701571764");
  }

  /** On data built to have the printed coefficients, standard error of the slope and residual sum of squares. */
  @Test
  void theRegressionOfTheInterbankRate() {
    int count = 2556;
    double residual = Math.sqrt(0.004356 / count);
    double spread = Math.sqrt(0.004356 / (count - 2) / count) * 134.7551 / 0.935192;
    double[] rates = IntStream.range(0, count).mapToDouble(day -> 0.0319 + (day % 2 == 0 ? spread : -spread)).toArray();
    Regression regression = Regression.withIntercept(IntStream.range(0, count)
        .mapToDouble(day -> 0.002067 + 0.935192 * rates[day] + (day % 4 < 2 ? residual : -residual)).toArray(), rates)
        .orElseThrow();
    assertThat(regression.standardError(1)).isCloseTo(0.006940, within(5e-7));
    assertThat(regression.significance(0).statistic()).isCloseTo(9.291096, within(0.03));
    assertThat(regression.fisherStatistic()).isCloseTo(18_158.94, within(0.01));
    assertThat(regression.determination()).isCloseTo(0.876695, within(1e-6));
    assertThat(regression.adjustedDetermination()).isCloseTo(0.876647, within(1e-6));
    assertThat(regression.residualDeviation()).isCloseTo(0.001306, within(1e-6));
    assertThat(regression.logLikelihood()).isCloseTo(13_348.14, within(0.05));
  }

  /** The study divides its criteria by the observations for rates, and by -2 for equity. */
  @Test
  void theInformationCriteriaAndTheRegimesWeights() {
    Fit.Likelihood rates = new Fit.Likelihood(13_348.14, 2, 2556);
    assertThat(rates.akaike() / 2556).isCloseTo(-10.44299, within(1e-5));
    assertThat(rates.bayesian() / 2556).isCloseTo(-10.43841, within(1e-5));
    Fit.Likelihood one = new Fit.Likelihood(261.0022, 2, 215);
    Fit.Likelihood two = new Fit.Likelihood(271.6776, 6, 215);
    assertThat(new double[] {one.akaike() / -2, two.akaike() / -2, one.bayesian() / -2, two.bayesian() / -2})
        .containsExactly(new double[] {259.0022, 265.6776, 255.6316, 255.5657}, within(5e-5));
    assertThat(new RegimeSwitchingLognormal(new RegimeSwitchingLognormal.Regime(-0.0153, 0.0249, 0.0641),
        new RegimeSwitchingLognormal.Regime(0.0182, 0.0458, 0.0541)).turbulentShare())
        .isCloseTo(1 - 0.4577, within(1e-5));
  }
}
