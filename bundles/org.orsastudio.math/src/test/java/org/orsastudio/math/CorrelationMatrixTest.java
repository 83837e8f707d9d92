package org.orsastudio.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class CorrelationMatrixTest {

  private static final List<String> NAMES = List.of("a", "b", "c");

  @Test
  void independentChargesAddInSquaresAndComonotoneOnesAddUp() {
    double[] charges = {3, 4, 12};
    CorrelationMatrix independent = CorrelationMatrix.of(NAMES, new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}});
    CorrelationMatrix comonotone = CorrelationMatrix.of(NAMES, new double[][] {{1, 1, 1}, {1, 1, 1}, {1, 1, 1}});
    assertThat(independent.aggregate(row -> charges[row])).isEqualTo(13);
    assertThat(comonotone.aggregate(row -> charges[row])).isEqualTo(19);
  }

  @Test
  void namesTheCellThatBreaksSymmetry() {
    assertThatThrownBy(() -> CorrelationMatrix.of(NAMES, new double[][] {{1, 0, 0.5}, {0, 1, 0}, {0.25, 0, 1}}))
        .hasMessage("it is not symmetric: [c, a] is 0.25 but [a, c] is 0.5");
  }

  @Test
  void namesTheNegativeEigenvalue() {
    // With every correlation r, the eigenvalues are 1 + 2r and 1 - r.
    double r = -0.75;
    assertThatThrownBy(() -> CorrelationMatrix.of(NAMES, new double[][] {{1, r, r}, {r, 1, r}, {r, r, 1}}))
        .hasMessageEndingWith("smallest eigenvalue is -0.5000");
  }
}
