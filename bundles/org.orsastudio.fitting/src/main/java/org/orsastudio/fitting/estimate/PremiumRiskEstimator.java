package org.orsastudio.fitting.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.fitting.model.PremiumRisk;
import org.orsastudio.statistics.Outcome;
import org.orsastudio.statistics.Regression;

/** Fits the premium risk model to each year's earned premium V and first-year ultimate U. */
public final class PremiumRiskEstimator {

  private final double[] premiums;
  private final double[] ultimates;
  private final Location location;

  /** With positive premiums. */
  public PremiumRiskEstimator(double[] premiums, double[] ultimates, Location location) {
    this.premiums = premiums;
    this.ultimates = ultimates;
    this.location = location;
  }

  /** The loss ratio is ΣU/ΣV, and beta² = Σ(U - ratio V)²/V / (n - 1). The likelihood is that of normal ultimates. */
  public Fitted<PremiumRisk> byLeastSquares() {
    double[] roots = roots();
    Regression regression = Regression.throughOrigin(MathArrays.ebeDivide(ultimates, roots), roots)
        .filter(fitted -> !fitted.isExact()).orElseThrow(() -> new InputException(location,
            "the loss ratio is the same in every year, so it shows no risk to estimate"));
    double beta = regression.residualDeviation();
    return new Fitted<>(new PremiumRisk(regression.coefficient(0), beta),
        regression.logLikelihood() - StatUtils.sumLog(roots), MathArrays.scale(1 / beta, regression.residuals()),
        List.of());
  }

  /** For positive ultimates. */
  public Fitted<PremiumRisk> byLikelihood() {
    PremiumRisk start = byLeastSquares().model();
    // The ratio moves in units of its own uncertainty, which may be far below 1.
    double unit = start.logDeviation(StatUtils.mean(premiums));
    Function<double[], PremiumRisk> model =
        point -> new PremiumRisk(start.lossRatio() * Math.exp(unit * point[0]), start.beta() * Math.exp(point[1]));
    PremiumRisk best = model.apply(Maximiser.maximise(point -> logLikelihood(model.apply(point)),
        List.of(new double[2]), new double[] {-20, -20}, new double[] {20, 20}, location));
    return new Fitted<>(best, logLikelihood(best), residuals(best), List.of());
  }

  /** Student's test that claims have no part independent of the premium. Empty if the premium never changes. */
  public Optional<Outcome> zeroIntercept() {
    double[] roots = roots();
    double[] inverses = MathArrays.ebeDivide(roots, premiums);
    return Regression.throughOrigin(MathArrays.ebeDivide(ultimates, roots), inverses, roots)
        .filter(fitted -> !fitted.isExact()).map(fitted -> fitted.significance(0));
  }

  private double[] roots() {
    return Arrays.stream(premiums).map(Math::sqrt).toArray();
  }

  private double[] residuals(PremiumRisk model) {
    return IntStream.range(0, premiums.length).mapToDouble(year ->
        Math.log(ultimates[year] / model.ultimate(premiums[year], 0)) / model.logDeviation(premiums[year])).toArray();
  }

  private double logLikelihood(PremiumRisk model) {
    return -(StatUtils.sumSq(residuals(model)) + premiums.length * Math.log(2 * Math.PI)) / 2
        - StatUtils.sumLog(ultimates) - StatUtils.sumLog(Arrays.stream(premiums).map(model::logDeviation).toArray());
  }
}
