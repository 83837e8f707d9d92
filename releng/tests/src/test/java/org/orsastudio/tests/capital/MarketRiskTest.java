package org.orsastudio.tests.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.orsastudio.tests.capital.Cases.aggregate;
import static org.orsastudio.tests.capital.Cases.assertNotAssessed;
import static org.orsastudio.tests.capital.Cases.before;
import static org.orsastudio.tests.capital.Cases.check;
import static org.orsastudio.tests.capital.Cases.combine;
import static org.orsastudio.tests.capital.Cases.sbr;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.StudyFolder;

/** Equity, property, spread, concentration and currency risk. */
class MarketRiskTest {

  private static final String BONDS = "id,issuer,issuer_type,rating,nominal,coupon,maturity,market_value\n";

  private StudyFolder folder;

  @BeforeEach
  void createFolder(@TempDir Path path) {
    folder = Cases.folder(path);
  }

  @Test
  void equityFallsByTypeWithItsShareOfTheAdjustment() {
    Outcome outcome = folder.run(before("0%") + """
        company { symmetric_adjustment = 4% }
        portfolio assets {
          cash bank { value = 0 }
          equity type_1 { value = 100 }  equity strategic_type_1 { value = 10 }  equity long_term_type_1 { value = 20 }
          equity type_2 { value = 50 }   equity strategic_type_2 { value = 5 }   equity long_term_type_2 { value = 7 }
          equity infrastructure { value = 30 }  equity infrastructure_corporate { value = 40 }
          property offices { value = 80 }
        }
        """);

    double second = 50 * 0.53 + 12 * 0.22 + 30 * (0.30 + 0.77 * 0.04) + 40 * (0.36 + 0.92 * 0.04);
    double equity = combine(100 * 0.43 + 30 * 0.22, second, 0.75);
    check(outcome, "scr.market.equity", equity);
    check(outcome, "scr.market.property", 20);
    check(outcome, "scr.market", combine(equity, 20, 0.75));
    assertNotAssessed(outcome, "scr.market.spread");
  }

  @Test
  void theAdjustmentFollowsTheIndexWithinBoundsThatTheReviewWidens() {
    Outcome outcome = folder.run(before("0%") + """
        company { equity_index = 120 equity_index_average = 100 }
        portfolio assets { cash bank { value = 0 } equity type_1 { value = 100 } }
        scenario high { in 2025: company.equity_index = 150 }
        scenario low { in 2025: company.equity_index = 70 }
        scenario high_after { regime at 2027-01-30 in 2025: company.equity_index = 150 }
        scenario low_after { regime at 2027-01-30 in 2025: company.equity_index = 70 }
        """);

    check(outcome, "scr.market.equity", 39 + 0.5 * (20 - 8));
    Map.of("high", 49, "low", 29, "high_after", 52, "low_after", 26)
        .forEach((scenario, fall) -> check(outcome, scenario, "scr.market.equity", 1, fall));
  }

  @Test
  void equityWithoutAnAdjustmentIsRefused() {
    assertThat(folder.errors(before("0%")
        + "portfolio assets { cash bank { value = 0 } equity type_1 { value = 100 } }"))
        .singleElement().asString().startsWith("study.orsa:2:").contains("either symmetric_adjustment or both");
  }

  /**
   * At zero rates, a bond at par without a coupon has its term as its duration. Each bond has its own nominal, so that
   * two wrong stresses do not cancel.
   */
  private void checkSpread(String frame, String table) {
    StringBuilder holdings = new StringBuilder();
    double expected = 0;
    int nominal = 100;
    for (String row : table.lines().toList()) {
      String[] cells = row.split(" +");
      nominal += 37;
      holdings.append(" bonds b").append(nominal).append(" { value = ").append(nominal).append(" issuer_type = ")
          .append(cells[0]).append(" rating = ").append(cells[1]).append(" term = ").append(cells[2])
          .append(" years }");
      expected += nominal * Double.parseDouble(cells[3]) / 100;
    }
    check(folder.run(frame + "portfolio assets { cash bank { value = 0 }" + holdings + " }"),
        "scr.market.spread", expected);
  }

  @Test
  void spreadGoesByRatingAndBandInBothRegimes() {
    String table = """
        corporate  AAA     3   2.7
        corporate  AAA     12  8.0
        corporate  AA      7   6.7
        corporate  AA      17  12.0
        corporate  A       10  10.5
        corporate  A       25  18.0
        corporate  BBB     8   17.0
        corporate  BBB     18  28.0
        corporate  BB      13  40.4
        corporate  BB      22  47.6
        corporate  B       6   41.7
        corporate  CCC     100 100
        corporate  unrated 4   12.0
        corporate  unrated 9   21.8
        corporate  unrated 18  33.1
        corporate  unrated 24  37.5
        government BB      10  0
        """;
    checkSpread(before("0%"), table);
    checkSpread(sbr("0%"), table);
  }

  @Test
  void coveredBondsAndOtherGovernmentsHaveTheirOwnTables() {
    checkSpread(before("0%"), """
        covered          AAA     4  2.8
        covered          AAA     12 7.0
        covered          AA      7  5.5
        covered          A       4  5.6
        other_government AA      20 0
        other_government A       12 9.4
        other_government BBB     7  8.4
        other_government BB      17 27.0
        other_government B       22 47.5
        other_government unrated 4  12.0
        """);
  }

