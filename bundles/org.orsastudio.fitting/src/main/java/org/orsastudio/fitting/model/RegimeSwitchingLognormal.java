package org.orsastudio.fitting.model;

import java.util.stream.IntStream;

/** Log returns that are normal in each of two hidden Markov regimes. The parameters hold for one step of the data. */
public record RegimeSwitchingLognormal(Regime calm, Regime turbulent) {

  /**
   * One regime.
   *
   * @param mean of the log return, from which nothing more is to be subtracted
   * @param leaving the probability that the next step is in the other regime
   */
  public record Regime(double mean, double deviation, double leaving) {
  }

  /** The long-run share of the steps that are turbulent. */
  public double turbulentShare() {
    return calm.leaving / (calm.leaving + turbulent.leaving);
  }

  /** Whether the next step is turbulent, for a uniform draw. */
  public boolean nextIsTurbulent(boolean isTurbulent, double uniform) {
    return isTurbulent ? uniform >= turbulent.leaving : uniform < calm.leaving;
  }

  /** The log return of one step, for a standard normal draw. */
  public double logReturn(boolean isTurbulent, double normal) {
    Regime regime = isTurbulent ? turbulent : calm;
    return regime.mean + regime.deviation * normal;
  }

  /** The law of the log return over some steps, given the probability that the first is turbulent. */
  public NormalMixture logReturnLaw(int steps, double turbulentFirst) {
    // By the number of turbulent steps so far: the probability of that number with a calm, or turbulent, next step.
    double[] toCalm = new double[steps + 1];
    double[] toTurbulent = new double[steps + 1];
    toCalm[0] = 1 - turbulentFirst;
    toTurbulent[0] = turbulentFirst;
    for (int step = 1; step <= steps; step++) {
      for (int count = step; count >= 0; count--) {
        double wasCalm = toCalm[count];
        double wasTurbulent = count == 0 ? 0 : toTurbulent[count - 1];
        toCalm[count] = wasCalm * (1 - calm.leaving) + wasTurbulent * turbulent.leaving;
        toTurbulent[count] = wasCalm * calm.leaving + wasTurbulent * (1 - turbulent.leaving);
      }
    }
    return new NormalMixture(IntStream.rangeClosed(0, steps).mapToObj(count -> new NormalMixture.Component(
        toCalm[count] + toTurbulent[count], count * turbulent.mean + (steps - count) * calm.mean,
        Math.hypot(Math.sqrt(count) * turbulent.deviation, Math.sqrt(steps - count) * calm.deviation))).toList());
  }
}
