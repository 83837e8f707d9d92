package org.orsastudio.statistics;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.apache.commons.math3.util.MathArrays;

/** Ordinary least squares with its usual statistics. With an intercept, that is coefficient 0. Immutable. */
public final class Regression {

  /** A regressor is redundant when the others explain all but this share of its length. */
  private static final double COLLINEARITY = 1e-10;

  private final boolean hasIntercept;
  private final double[] coefficients;
  private final double[] standardErrors;
  private final double[] residuals;
  private final double totalSquares;

  private Regression(OLSMultipleLinearRegression solved, double[] lengths, boolean hasIntercept, double[] response) {
    this.hasIntercept = hasIntercept;
    coefficients = MathArrays.ebeDivide(solved.estimateRegressionParameters(), lengths);
    standardErrors = MathArrays.ebeDivide(solved.estimateRegressionParametersStandardErrors(), lengths);
    residuals = solved.estimateResiduals();
    totalSquares = StatUtils.sumSq(hasIntercept ? Moments.of(response).centred() : response);
  }

  /** Empty if the regressors are collinear or leave no degree of freedom. */
  public static Optional<Regression> withIntercept(double[] response, double[]... regressors) {
    double[][] columns = new double[regressors.length + 1][];
    columns[0] = new double[response.length];
    Arrays.fill(columns[0], 1);
    System.arraycopy(regressors, 0, columns, 1, regressors.length);
    return solve(response, columns, true);
  }

  /** As {@link #withIntercept}; R² and F then measure against zero, not against the mean. */
  public static Optional<Regression> throughOrigin(double[] response, double[]... regressors) {
    return solve(response, regressors, false);
  }

  private static Optional<Regression> solve(double[] response, double[][] columns, boolean hasIntercept) {
    double[] lengths = Arrays.stream(columns).mapToDouble(MathArrays::safeNorm).toArray();
    if (response.length <= columns.length || StatUtils.min(lengths) == 0) {
      return Optional.empty();
    }
    // Columns of length 1 make the threshold independent of their units.
    double[][] design = new double[response.length][columns.length];
    for (int row = 0; row < response.length; row++) {
      for (int column = 0; column < columns.length; column++) {
        design[row][column] = columns[column][row] / lengths[column];
      }
    }
    OLSMultipleLinearRegression solver = new OLSMultipleLinearRegression(COLLINEARITY);
    solver.setNoIntercept(true);
    solver.newSampleData(response, design);
    try {
      return Optional.of(new Regression(solver, lengths, hasIntercept, response));
    } catch (SingularMatrixException collinear) {
      return Optional.empty();
    }
  }

  public double coefficient(int index) {
    return coefficients[index];
  }

  public double standardError(int index) {
    return standardErrors[index];
  }

  /** Student's two-sided test that a coefficient is nil. */
  public Outcome significance(int index) {
    double statistic = coefficients[index] / standardErrors[index];
    return Outcome.of(statistic, 2 * new TDistribution(null, freedom()).cumulativeProbability(-Math.abs(statistic)));
  }

  public double[] residuals() {
    return residuals.clone();
  }

  /** With the divisor n less the number of coefficients. */
  public double residualDeviation() {
    return Math.sqrt(StatUtils.sumSq(residuals) / freedom());
  }

  /** Whether the residuals are no more than rounding, so that no test on them has a meaning. */
  public boolean isExact() {
    return totalSquares == 0 || StatUtils.sumSq(residuals) <= 1e-18 * totalSquares;
  }

  /** R². */
  public double determination() {
    return 1 - StatUtils.sumSq(residuals) / totalSquares;
  }

  public double adjustedDetermination() {
    return 1 - (1 - determination()) * (slopes() + freedom()) / freedom();
  }

  /** Fisher's F for all the coefficients but the intercept. */
  public double fisherStatistic() {
    return determination() / slopes() / ((1 - determination()) / freedom());
  }

  public double durbinWatson() {
    int count = residuals.length;
    double distance = MathArrays.distance(Arrays.copyOfRange(residuals, 1, count), Arrays.copyOf(residuals, count - 1));
    return distance * distance / StatUtils.sumSq(residuals);
  }

  /** Under normal errors, at its maximum. */
  public double logLikelihood() {
    return -residuals.length / 2.0 * (Math.log(2 * Math.PI * StatUtils.sumSq(residuals) / residuals.length) + 1);
  }

  private int slopes() {
    return coefficients.length - (hasIntercept ? 1 : 0);
  }

  private int freedom() {
    return residuals.length - coefficients.length;
  }
}
