package org.orsastudio.fitting.process;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.orsastudio.api.random.RandomProcess;
import org.orsastudio.fitting.model.MarketModel;

/** The yearly move of a portfolio of shares under the CAPM. It returns to its weights at the start of each year. */
public final class PortfolioProcess implements RandomProcess {

  /** By share, what the market's normal and then each residual one adds to its log return. */
  private final double[][] loadings;
  private final double[] variances;
  /** Each share's part of the expected value at the end of a year. */
  private final double[] parts;
  private final Bridge bridge;

  /** With one weight for each share, none negative. */
  public PortfolioProcess(MarketModel model, double[] weights) {
    int shares = weights.length;
    double[][] residuals = model.yearlyResiduals().root();
    double[] expected = model.logReturns(1, 0, new double[shares]);
    loadings = new double[shares][];
    variances = new double[shares];
    for (int share = 0; share < shares; share++) {
      loadings[share] = MathArrays.concatenate(
          new double[] {model.shares().get(share).beta() * model.market().sigma()}, residuals[share]);
      variances[share] = Linear.product(loadings[share], loadings[share]);
      expected[share] = weights[share] * Math.exp(expected[share] + variances[share] / 2);
    }
    parts = MathArrays.normalizeArray(expected, 1);
    // The score drives the portfolio's own first-order move, which includes its residual risk.
    bridge = new Bridge(new Array2DRowRealMatrix(loadings).preMultiply(parts));
  }

  @Override
  public Output output() {
    return Output.FACTOR;
  }

  @Override
  public OptionalDouble deviation(int year, int maturity) {
    double variance = 0;
    for (int share = 0; share < parts.length; share++) {
      double[] own = loadings[share];
      variance += parts[share] * Linear.product(
          parts, Arrays.stream(loadings).mapToDouble(other -> Math.expm1(Linear.product(own, other))).toArray());
    }
    return OptionalDouble.of(Math.sqrt(variance));
  }

  @Override
  public Walk start(boolean riskNeutral, List<Integer> maturities) {
    double[] normals = new double[bridge.size()];
    return new Walk() {
      @Override
      public void reset() {
        // The years are independent.
      }

      @Override
      public void advance(double score, RandomGenerator random, double[] output) {
        bridge.draw(score, random, normals);
        double gain = 0;
        for (int share = 0; share < parts.length; share++) {
          gain += parts[share] * (Math.exp(Linear.product(loadings[share], normals) - variances[share] / 2) - 1);
        }
        output[0] = 1 + gain;
      }
    };
  }
}
