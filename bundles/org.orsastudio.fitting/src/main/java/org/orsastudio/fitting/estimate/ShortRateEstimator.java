package org.orsastudio.fitting.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.orsastudio.api.Unit;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.fitting.model.CoxIngersollRoss;
import org.orsastudio.fitting.model.Vasicek;
import org.orsastudio.fitting.series.Words;
import org.orsastudio.statistics.Regression;
import org.orsastudio.statistics.StandardNormal;

/** Fits short-rate models to the moves of a rate, through the exact law of a step of any length. */
public final class ShortRateEstimator {

  /** How far the likelihood may take each parameter from the regression's, in logs. */
  private static final double REACH = 7;

  private final double[] starts;
  private final double[] ends;
  private final double years;
  private final Location location;

  /** With the rates before and after each move, and the length of a step. */
  public ShortRateEstimator(double[] starts, double[] ends, double years, Location location) {
    this.starts = starts;
    this.ends = ends;
    this.years = years;
    this.location = location;
  }

  /** Of each rate on the one before. */
  public Regression regression() {
    return AutoregressionEstimator.regress(starts, ends, "the rate", location);
  }

  public Fitted<Vasicek> vasicek() {
    Regression regression = regression();
    double deviation = regression.residualDeviation();
    return new Fitted<>(
        Vasicek.ofRegression(regression.coefficient(0), reverting(regression.coefficient(1)), deviation, years),
        regression.logLikelihood(), MathArrays.scale(1 / deviation, regression.residuals()), List.of());
  }

  /** For positive rates. Regresses r'/√r on 1/√r and √r; sigma then matches the exact variance of a step. */
  public Fitted<CoxIngersollRoss> cirByRegression() {
    Regression weighted = weightedRegression();
    double slope = reverting(weighted.coefficient(1));
    double theta = weighted.coefficient(0) / (1 - slope);
    if (theta <= 0) {
      throw sinking();
    }
    return describe(cir(slope, theta, weighted));
  }

  /** For positive rates. Maximises the exact likelihood, from the regression's estimates. */
  public Fitted<CoxIngersollRoss> cirByLikelihood() {
    Regression weighted = weightedRegression();
    double slope = reverting(weighted.coefficient(1));
    double theta = weighted.coefficient(0) / (1 - slope);
    CoxIngersollRoss start = cir(slope, theta > 0 ? theta : StatUtils.mean(starts), weighted);
    // The data fixes the product kappa theta far better than theta, so that is the second variable.
    Function<double[], CoxIngersollRoss> model = point -> new CoxIngersollRoss(start.kappa() * Math.exp(point[0]),
        start.theta() * Math.exp(point[1] - point[0]), start.sigma() * Math.exp(point[2]), 0);
    double[] best = Maximiser.maximise(point -> logLikelihood(model.apply(point)), List.of(new double[3]),
        new double[] {-REACH, -REACH, -REACH}, new double[] {REACH, REACH, REACH}, location);
    // The likelihood flattens towards these bounds, so a search that heads for one may stop short of it.
    if (best[0] < 1 - REACH) {
      throw notReverting(1);
    }
    if (best[1] < 1 - REACH) {
      throw sinking();
    }
    return describe(model.apply(best));
  }

  private Regression weightedRegression() {
    double[] roots = Arrays.stream(starts).map(Math::sqrt).toArray();
    double[] inverses = Arrays.stream(roots).map(root -> 1 / root).toArray();
    return Regression.throughOrigin(MathArrays.ebeDivide(ends, roots), inverses, roots)
        .filter(regression -> !regression.isExact())
        .orElseThrow(() -> new InputException(location, "the rate hardly moves, so it shows no risk to estimate"));
  }

  private CoxIngersollRoss cir(double slope, double theta, Regression weighted) {
    double kappa = -Math.log(slope) / years;
    // The variance of r'/√r, for a sigma of 1.
    double variance = Arrays.stream(starts)
        .map(rate -> (1 - slope) / kappa * (slope + theta * (1 - slope) / (2 * rate))).sum() / starts.length;
    return new CoxIngersollRoss(kappa, theta, weighted.residualDeviation() / Math.sqrt(variance), 0);
  }

  private double logLikelihood(CoxIngersollRoss model) {
    double sum = 0;
    for (int move = 0; move < starts.length; move++) {
      sum += model.logDensity(starts[move], years, ends[move]);
    }
    return sum;
  }

  private Fitted<CoxIngersollRoss> describe(CoxIngersollRoss model) {
    double[] residuals = IntStream.range(0, starts.length)
        .mapToDouble(move -> StandardNormal.score(model.cumulative(starts[move], years, ends[move]))).toArray();
    return new Fitted<>(model, logLikelihood(model), residuals, model.meetsFellerCondition() ? List.of()
        : List.of("the volatility is high enough for the rate to touch zero (the Feller condition fails);"
            + " the shocks and draws allow for it"));
  }

  private double reverting(double slope) {
    if (slope >= 1) {
      throw notReverting(slope);
    }
    if (slope <= 0) {
      throw new InputException(location, "a high rate is not followed by a high one (the slope on the previous rate is "
          + Words.number(slope) + "), so the speed of reversion cannot be estimated; use more frequent observations");
    }
    return slope;
  }

  private InputException notReverting(double slope) {
    return new InputException(location, "the rate shows no mean reversion (the slope on the previous rate is "
        + Unit.NUMBER.format(slope) + ", and must be below 1); use a history that covers both a rise and a fall");
  }

  private InputException sinking() {
    return new InputException(location, "the rate heads for a long-run mean of zero or less, which cir cannot have;"
        + " fit vasicek, or use a history that covers both a rise and a fall");
  }
}
