package org.orsastudio.reserving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.orsastudio.api.fit.Estimate;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.reserving.fit.ReservingKind;

class ReservingKindTest {

  static final List<ModelKind> KINDS = List.of(new ReservingKind.ChainLadderKind(), new ReservingKind.MackKind(),
      new ReservingKind.BootstrapKind(), new ReservingKind.MackBootstrapKind(), new ReservingKind.ReReservingKind(),
      new ReservingKind.BornhuetterFergusonKind());

  @Test
  void namesTheMethods() {
    assertThat(KINDS).allMatch(ModelKind::readsTriangle).extracting(ModelKind::name)
        .containsExactly("chain_ladder", "mack", "bootstrap", "mack_bootstrap", "re_reserving", "bornhuetter_ferguson");
  }

  @Test
  void macksShockIsThatOfALognormalLaw() {
    // σ² = 10 / 3, so the variance is σ² × 2000 × (1 + 2000 / 400) = 200², a tenth of the reserve.
    Map<String, Double> estimates = estimates(
        new ReservingKind.MackKind().fit(Given.of(MackTest.ONE_STEP.replace("5,50,", "5,2000,"), "paid_unit=1000")));
    assertThat(estimates.get("reserve")).isCloseTo(2_000_000, within(1e-6));
    assertThat(estimates.get("next_year_payments")).isCloseTo(2_000_000, within(1e-6));
    assertThat(estimates.get("cdr_se")).isCloseTo(200_000, within(1e-6));
    assertThat(estimates.get("sigma")).isCloseTo(0.1, within(1e-12));
    // exp(2.5758 √ln(1 + σ²)) / √(1 + σ²) − 1.
    assertThat(estimates.get("shock")).isCloseTo(0.286554, within(1e-6));
  }

  @Test
  void anUltimateRiskCannotPassForAOneYearRisk() {
    Given given = Given.of(MackTest.ONE_STEP, "measure=tvar;level=0.99");
    Map<String, Double> ultimate = estimates(new ReservingKind.MackBootstrapKind().fit(given));
    Map<String, Double> oneYear = estimates(new ReservingKind.ReReservingKind().fit(given));
    assertThat(ultimate).doesNotContainKeys("sigma", "shock");
    // With a single step, the year is the whole run-off.
    assertThat(oneYear.get("sigma")).isCloseTo(ultimate.get("ultimate_sigma"), within(1e-10));
    assertThat(oneYear.get("shock")).isCloseTo(ultimate.get("ultimate_shock"), within(1e-10));
  }

  @Test
  void aReserveOfZeroHasNoSigma() {
    Fit fit = new ReservingKind.MackKind().fit(Given.of(MackTest.ONE_STEP.replace("5,50,", "5,0,"), ""));
    assertThat(estimates(fit)).containsEntry("reserve", 0.0).doesNotContainKeys("sigma", "shock");
    assertThat(fit.warnings()).anyMatch(warning -> warning.message().contains("no sigma or shock"));
  }

  private static Map<String, Double> estimates(Fit fit) {
    return fit.estimates().stream().collect(Collectors.toMap(Estimate::name, Estimate::value));
  }
}
