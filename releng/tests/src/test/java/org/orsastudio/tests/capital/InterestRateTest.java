package org.orsastudio.tests.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.orsastudio.tests.capital.Cases.after;
import static org.orsastudio.tests.capital.Cases.aggregate;
import static org.orsastudio.tests.capital.Cases.before;
import static org.orsastudio.tests.capital.Cases.check;
import static org.orsastudio.tests.capital.Cases.sbr;
import static org.orsastudio.tests.capital.Cases.summary;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.StudyFolder;

/** The shocked curves, and the charge that they give. */
class InterestRateTest {

  private static final String SHARES = "equity type_1 { value = 100 }";
  private static final String COMPANY = "company { symmetric_adjustment = 0% }\n";

  @TempDir
  private Path path;

  private static void assertRate(YieldCurve curve, double maturity, double expected) {
    assertThat(curve.zeroRate(maturity)).as("at %s years", maturity).isCloseTo(expected, within(1e-10));
  }

  @Test
  void shocksAreRelativeAndLinearBetweenMaturities() {
    // A curve flat at the ultimate forward rate is its own extrapolation.
    CurveProbe.Curves curves = CurveProbe.of(path, before("3.3%"));

    assertRate(curves.up(), 0.5, 0.033 * 1.70);
    assertRate(curves.up(), 2.5, 0.033 * 1.67);
    assertRate(curves.up(), 10, 0.033 * 1.42);
    assertRate(curves.down(), 1, 0.033 * 0.25);
    assertRate(curves.down(), 55, 0.033 * (1 - 0.245));
    assertRate(curves.down(), 120, 0.033 * 0.8);
    // 26% of 3.3% is under a point.
    assertRate(curves.up(), 20, 0.043);
  }

  @Test
  void aNegativeRateRisesByAPointAndDoesNotFall() {
    CurveProbe.Curves curves = CurveProbe.of(path, before("-0.5%"));

    assertRate(curves.up(), 5, 0.005);
    assertRate(curves.down(), 5, -0.005);
  }

  @Test
  void theReviewShocksNegativeRatesDownToAFloor() {
    CurveProbe.Curves curves = CurveProbe.of(path, after("-0.9%"));

    assertRate(curves.up(), 1, -0.009 * 1.61 + 0.0214);
    assertRate(curves.up(), 20, -0.009 * 1.25 + 0.0088);
    assertRate(curves.down(), 1, -0.0125);
    assertRate(curves.down(), 7, -0.009 * 0.63 - 0.0063);
    assertRate(curves.down(), 13, -0.0125 + 6 * (0.0125 - 0.00893) / 13);
    assertRate(curves.down(), 20, -0.00893);
  }

  /** The rates of EIOPA's worked example, which prints three decimals of a percent. */
  @Test
  void theReviewMatchesEiopasExampleAndExtrapolatesAgain() {
    new StudyFolder(path).with("zero.csv", "maturity,zero_rate\n1,2.076%\n15,3.1%\n20,3.209%\n50,1%\n");
    CurveProbe.Curves curves =
        CurveProbe.of(path, after("0%").replace("{ flat_rate = 0% per year }", "from \"zero.csv\""));

    assertThat(curves.up().zeroRate(1)).isCloseTo(0.05482, within(1e-5));
    assertThat(curves.down().zeroRate(1)).isCloseTo(-0.00288, within(1e-5));
    assertThat(curves.up().zeroRate(20)).isCloseTo(0.04891, within(1e-5));
    assertThat(curves.down().zeroRate(20)).isCloseTo(0.01105, within(1e-5));
    assertRate(curves.base(), 60, atSixty(0.031, 0.03209, 0.033));
    assertRate(curves.up(), 60, atSixty(0.031 * 1.28 + 0.0098, 0.03209 * 1.25 + 0.0088, 0.0345));
    assertRate(curves.down(), 60, atSixty(0.031 * 0.55 - 0.0057, 0.03209 * 0.5 - 0.005, 0.0315));
  }

