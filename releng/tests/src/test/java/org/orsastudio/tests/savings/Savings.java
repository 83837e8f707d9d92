package org.orsastudio.tests.savings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.StudyFolder;

/** Pieces of small savings studies. */
final class Savings {

  static final Path EXAMPLE = StudyFolder.ROOT.resolve("examples/savings");
  static final String CASH = "portfolio assets { cash bank { value = 1200 } }\n";
  static final String CERTAIN =
      " rate_volatility = 0% per year mean_reversion = 0 per year equity_volatility = 0% per year valuation_paths = 4";
  static final String VOLATILE =
      " rate_volatility = 1% per year mean_reversion = 0.1 per year equity_volatility = 20% per year";
  static final String DYNAMIC =
      " dynamic_rise = 30% rise_starts = -1% rise_ends = -5% dynamic_fall = 5% fall_starts = 1% fall_ends = 3%";
  /** 1,000 in one account that matures in five years. */
  static final String ONE_POLICY = "age,duration,account,term\n40,0,1000,5\n";
  /** 1,000 policies and 30m in all. */
  static final String SIX_POINTS = """
      age,duration,count,account,premium,guaranteed_rate
      35,2,250,2000000,400000,1%
      42,6,200,4000000,300000,1%
      48,9,200,6000000,200000,2%
      55,12,150,7000000,100000,2%
      61,18,120,6000000,0,3.5%
      68,25,80,5000000,0,3.5%
      """;
  /** A with-profit book on {@link #SIX_POINTS} and the published tables, left open for more settings. */
  static final String WITH_PROFIT = """
      company { tax_rate = 30% dividend = 40% symmetric_adjustment = 0% }
      assume shares = 15%
      portfolio assets {
        bonds long { value = 18m term = 9 years issuer_type = government reinvestment_term = 8 years }
        bonds short { value = 12m term = 3 years issuer_type = corporate rating = A coupon = 3.6% per year }
        equity listed { value = 5m cost = 4m growth = 4% per year dividend_yield = 2% per year category = CATEGORY }
        target { long 65% - shares short 35% listed shares }
      }
      book life : savings {
        policies = table "points.csv" booked_reserve = 30m maturity_age = 75 years reinvestment_term = 8 years
        mortality = table "published-lives.csv" columns (survivors "lx_td_corrected")
        surrenders = table "published-surrenders.csv" surrender_level = 50%
        profit_sharing = 85% fee = 0.7% per year premium_charge = 2% surrender_penalty = 1% death_benefit = 110%
        premium_expenses = 1% account_expenses = 0.2% per year policy_expenses = 30 per year
        expense_inflation = 2% per year capital_premium = 2% per year
      """ + DYNAMIC + VOLATILE;

  private Savings() {
  }

  /** On one line. The curve is flat and follows its forwards. */
  static String frame(String regime, int horizon, String rate) {
    return "study \"Test\" { valuation 2030-12-31 horizon " + horizon + " years currency "
        + (regime.equals("sbr") ? "MAD" : "EUR") + " regime " + regime + " } curve market { flat_rate = " + rate
        + " per year evolution = forward }\n";
  }

  static String withProfit(String regime, int horizon, String more) {
    return frame(regime, horizon, "3%") + WITH_PROFIT.replace("CATEGORY", regime.equals("sbr") ? "listed" : "type_1")
        + " " + more + " }\n";
  }

  /** On {@code policies.csv}, with nobody dying before 100 or surrendering unless those tables are replaced. */
  static String book(String reserve, String more) {
    return "book life : savings { policies = table \"policies.csv\" booked_reserve = " + reserve
        + " mortality = table \"lives.csv\" surrenders = table \"surrenders.csv\" " + more + " }\n";
  }

  static String published(String file) {
    try {
      return Files.readString(EXAMPLE.resolve("data").resolve(file));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static StudyFolder folder(Path path, Object... plugins) {
    return new StudyFolder(path, plugins).with("policies.csv", ONE_POLICY).with("points.csv", SIX_POINTS)
        .with("lives.csv", IntStream.rangeClosed(20, 100).mapToObj(age -> age + ",1000\n")
            .collect(Collectors.joining("", "age,survivors\n", "101,1\n")))
        .with("surrenders.csv", "duration,rate\n0,0\n").with("published-lives.csv", published("mortality.csv"))
        .with("published-surrenders.csv", published("surrenders.csv"));
  }

  static double of(Outcome outcome, String figure, int year) {
    return outcome.at("book.life." + figure, year);
  }

  /** To nine significant digits. */
  static void check(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-9 * Math.max(1, Math.abs(expected))));
  }
}