  @Test
  void spreadTakesTheModifiedDurationAndAtLeastAYear() {
    Outcome outcome = folder.with("bonds.csv", BONDS + "S,Short,corporate,BBB,200,0%,2025-03-31,198\n")
        .run(before("4%") + """
            portfolio assets {
          cash bank { value = 0 }
              bonds short from "bonds.csv"
              bonds par { value = 100 term = 3 years issuer_type = corporate rating = A }
            }
            """);

    // The modified duration of a bond at par is its annuity.
    check(outcome, "scr.market.spread", 198 * 0.025 + 100 * 0.014 * (1 - Math.pow(1.04, -3)) / 0.04);
  }

  private Outcome concentrated(String frame, String equity) {
    return folder.with("bonds.csv", BONDS + """
        1,State,government,,400,0%,2026-12-31,400
        2,Alpha,corporate,AA,50,0%,2026-12-31,50
        3,Beta,corporate,AA,30,0%,2026-12-31,30
        4,BETA,corporate,BBB,20,0%,2026-12-31,20
        5,Gamma,covered,AAA,170,0%,2026-12-31,170
        6,Delta,other_government,BBB,60,0%,2026-12-31,60
        7,Small,corporate,B,10,0%,2026-12-31,10
        """).run(frame + "company { symmetric_adjustment = 0% } portfolio assets { bonds all from \"bonds.csv\""
            + " equity own { category = " + equity + " value = 40 issuer = \"Epsilon\" }"
            + " equity fund { category = " + equity + " value = 90 }"
            + " property tower { value = 130 issuer = \"Tower\" } cash bank { value = 500 issuer = \"Alpha\" } }");
  }

  /** The base is 1,000 without the cash. Beta's mean step of 1.8 is rounded up to that of A. */
  @Test
  void concentrationChargesEachNamesExcess() {
    double common = Math.pow(0.12 * 20, 2) + Math.pow(0.21 * 20, 2) + Math.pow(0.73 * 25, 2) + Math.pow(0.12 * 30, 2);

    check(concentrated(before("0%"), "type_1"), "scr.market.concentration",
        Math.sqrt(common + Math.pow(0.12 * 20, 2) + Math.pow(0.21 * 45, 2)));
    // SBR has no table for covered bonds or other governments.
    check(concentrated(sbr("0%"), "listed"), "scr.concentration",
        Math.sqrt(common + Math.pow(0.12 * 140, 2) + Math.pow(0.27 * 45, 2)));
  }

  @Test
  void currenciesMoveAQuarterUnlessPegged() {
    Outcome outcome = folder.run(before("0%") + """
        currency USD { rate = 0.9 }  currency DKK { rate = 0.125 }  currency XOF { rate = 0.002 }
        portfolio assets {
          cash home { value = 70 }  cash dollars { value = 100 USD interest = 0 }
          cash kroner { value = 8000 DKK interest = 0 }  cash francs { value = 100_000 XOF interest = 0 }
        }
        """);

    check(outcome, "scr.market.currency", 90 * 0.25 + 1000 * 0.0039 + 200 * 0.0218);
  }

  @Test
  void aPegHoldsFromEitherSide() {
    Outcome outcome = folder.run(before("0%").replace("EUR", "DKK")
        + "currency EUR { rate = 7.5 }"
        + " portfolio assets { cash bank { value = 0 } cash euros { value = 100 EUR interest = 0 } }");

    check(outcome, "scr.market.currency", 750 * 0.0039);
    assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("no rule to extrapolate DKK"));
  }

  @Test
  void sbrAddsItsEquityFallsAndFavoursTheEuro() {
    Outcome outcome = folder.run(sbr("0%") + """
        currency EUR { rate = 10 }  currency USD { rate = 9 }
        portfolio assets {
          cash bank { value = 0 }
          equity listed { value = 100 }  equity listed_long_term { value = 200 }  equity unlisted { value = 300 }
          equity unlisted_long_term { value = 400 }  equity infrastructure { value = 500 }
          property offices { value = 80 }
          cash euros { value = 10 EUR interest = 0 }  cash dollars { value = 20 USD interest = 0 }
        }
        """);

    check(outcome, "scr.market.equity", 28 + 32 + 105 + 80 + 80);
    check(outcome, "scr.market.property", 12);
    check(outcome, "scr.market.currency", 10 + 36);
  }

  private static String entered() {
    return Cases.CASH + "override scr.market.equity = 100 override scr.market.property = 50"
        + " override scr.market.interest = 80 override scr.market.spread = 30 override scr.market.currency = 10 ";
  }

  @Test
  void sbrAggregatesToItsCheckValue() {
    assertThat(folder.run(sbr("0%") + entered()).at("scr.market", 0)).isCloseTo(176.6352, within(5e-5));
  }

  @Test
  void enteredInterestRiskTakesTheMatrixOfAFall() {
    check(folder.run(before("0%") + entered() + "override scr.market.concentration = 25"), "scr.market",
        Math.hypot(25, aggregate(new double[] {80, 100, 50, 30, 10},
            0.5, 0.5, 0.75, 0.5, 0.75, 0.5, 0.25, 0.25, 0.25, 0.25)));
  }
}
