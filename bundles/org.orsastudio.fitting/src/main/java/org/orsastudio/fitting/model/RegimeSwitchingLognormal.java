package org.orsastudio.fitting.model;

import java.util.ArrayList;
import java.util.List;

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

  /** The runs of steps that have the same number of turbulent ones, and end in the same regime. */
  public record Stretch(NormalMixture.Component logReturn, boolean endsTurbulent) {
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
    return new NormalMixture(stretches(steps, turbulentFirst).stream().map(Stretch::logReturn).toList());
  }

  /** The same law, by the number of turbulent steps and the regime of the last one. */
  public List<Stretch> stretches(int steps, double turbulentFirst) {
    // By the number of turbulent steps so far: the probability of that number with a calm, or turbulent, last step.
    double[] endsCalm = new double[steps + 1];
    double[] endsTurbulent = new double[steps + 1];
    endsCalm[0] = 1 - turbulentFirst;
    endsTurbulent[1] = turbulentFirst;
    for (int step = 2; step <= steps; step++) {
      for (int count = step - 1; count >= 0; count--) {
        endsTurbulent[count + 1] = endsCalm[count] * calm.leaving + endsTurbulent[count] * (1 - turbulent.leaving);
        endsCalm[count] = endsCalm[count] * (1 - calm.leaving) + endsTurbulent[count] * turbulent.leaving;
      }
    }
    List<Stretch> stretches = new ArrayList<>();
    for (int count = 0; count <= steps; count++) {
      double mean = count * turbulent.mean + (steps - count) * calm.mean;
      double deviation = Math.hypot(Math.sqrt(count) * turbulent.deviation, Math.sqrt(steps - count) * calm.deviation);
      stretches.add(new Stretch(new NormalMixture.Component(endsCalm[count], mean, deviation), false));
      stretches.add(new Stretch(new NormalMixture.Component(endsTurbulent[count], mean, deviation), true));
    }
    return stretches;
  }
}
