package org.orsastudio.fitting.estimate;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.fitting.model.RegimeSwitchingLognormal;
import org.orsastudio.statistics.Moments;
import org.orsastudio.statistics.Outcome;
import org.orsastudio.statistics.StandardNormal;

/** Fits the two-regime lognormal model by Hamilton's filter, started from the long-run weights of the regimes. */
public final class RegimeEstimator {

  /** As a share of the returns' deviation. Without a floor, the likelihood is infinite at any one return. */
  private static final double LOG_FLOOR = Math.log(0.1);
  /** A point holds each regime's mean, log deviation and log odds of leaving, for standardised returns. */
  private static final double[] LOWER = {-20, LOG_FLOOR, -9, -20, LOG_FLOOR, -9};
  private static final double[] UPPER = {20, 4, 6, 20, 4, 6};
  /** Regimes that differ in volatility, in mean, and by rare crashes. */
  private static final List<double[]> STARTS = List.of(new double[] {0.05, -0.35, -3.5, -0.1, 0.45, -2.5},
      new double[] {0.5, -0.1, -2, -0.5, -0.2, -2}, new double[] {0.1, -0.2, -3, -1.5, 0.5, 0});

  private final double[] returns;
  private final Moments moments;
  private final Location location;

  public RegimeEstimator(double[] returns, Location location) {
    this.returns = returns.clone();
    this.moments = Moments.of(returns);
    this.location = location;
  }

  public Fitted<RegimeSwitchingLognormal> fit() {
    double[] best = search();
    RegimeSwitchingLognormal model = model(best);
    double[] turbulent = new double[returns.length + 1];
    double logLikelihood = filter(model, turbulent);
    double[] residuals = IntStream.range(0, returns.length).mapToDouble(time ->
        StandardNormal.score(model.logReturnLaw(1, turbulent[time]).cumulative(returns[time]))).toArray();
    boolean floored = Maximiser.isAt(Math.min(best[1], best[4]), LOG_FLOOR);
    return new Fitted<>(model, logLikelihood, residuals, !floored ? List.of() : List.of("one regime's volatility is at"
        + " its floor, a tenth of the total: it describes a few nearly equal returns, not a state of the market"));
  }

  /** The probability that the step after the last return is turbulent. */
  public double turbulentNext(RegimeSwitchingLognormal model) {
    double[] turbulent = new double[returns.length + 1];
    filter(model, turbulent);
    return turbulent[returns.length];
  }

  /** The likelihood-ratio test of one regime. The ratio is not χ², so its law comes from refitting normal series. */
  public Outcome testOneRegime(int replications, NormalizedGaussianSampler normal) {
    double observed = ratio();
    long asLarge = IntStream.range(0, replications).filter(replication ->
        new RegimeEstimator(normal.samples(returns.length).toArray(), location).reaches(observed)).count();
    return Outcome.of(observed, (asLarge + 1.0) / (replications + 1));
  }

  /** A replication that does not converge counts against a second regime. */
  private boolean reaches(double observed) {
    return new Diagnostics().attempt(() -> ratio() >= observed).orElse(true);
  }

  private double ratio() {
    return 2 * (filter(model(search()), new double[returns.length + 1]) - GbmEstimator.logLikelihood(returns));
  }

  private double[] search() {
    double[] turbulent = new double[returns.length + 1];
    return Maximiser.maximise(point -> filter(model(point), turbulent), STARTS, LOWER, UPPER, location);
  }

  private RegimeSwitchingLognormal model(double[] point) {
    int calm = point[1] <= point[4] ? 0 : 3;
    return new RegimeSwitchingLognormal(regime(point, calm), regime(point, 3 - calm));
  }

  private RegimeSwitchingLognormal.Regime regime(double[] point, int offset) {
    return new RegimeSwitchingLognormal.Regime(moments.mean() + moments.deviation() * point[offset],
        moments.deviation() * Math.exp(point[offset + 1]), 1 / (1 + Math.exp(-point[offset + 2])));
  }

  /** Gives the log-likelihood, and fills in the probability that each step is turbulent given those before it. */
  private double filter(RegimeSwitchingLognormal model, double[] turbulent) {
    LogProduct densities = new LogProduct();
    turbulent[0] = model.turbulentShare();
    for (int time = 0; time < returns.length; time++) {
      double calmPart = (1 - turbulent[time]) * density(model.calm(), returns[time]);
      double turbulentPart = turbulent[time] * density(model.turbulent(), returns[time]) + LogProduct.FLOOR;
      densities.multiply(calmPart + turbulentPart);
      turbulent[time + 1] = (calmPart * model.calm().leaving() + turbulentPart * (1 - model.turbulent().leaving()))
          / (calmPart + turbulentPart);
    }
    return densities.value() - returns.length * Math.log(2 * Math.PI) / 2;
  }

  private static double density(RegimeSwitchingLognormal.Regime regime, double value) {
    double score = (value - regime.mean()) / regime.deviation();
    return Math.exp(-score * score / 2) / regime.deviation();
  }
}