  private static double atSixty(double fifteen, double twenty, double ultimate) {
    double lastForward = (20 * Math.log1p(twenty) - 15 * Math.log1p(fifteen)) / 5;
    double limit = Math.log1p(ultimate);
    double forward = limit + (lastForward - limit) * -Math.expm1(-0.11 * 40) / (0.11 * 40);
    return Math.expm1((20 * Math.log1p(twenty) + 40 * forward) / 60);
  }

  @Test
  void theVolatilityAdjustmentIsNotShocked() {
    CurveProbe.Curves curves =
        CurveProbe.of(path, before("3%").replace("flat_rate", "volatility_adjustment = 20bp flat_rate"));

    assertRate(curves.base(), 5, 0.032);
    assertRate(curves.up(), 5, 0.03 * 1.55 + 0.002);
    assertRate(curves.down(), 5, 0.03 * 0.54 + 0.002);
  }

  @Test
  void sbrHasItsOwnShocksAndNoLeastRise() {
    CurveProbe.Curves curves = CurveProbe.of(path, sbr("2%"));

    assertRate(curves.up(), 1, 0.02 * 1.28);
    assertRate(curves.down(), 10, 0.02 * 0.61);
    assertRate(curves.up(), 30, 0.02 * 1.25);
    assertRate(curves.down(), 30, 0.02 * 0.64);
  }

  @Test
  void longAssetsLoseOnARiseWhichIsUncorrelatedWithEquity() {
    Outcome outcome = Cases.folder(path).run(before("3%") + COMPANY
        + "portfolio assets { cash bank { value = 0 }"
        + " bonds state { value = 1000 term = 2 years issuer_type = government } " + SHARES + " }"
        + summary("non_life", "other_motor", "400", "0", ""));

    double up = 1000 - 30 / 1.051 - 1030 / Math.pow(1.051, 2) - 400 * (1 - Math.pow(1.03 / 1.051, 2));
    double down = 1000 - 30 / 1.0075 - 1030 / Math.pow(1.0105, 2) - 400 * (1 - Math.pow(1.03 / 1.0105, 2));
    check(outcome, "scr.market.interest.up", up);
    check(outcome, "scr.market.interest.down", down);
    check(outcome, "scr.market.interest", up);
    check(outcome, "scr.market", Math.hypot(up, 39));
  }

  @Test
  void longLiabilitiesLoseOnAFallWhichTakesTheHeavierMatrix() {
    String insurer = COMPANY + "portfolio assets { cash bank { value = 0 } " + SHARES + " }"
        + " override scr.market.spread = 20 " + summary("non_life", "other_motor", "400", "0", "");

    double fall = 400 * (Math.pow(1.03 / 1.0105, 2) - 1);
    check(Cases.folder(path).run(before("3%") + insurer), "scr.market",
        aggregate(new double[] {fall, 39, 20}, 0.5, 0.5, 0.75));
    double reviewed = 400 * (Math.pow(1.03 / (1 + 0.03 * 0.49 - 0.0099), 2) - 1);
    check(Cases.folder(path).run(after("3%") + insurer), "scr.market",
        aggregate(new double[] {reviewed, 39, 20}, 0.5, 0.25, 0.75));
  }

  @Test
  void currenciesAreAddedWithinADirection() {
    Outcome outcome = Cases.folder(path).run(before("3%") + """
        currency USD { rate = 0.5 }
        curve dollar { currency = USD flat_rate = 5% per year }
        portfolio assets {
          cash bank { value = 0 }
          bonds home { value = 100 term = 1 year issuer_type = government }
          bonds abroad { value = 400 USD term = 1 year issuer_type = other_government rating = AA }
        }
        """);

    check(outcome, "scr.market.interest", 100 * (1 - 1.03 / 1.051) + 200 * (1 - 1.05 / 1.085));
  }
}
