package org.orsastudio.tests.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

/** Pieces of small studies, and the arithmetic with which their expected values are worked out. */
final class Cases {

  static final String CASH = "portfolio assets { cash bank { value = 0 } }\n";

  private Cases() {
  }

  /** Solvency II before the review, on a flat curve. Like the other frames, it takes one line. */
  static String before(String rate) {
    return frame("EUR regime solvency2", rate);
  }

  /** The same, pinned to the first day of the review. */
  static String after(String rate) {
    return frame("EUR regime solvency2 at 2027-01-30", rate);
  }

  static String sbr(String rate) {
    return frame("MAD regime sbr", rate);
  }

  private static String frame(String terms, String rate) {
    return "study \"Test\" { valuation 2024-12-31 horizon 1 year currency " + terms + " }"
        + " curve flat { flat_rate = " + rate + " per year }\n";
  }

  /** A summary book named after its segment, whose premiums pay its claims. */
  static String summary(String business, String segment, String bestEstimate, String premiums, String more) {
    return "book " + segment + " : summary { business = " + business + " segment = " + segment + " best_estimate = "
        + bestEstimate + " duration = 2 years premiums = " + premiums + " per year claims = " + premiums
        + " per year expenses = 0 " + more + " }\n";
  }

  /** On {@link Studies#TRIANGLE}: 110 of claims outstanding, and a year of 200 in premiums and 180 in claims. */
  static String nonLife(String name, String segment, String more) {
    return "book " + name + " : non_life { segment = " + segment + " paid = triangle \"paid.csv\""
        + " contracts = 100 frequency = 20% per year severity = 9 premium = 2 " + more + " }\n";
  }

  static StudyFolder folder(Path path) {
    return new StudyFolder(path, new LinearBook()).with("paid.csv", Studies.TRIANGLE);
  }

  /** Compares a figure at the valuation date, to nine significant digits. */
  static void check(Outcome outcome, String figure, double expected) {
    check(outcome, "central", figure, 0, expected);
  }

  static void check(Outcome outcome, String scenario, String figure, int year, double expected) {
    assertThat(outcome.in(scenario, figure, year)).as("%s in year %d of %s", figure, year, scenario)
        .isCloseTo(expected, within(1e-9 * Math.max(1, Math.abs(expected))));
  }

  static void assertNotAssessed(Outcome outcome, String figure) {
    assertThat(outcome.scenario("central").value(figure, 0)).as(figure).isEmpty();
  }

  static double combine(double first, double second, double correlation) {
    return Math.sqrt(first * first + 2 * correlation * first * second + second * second);
  }

  /** The square-root formula, with the correlations under the diagonal given row by row. */
  static double aggregate(double[] charges, double... correlations) {
    double variance = 0;
    int cell = 0;
    for (int row = 0; row < charges.length; row++) {
      variance += charges[row] * charges[row];
      for (int column = 0; column < row; column++) {
        variance += 2 * correlations[cell++] * charges[row] * charges[column];
      }
    }
    assertThat(correlations).hasSize(cell);
    return Math.sqrt(variance);
  }
}
