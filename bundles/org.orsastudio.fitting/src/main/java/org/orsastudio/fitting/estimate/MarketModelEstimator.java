package org.orsastudio.fitting.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.orsastudio.fitting.model.CorrelatedNoise;
import org.orsastudio.fitting.model.MarketModel;
import org.orsastudio.statistics.Moments;

/** Regresses each share's log returns on the market's, on the dates as they are or resampled. */
public final class MarketModelEstimator {

  private final double[] market;
  private final double[][] shares;
  private final double years;

  /** With the returns of each share on the market's dates. */
  public MarketModelEstimator(double[] market, double[][] shares, double years) {
    this.market = market;
    this.shares = shares;
    this.years = years;
  }

  /** The residual covariance has the divisor n - 2. */
  public MarketModel fit() {
    Moments index = Moments.of(market);
    double[] centred = index.centred();
    List<MarketModel.Share> fitted = new ArrayList<>();
    double[][] residuals = new double[shares.length][];
    double[][] covariance = new double[shares.length][shares.length];
    for (int share = 0; share < shares.length; share++) {
      Moments own = Moments.of(shares[share]);
      // A resample can repeat one market return throughout, which then explains nothing.
      double beta = index.variance() == 0 ? 0 : product(own.centred(), centred) / product(centred, centred);
      fitted.add(new MarketModel.Share((own.mean() - beta * index.mean()) / years, beta));
      residuals[share] = MathArrays.ebeSubtract(own.centred(), MathArrays.scale(beta, centred));
      for (int other = 0; other <= share; other++) {
        covariance[share][other] = product(residuals[share], residuals[other]) / (market.length - 2) / years;
        covariance[other][share] = covariance[share][other];
      }
    }
    return new MarketModel(GbmEstimator.model(index, years), fitted, new CorrelatedNoise(covariance));
  }

  /** Refits on dates drawn with replacement, the same for the market and every share. */
  public MarketModel resample(UniformRandomProvider random) {
    int[] dates = random.ints(market.length, 0, market.length).toArray();
    Function<double[], double[]> drawn = returns -> Arrays.stream(dates).mapToDouble(date -> returns[date]).toArray();
    double[][] drawnShares = Arrays.stream(shares).map(drawn).toArray(double[][]::new);
    return new MarketModelEstimator(drawn.apply(market), drawnShares, years).fit();
  }

  private static double product(double[] left, double[] right) {
    return new ArrayRealVector(left, false).dotProduct(new ArrayRealVector(right, false));
  }
}
