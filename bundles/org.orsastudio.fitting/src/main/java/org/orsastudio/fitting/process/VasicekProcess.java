package org.orsastudio.fitting.process;

import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.orsastudio.api.random.RandomProcess;

/**
 * The curve's departures when the short rate is its expected path plus x, with dx = -kappa x dt + sigma dW. The year's
 * last x and its integral I are drawn from their exact joint law. Risk-neutral, this is the model of Hull and White.
 */
public record VasicekProcess(double kappa, double sigma) implements RandomProcess {

  @Override
  public Output output() {
    return Output.CURVE;
  }

  @Override
  public boolean canBeRiskNeutral() {
    return true;
  }

  @Override
  public OptionalDouble deviation(int year, int maturity) {
    return OptionalDouble.of(
        sigma * Math.sqrt(Reversion.integral(2 * kappa, year)) * Reversion.integral(kappa, maturity) / maturity);
  }

  @Override
  public Walk start(boolean riskNeutral, List<Integer> maturities) {
    return new RateWalk(kappa, sigma, riskNeutral, maturities);
  }

  private static final class RateWalk implements Walk {

    private final ShiftProcess shortRate;
    /** What the opening x adds to the year's integral. */
    private final double carried;
    private final double integralOnScore;
    private final double integralOnOwnDraw;
    /** The moments that a year adds. They are 0 in the real world, which has no convexity term. */
    private final double addedVariance;
    private final double addedCovariance;
    private final double addedIntegralVariance;
    /** B(maturity), and B(maturity) / maturity. */
    private final double[] durations;
    private final double[] loadings;

    private double gap;
    /** Var(x) and Cov(x, I) since the valuation date. */
    private double variance;
    private double covariance;

    RateWalk(double kappa, double sigma, boolean riskNeutral, List<Integer> maturities) {
      shortRate = ShiftProcess.meanReverting(kappa, sigma);
      carried = Reversion.integral(kappa, 1);
      // For a sigma of 1: Var(x) = B(2 kappa), Cov(x, I) = B² / 2, and Var(I) is the integral of B².
      double unitVariance = Reversion.integral(2 * kappa, 1);
      double unitCovariance = carried * carried / 2;
      double unitIntegralVariance = Reversion.yearlyIntegralOfSquare(kappa);
      integralOnScore = sigma * unitCovariance / Math.sqrt(unitVariance);
      integralOnOwnDraw = sigma * Math.sqrt(unitIntegralVariance - unitCovariance * unitCovariance / unitVariance);
      double priced = riskNeutral ? sigma * sigma : 0;
      addedVariance = priced * unitVariance;
      addedCovariance = priced * unitCovariance;
      addedIntegralVariance = priced * unitIntegralVariance;
      durations = maturities.stream().mapToDouble(maturity -> Reversion.integral(kappa, maturity)).toArray();
      loadings = maturities.stream().mapToDouble(maturity -> Reversion.integral(kappa, maturity) / maturity).toArray();
    }

    @Override
    public void reset() {
      gap = 0;
      variance = 0;
      covariance = 0;
    }

    @Override
    public void advance(double score, RandomGenerator random, double[] output) {
      // Half the growth of Var(I) keeps the mean deflator on today's curve.
      double convexity = (addedIntegralVariance + carried * (carried * variance + 2 * covariance)) / 2;
      output[loadings.length] =
          convexity + carried * gap + integralOnScore * score + integralOnOwnDraw * random.nextGaussian();
      double persistence = shortRate.persistence();
      gap = shortRate.next(gap, score);
      covariance = persistence * (covariance + carried * variance) + addedCovariance;
      variance = persistence * persistence * variance + addedVariance;
      for (int index = 0; index < loadings.length; index++) {
        output[index] = loadings[index] * (gap + covariance + durations[index] * variance / 2);
      }
    }
  }
}
