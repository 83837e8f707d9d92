package org.orsastudio.reserving.risk;

import java.util.ArrayList;
import java.util.List;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.reserving.ChainLadder;
import org.orsastudio.reserving.Residual;
import org.orsastudio.reserving.Triangle;

/**
 * The over-dispersed Poisson model: a period's payments X have the chain ladder's fitted value m as their mean, and
 * φ |m| as their variance. A cell whose m is zero has no residual and is not counted. Immutable.
 */
public final class OverDispersedPoisson {

  /** A difference this small beside the cumulative amount is zero but for rounding. */
  private static final double ROUNDING = 1e-12;

  private final ChainLadder chainLadder;
  private final double[][] fitted;
  // Pearson's, (X − m) / √|m|.
  private final List<Residual> residuals = new ArrayList<>();
  private final int freedom;
  private final double scale;
  private final List<Diagnostic> warnings;

  private OverDispersedPoisson(ChainLadder chainLadder, Diagnostics found) {
    this.chainLadder = chainLadder;
    Triangle triangle = chainLadder.triangle();
    fitted = new double[triangle.originCount()][];
    List<String> unexplained = new ArrayList<>();
    for (int origin = 0; origin < fitted.length; origin++) {
      fitted[origin] = new double[triangle.observed(origin)];
      for (int period = 0; period < fitted[origin].length; period++) {
        double cumulative = chainLadder.projected(origin, period);
        double mean = cumulative - (period == 0 ? 0 : chainLadder.projected(origin, period - 1));
        double paid = triangle.cumulative(origin, period) - (period == 0 ? 0 : triangle.cumulative(origin, period - 1));
        double noise = ROUNDING * Math.abs(cumulative);
        if (Math.abs(mean) > noise) {
          fitted[origin][period] = mean;
          double gap = Math.abs(paid - mean) > noise ? paid - mean : 0;
          residuals.add(new Residual(origin, period, gap / Math.sqrt(Math.abs(mean))));
        } else if (Math.abs(paid) > noise) {
          unexplained.add(triangle.origin(origin) + ":" + (period + 1));
        }
      }
    }
    long parameters = residuals.stream().mapToInt(Residual::origin).distinct().count()
        + residuals.stream().mapToInt(Residual::development).distinct().count() - 1;
    freedom = residuals.size() - (int) parameters;
    if (residuals.isEmpty() || freedom < 1) {
      throw Prerequisites.refusal(triangle, "only " + residuals.size() + " cells have payments to explain, no more"
          + " than the model has parameters");
    }
    scale = residuals.stream().mapToDouble(residual -> residual.value() * residual.value()).sum() / freedom;
    Prerequisites.checkFinite(triangle, scale);
    if (!unexplained.isEmpty()) {
      found.warning(triangle.location(), "payments and recoveries cancel out at origin:period "
          + String.join(", ", unexplained) + "; these cells are not resampled, so the risk may be understated");
    }
    if (scale == 0) {
      found.warning(triangle.location(), "the payments follow the pattern exactly, so the triangle shows no reserve"
          + " risk; that is a lack of evidence, and no proof that there is none");
    }
    warnings = found.all();
  }

  /** Fits the model, or throws an {@link InputException} that says why it cannot hold. */
  public static OverDispersedPoisson of(ChainLadder chainLadder) {
    Diagnostics found = new Diagnostics();
    Prerequisites.check(chainLadder, found);
    if (chainLadder.exclusions().count() > 0) {
      throw Prerequisites.refusal(chainLadder.triangle(), "the Poisson bootstrap resamples payments and not link"
          + " ratios, so it cannot exclude any; use the Mack bootstrap");
    }
    return new OverDispersedPoisson(chainLadder, found);
  }

  /** Pearson's φ: the sum of the squared residuals over n − p. */
  public double scale() {
    return scale;
  }

  /** Pearson's residuals over √φ; none if φ is zero. */
  public List<Residual> residuals() {
    return scale == 0 ? List.of() : residuals.stream()
        .map(each -> new Residual(each.origin(), each.development(), each.value() / Math.sqrt(scale))).toList();
  }

  /** The rules applied here, beyond those of the chain ladder. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  /** The distribution of all that remains to be paid. */
  public Outcomes bootstrap(Simulation simulation) {
    double adjustment = Math.sqrt((double) residuals.size() / freedom);
    double[] pool = residuals.stream().mapToDouble(residual -> residual.value() * adjustment).toArray();
    PoissonBootstrap bootstrap = new PoissonBootstrap(chainLadder, fitted, pool, scale);
    return simulation.run(chainLadder, bootstrap::replications, chainLadder.totalReserve());
  }
}
