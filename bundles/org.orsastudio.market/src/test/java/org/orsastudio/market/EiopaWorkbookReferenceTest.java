package org.orsastudio.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.orsastudio.diagnostics.InputException;

@EnabledIfEnvironmentVariable(named = "ORSA_REFERENCE_DATA", matches = ".+", disabledReason = "needs reference data")
class EiopaWorkbookReferenceTest {

  private static final double EXACT = 1e-15;

  /** Read once, and only if the tests run. */
  private static final class Published {
    static final EiopaWorkbook WORKBOOK =
        EiopaWorkbook.read(Eiopa.content("EIOPA_RFR_20221231_Term_Structures.xlsx"), "curves.xlsx");
  }

  @Test
  void readsTheEuroCurvesAndTheirShocks() {
    for (String name : List.of(Eiopa.BASIC, Eiopa.ADJUSTED)) {
      boolean adjusted = name.equals(Eiopa.ADJUSTED);
      EiopaCurve curve = Published.WORKBOOK.curve("EUR", adjusted);
      assertThat(curve).isEqualTo(new EiopaCurve("Euro", LocalDate.of(2022, 12, 31), 0.0345, 20, 40, curve.alpha(),
          0.001, adjusted ? OptionalDouble.of(0.0019) : OptionalDouble.empty(), curve.spot()));
      assertThat(curve.alpha()).isCloseTo(Eiopa.parameter(name, "alpha"), within(EXACT));
      Eiopa.assertPublished(curve.spot(), name, "spot", EXACT);
      Eiopa.assertPublished(Published.WORKBOOK.shockedUp("EUR", adjusted), name, "spot_shock_up", EXACT);
      Eiopa.assertPublished(Published.WORKBOOK.shockedDown("EUR", adjusted), name, "spot_shock_down", EXACT);
    }
  }

  @Test
  void readsTheSwissFranc() {
    EiopaCurve curve = Published.WORKBOOK.curve("CHF", false);
    assertThat(curve).isEqualTo(new EiopaCurve("Switzerland", LocalDate.of(2022, 12, 31), 0.0245, 15, 45, 0.097365,
        0.001, OptionalDouble.empty(), curve.spot()));
    assertThat(curve.spot().zeroRate(1)).isCloseTo(0.01055, within(EXACT));
    EiopaCurve adjusted = Published.WORKBOOK.curve("CHF", true);
    assertThat(adjusted.volatilityAdjustment()).hasValue(-0.0003);
    assertThat(adjusted.spot().zeroRate(1)).isCloseTo(0.01025, within(EXACT));
  }

  /** From rates at or near zero to 13%. The rounding of the last liquid rates is magnified in the extrapolation. */
  @Test
  void otherCurvesFollowFromTheirLiquidPart() {
    for (String currency : List.of("CHF", "GBP", "JPY", "SEK", "NOK", "HUF", "TRY")) {
      EiopaCurve published = Published.WORKBOOK.curve(currency, false);
      SmithWilson rebuilt = SmithWilson.extend(published.spot(), published.lastLiquidPoint(),
          published.ultimateForwardRate(), published.convergencePeriod(), 0.05, 1e-4);
      assertThat(rebuilt.alpha()).as(currency).isCloseTo(published.alpha(), within(0.003));
      for (int year = 1; year <= 150; year++) {
        assertThat(rebuilt.zeroRate(year)).as(currency).isCloseTo(published.spot().zeroRate(year), within(1e-4));
      }
    }
  }

  @Test
  void findsACurveByCurrencyCountryOrName() {
    Map.of("eur", "Euro", "GBP", "United Kingdom", "usd", "United States", "united-kingdom", "United Kingdom",
        "FR", "France", "liechtenstein", "Liechtenstein", "DKK", "Denmark")
        .forEach((wanted, name) -> assertThat(Published.WORKBOOK.curve(wanted, false).name()).isEqualTo(name));
  }

  @Test
  void readsTheShocksOfOtherCurrencies() {
    for (String currency : List.of("CHF", "JPY", "USD", "HUF", "ISK")) {
      for (boolean adjusted : List.of(false, true)) {
        double spot = Published.WORKBOOK.curve(currency, adjusted).spot().zeroRate(30);
        assertThat(Published.WORKBOOK.shockedUp(currency, adjusted).zeroRate(30)).isGreaterThan(spot + 0.0099);
        assertThat(Published.WORKBOOK.shockedDown(currency, adjusted).zeroRate(30)).isLessThan(spot);
      }
    }
  }

  @Test
  void refusesWhatIsNotPublished() {
    assertThatThrownBy(() -> Published.WORKBOOK.curve("MAD", false)).isInstanceOf(InputException.class)
        .hasMessageContainingAll("no curve for 'MAD'", "CAD, CHF", "EUR, GBP", "United States");
    assertThatThrownBy(() -> Published.WORKBOOK.curve("BRL", true))
        .hasMessageContaining("no volatility adjustment for Brazil");
    assertThatThrownBy(() -> EiopaWorkbook.read(Eiopa.content("EIOPA_RFR_20221231_Qb_SW.xlsx"), "qb.xlsx"))
        .hasMessageContainingAll("calibration vectors", "Term_Structures");
  }
}
