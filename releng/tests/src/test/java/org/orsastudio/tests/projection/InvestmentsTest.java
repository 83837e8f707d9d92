package org.orsastudio.tests.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.StudyFolder;

/** Investments against closed forms. */
class InvestmentsTest {

  private static final String FRAME = """
      study "Assets" { valuation 2024-12-31  horizon 3 years  currency MAD  regime sbr }
      company { tax_rate = 0% }
      """;
  private static final String HEADER = "id,issuer,issuer_type,rating,nominal,coupon,maturity,";

  private StudyFolder folder;

  @BeforeEach
  void createFolder(@TempDir Path path) {
    folder = new StudyFolder(path);
  }

  @ParameterizedTest
  @CsvSource({"1, 2, 3", "-0.8, -0.5, -0.1"})
  void riskFreeBondsEarnTheForwardRateWhateverTheirDates(double one, double two, double three) {
    // Log-linear discount factors; the bond pays 4 in half a year and in a year and a half, with its 100.
    double first = 1 / (1 + one / 100);
    double second = Math.pow(1 + two / 100, -2);
    double half = 181.0 / 365;
    double value = 4 * Math.pow(first, half) + 104 * first * Math.pow(second / first, half);
    Outcome outcome = folder.with("curve.csv", "maturity,zero_rate\n1," + one + "%\n2," + two + "%\n3," + three + "%\n")
        .with("bonds.csv", HEADER + "market_value\nT,State,government,,100,4%,2026-06-30," + value + "\n")
        .run(FRAME + "curve c from \"curve.csv\" portfolio p { bonds b from \"bonds.csv\" target { b 100% } }");

    assertThat(outcome.at("assets", 0)).isCloseTo(value, within(1e-10));
    assertThat(outcome.at("assets", 1)).isCloseTo(value * (1 + one / 100), within(1e-9));
    assertThat(outcome.at("assets", 3)).isCloseTo(value * Math.pow(1 + three / 100, 3), within(1e-9));
  }

  @Test
  void aSpreadIsFittedToThePriceAndKeptUnderARateStress() {
    double value = 100 / Math.pow(1.03 * 1.02, 5);
    Outcome outcome =
        folder.with("bonds.csv", HEADER + "market_value\nC,Firm,corporate,A,100,0%,2029-12-31," + value + "\n")
        .run(FRAME + """
            curve c { flat_rate = 3% per year }
            portfolio p { bonds b from "bonds.csv"  cash bank { value = 0 } }
            scenario rates { from 2025: c shifts +200bp }
            scenario halved { in 2024: c falls 50% }
            scenario credit { in 2025: b.spread shifts +1% }
            """);

    assertThat(outcome.at("assets.bonds", 1)).isCloseTo(100 / Math.pow(1.03 * 1.02, 4), within(1e-9));
    assertThat(outcome.in("rates", "assets.bonds", 1)).isCloseTo(100 / Math.pow(1.05 * 1.02, 4), within(1e-9));
    assertThat(outcome.in("halved", "assets.bonds", 0)).isCloseTo(100 / Math.pow(1.015 * 1.02, 5), within(1e-9));
    assertThat(outcome.in("credit", "assets.bonds", 1)).isCloseTo(100 / Math.pow(1.03 * 1.02 * 1.01, 4), within(1e-9));
    assertThat(outcome.in("credit", "assets.bonds", 2)).isCloseTo(outcome.at("assets.bonds", 2), within(1e-9));
  }

  @Test
  void aCleanPriceGainsItsAccruedInterest() {
    Outcome outcome = folder.with("bonds.csv", HEADER + "clean_price\nT,State,government,,1000,5%,2027-03-14,101.5\n")
        .run(FRAME
            + "curve c { flat_rate = 4% per year } portfolio p { bonds b from \"bonds.csv\" target { b 100% } }");

    // 292 days have run since 14 March.
    assertThat(outcome.at("assets.bonds", 0)).isCloseTo(1015 + 50 * 292 / 365.0, within(1e-9));
  }

