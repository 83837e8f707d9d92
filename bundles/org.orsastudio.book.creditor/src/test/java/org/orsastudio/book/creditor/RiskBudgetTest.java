package org.orsastudio.book.creditor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The budget's arithmetic, on the published study's own losses and probabilities. */
class RiskBudgetTest {
  /** By scenario: the probability in percent and the printed budget, at the threshold and then at the alert. */
  private static final double[][] LIFE = {
      {1.7, 132_684, 1.69, 255_860}, {2.94, 229_619, 3.07, 463_374}, {1.29, 100_762, 0, 0},
      {7.47, 582_456, 5.39, 814_583}};
  private static final double[][] NON_LIFE = {
      {1.62, 84_156, 1.55, 159_971}, {11.16, 580_529, 14.3, 1_473_337}, {1.29, 67_175, 0, 0},
      {7.47, 388_304, 5.39, 555_643}};

  @Test
  void aCellIsTheToleratedLossTimesItsProbability() {
    assertCells(LIFE, 7.8e6, 15.1e6);
    assertCells(NON_LIFE, 5.2e6, 10.3e6);
  }

  private static void assertCells(double[][] printed, double threshold, double alert) {
    for (double[] row : printed) {
      assertThat(new RiskBudget.Charge(threshold, row[0] / 100).amount()).isCloseTo(row[1], within(0.003 * row[1]));
      assertThat(new RiskBudget.Charge(alert, row[2] / 100).amount()).isCloseTo(row[3], within(0.003 * row[3]));
    }
  }

  @Test
  void anEntityAddsTheGreaterCellOfEachScenario() {
    assertThat(ofCells(LIFE).total()).isCloseTo(1_634_578, within(1.0));
    assertThat(ofCells(NON_LIFE).total()).isCloseTo(2_256_126, within(1.0));
  }

  private static RiskBudget ofCells(double[][] printed) {
    return new RiskBudget(Arrays.stream(printed)
        .map(row -> List.of(new RiskBudget.Charge(row[1], 1), new RiskBudget.Charge(row[3], 1))).toList());
  }
}
