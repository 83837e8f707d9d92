package org.orsastudio.market;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.orsastudio.tables.TableOptions;
import org.orsastudio.tables.TableReader;

@EnabledIfEnvironmentVariable(named = "ORSA_REFERENCE_DATA", matches = ".+", disabledReason = "needs reference data")
class SmithWilsonReferenceTest {

  /** The published rates are rounded to 0.1 bp. */
  private static final double ROUNDING = 0.051e-4;
  private static final Convergence.Searched SEARCH = new Convergence.Searched(40, 0.05, 1e-4);

  @Test
  void rebuildsTheBasicEuroCurve() {
    SmithWilson curve = basic(SEARCH);
    assertThat(curve.alpha()).isEqualTo(Eiopa.parameter(Eiopa.BASIC, "alpha"));
    Eiopa.assertPublished(curve, Eiopa.BASIC, "spot", ROUNDING);
    Eiopa.assertPublished(curve.tabulate(150), Eiopa.BASIC, "spot", ROUNDING);
  }

  @Test
  void rebuildsTheCurveWithTheVolatilityAdjustment() {
    SmithWilson curve = basic(SEARCH).withVolatilityAdjustment(Eiopa.parameter(Eiopa.ADJUSTED, "va_bp") / 1e4);
    assertThat(curve.alpha()).isEqualTo(Eiopa.parameter(Eiopa.ADJUSTED, "alpha"));
    Eiopa.assertPublished(curve, Eiopa.ADJUSTED, "spot", ROUNDING);
  }

  @Test
  void rebuildsItFromThePublishedAlpha() {
    Convergence given = new Convergence.Given(Eiopa.parameter(Eiopa.BASIC, "alpha"));
    Eiopa.assertPublished(basic(given), Eiopa.BASIC, "spot", ROUNDING);
  }

  @Test
  void extendsItsOwnLiquidPart() {
    SmithWilson curve = SmithWilson.extend(basic(SEARCH).tabulate(20), 20, 0.0345, 40, 0.05, 1e-4);
    assertThat(curve.alpha()).isEqualTo(Eiopa.parameter(Eiopa.BASIC, "alpha"));
    Eiopa.assertPublished(curve, Eiopa.BASIC, "spot", ROUNDING);
  }

  private static SmithWilson basic(Convergence convergence) {
    String name = "implied_swap_rates.csv";
    CurveQuotes swaps = CurveReader.quotes(TableReader.read(Eiopa.content(name), name,
        TableOptions.DEFAULT.where("curve", Eiopa.BASIC).column("par_rate", "par_rate_before_cra")));
    return SmithWilson.ofParRates(swaps.rates(), 0.001, 20, 0.0345, convergence);
  }
}
