package org.orsastudio.statistics;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The augmented Dickey-Fuller test with a constant. The null hypothesis is a unit root, so a rejection supports
 * stationarity. The p-value is MacKinnon's asymptotic one, taken after moving the statistic by his small-sample
 * correction of the 5% critical value.
 */
public final class DickeyFuller {

  private static final PolynomialFunction LEFT_TAIL = new PolynomialFunction(new double[] {2.1659, 1.4412, 0.038269});
  private static final PolynomialFunction BODY =
      new PolynomialFunction(new double[] {1.7339, 0.93202, -0.12745, -0.010368});
  private static final PolynomialFunction SMALL_SAMPLE =
      new PolynomialFunction(new double[] {0, -2.8903, -4.234, -40.040});

  private DickeyFuller() {
  }

  /** With this many lagged changes. Empty if the series is too short, or if its past explains it exactly. */
  public static Optional<Outcome> test(double[] series, int lags) {
    if (series.length < 2 * lags + 5) {
      return Optional.empty();
    }
    double[][] columns = columns(series, lags);
    double[] changes = columns[lags + 1];
    return Regression.withIntercept(changes, Arrays.copyOf(columns, lags + 1))
        .filter(regression -> !regression.isExact())
        .map(regression -> regression.coefficient(1) / regression.standardError(1))
        .map(statistic -> Outcome.of(statistic, probability(statistic - SMALL_SAMPLE.value(1.0 / changes.length))));
  }

  /** The number of lags with the best Schwarz criterion on common observations, at most a quarter of the series. */
  public static int lagsBySchwarz(double[] series, int mostLags) {
    int limit = Math.min(mostLags, (series.length - 5) / 4);
    if (limit <= 0) {
      return 0;
    }
    // Centring stands for the constant. The last column of R then gives the residual squares of every nested model.
    double[][] centred = Arrays.stream(columns(series, limit)).map(column -> Moments.of(column).centred())
        .toArray(double[][]::new);
    RealMatrix triangle = new QRDecomposition(new Array2DRowRealMatrix(centred, false).transpose()).getR();
    double count = centred[0].length;
    double squares = 0;
    double bestCriterion = Double.POSITIVE_INFINITY;
    int best = 0;
    for (int lags = limit; lags >= 0; lags--) {
      squares += Math.pow(triangle.getEntry(lags + 1, limit + 1), 2);
      double criterion = count * Math.log(squares) + lags * Math.log(count);
      if (criterion <= bestCriterion) {
        bestCriterion = criterion;
        best = lags;
      }
    }
    return best;
  }

  /** The previous level, each lagged change, and last the change itself. */
  private static double[][] columns(double[] series, int lags) {
    double[][] columns = new double[lags + 2][series.length - lags - 1];
    for (int row = 0; row < columns[0].length; row++) {
      int previous = row + lags;
      columns[0][row] = series[previous];
      for (int lag = 1; lag <= lags; lag++) {
        columns[lag][row] = series[previous - lag + 1] - series[previous - lag];
      }
      columns[lags + 1][row] = series[previous + 1] - series[previous];
    }
    return columns;
  }

  private static double probability(double statistic) {
    // Each polynomial turns round beyond its bound.
    return StandardNormal.cumulative(statistic <= -1.61
        ? LEFT_TAIL.value(Math.max(statistic, -18.83))
        : BODY.value(Math.min(statistic, 2.74)));
  }
}
