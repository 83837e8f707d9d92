package org.orsastudio.reserving.risk;

import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.reserving.ChainLadder;
import org.orsastudio.reserving.LinkRatios;
import org.orsastudio.reserving.Triangle;

/** How σ² is found for a step with a single link ratio, as the last step of a triangle is. */
public enum SigmaRule {

  /** Mack's rule: σ²(j) = min(σ⁴(j−1) / σ²(j−2), σ²(j−2), σ²(j−1)). */
  MINIMUM,
  /** The least-squares line of ln σ against j, through the steps that have their own σ above zero. */
  LOG_LINEAR;

  private static final int FEWEST_POINTS = 3;

  /**
   * The variance of one step.
   *
   * @param variances known for the steps before this one
   */
  double variance(int from, double[] variances, List<LinkRatios> steps, Triangle triangle, Diagnostics found) {
    String lack = ChainLadder.stepName(from) + " has fewer than two usable link ratios, and ";
    if (this == MINIMUM) {
      if (from < 2) {
        throw Prerequisites.refusal(triangle, lack + "the minimum rule needs two earlier steps");
      }
      double last = variances[from - 1];
      double before = variances[from - 2];
      return before == 0 ? 0 : Math.min(last * (last / before), Math.min(before, last));
    }
    SimpleRegression line = new SimpleRegression();
    steps.stream().filter(step -> step.variance().orElse(0) > 0)
        .forEach(step -> line.addData(step.from(), Math.log(step.variance().orElseThrow())));
    if (line.getN() < FEWEST_POINTS) {
      throw Prerequisites.refusal(triangle,
          lack + "the log-linear rule needs " + FEWEST_POINTS + " steps whose link ratios vary");
    }
    if (line.getSlope() >= 0) {
      found.warning(triangle.location(), "the link ratios do not become steadier with age, so the log-linear rule"
          + " extends a rising line; compare with the minimum rule");
    }
    return Math.exp(line.predict(from));
  }
}