  @Test
  void foreignHoldingsFollowTheExchangeRate() {
    Outcome outcome = folder.run(FRAME + """
        curve c { flat_rate = 0% per year }
        currency EUR { rate = 10 }
        currency USD { rate = 9 }
        portfolio p {
          cash bank { value = 0 }
          cash euros { value = 100 EUR  interest = 2% per year }
          equity listed { value = 50 USD }
        }
        scenario weak { from 2025: EUR.rate rises 10% }
        """);

    assertThat(outcome.at("scr.market.currency", 0)).isCloseTo(0.1 * 1000 + 0.2 * 450, within(1e-9));
    assertThat(outcome.in("weak", "investment_gains", 1)).isCloseTo(100, within(1e-9));
    assertThat(outcome.in("weak", "holding.bank.value", 1)).isCloseTo(2 * 11, within(1e-9));
  }

  @Test
  void onlyTargetedHoldingsAreTraded() {
    Outcome outcome = folder.run(FRAME + """
        curve c { flat_rate = 0% per year }
        portfolio p {
          cash bank { value = 100 }  equity listed { value = 100 }
          property offices { value = 200  rental_yield = 10% per year }
          target { bank 75%  listed 25% }
        }
        """);

    assertThat(outcome.at("holding.offices.value", 1)).isEqualTo(200);
    assertThat(outcome.at("holding.listed.value", 1)).isCloseTo(55, within(1e-9));
  }

  @Test
  void aShortfallIsBorrowedAndReported() {
    Outcome outcome = folder.run(FRAME + """
        curve c { flat_rate = 10% per year }
        company { overheads = 210 per year }
        portfolio p { cash bank { value = 100 } }
        """);

    assertThat(outcome.at("other_liabilities.overdraft", 1)).isCloseTo(100, within(1e-9));
    assertThat(outcome.at("net_assets", 2)).isCloseTo(-320, within(1e-9));
    assertThat(outcome.warnings())
        .anyMatch(warning -> warning.startsWith("in 2025 of 'central' the traded investments run out"));
  }

  @Test
  void aLossReleasesDeferredTaxAndThenIsCarriedForward() {
    Outcome outcome = folder.run("""
        study "Tax" { valuation 2024-12-31  horizon 2 years  currency MAD  regime sbr }
        curve c { flat_rate = 0% per year }
        company { tax_rate = 30%  overheads = [60, 0] per year }
        portfolio p {
          cash bank { value = 100  interest = [0%, 100%] per year }
          equity listed { value = 140  cost = 100 }
        }
        """);

    // A gain of 40 is untaxed. The loss of 60 wipes that liability out, and 40 of interest restores a part.
    assertThat(outcome.at("other_liabilities.deferred_tax", 0)).isCloseTo(12, within(1e-9));
    assertThat(outcome.at("tax", 1)).isCloseTo(-12, within(1e-9));
    assertThat(outcome.at("tax.current", 2)).isZero();
    assertThat(outcome.at("other_liabilities.deferred_tax", 2)).isCloseTo(0.3 * (40 - 20), within(1e-9));
  }

  @Test
  void everyBadBondIsNamed() {
    folder.with("bonds.csv", HEADER + """
        market_value
        A,Firm,corporate,A,100,4%,2024-06-30,100
        B,Firm,corprate,A,100,4%,2030-06-30,100
        C,Firm,corporate,,100,4%,2030-06-30,100
        D,Firm,corporate,A,100,4%,2030-06-30,100000
        D,Firm,corporate,A,100,4%,2030-06-30,100
        F,Firm,corporate,A,1O0,4%,2030-06-30,100
        """);

    assertThat(folder.errors(FRAME + "curve c { flat_rate = 3% per year } portfolio p { bonds b from \"bonds.csv\" }"))
        .satisfiesExactly(
            error -> assertThat(error).startsWith("bonds.csv:2:7: the bond matures on 2024-06-30"),
            error -> assertThat(error)
                .isEqualTo("bonds.csv:3:3: unknown issuer type 'corprate'; did you mean 'corporate'?"),
            error -> assertThat(error).startsWith("bonds.csv:4:4: the bond needs a rating"),
            error -> assertThat(error).startsWith("bonds.csv:5:8: no credible spread"),
            error -> assertThat(error).isEqualTo("bonds.csv:6:1: the bond 'D' is already on line 5"),
            error -> assertThat(error).startsWith("bonds.csv:7:5:").contains("1O0"));
  }
}
