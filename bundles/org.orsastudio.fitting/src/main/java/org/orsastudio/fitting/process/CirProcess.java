package org.orsastudio.fitting.process;

import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.orsastudio.api.random.RandomProcess;
import org.orsastudio.fitting.model.CoxIngersollRoss;

/**
 * The curve's departures under the model of Cox, Ingersoll and Ross. The rate is exact at each step, and its integral
 * is summed over the steps. Risk-neutral, a deterministic shift replaces the model's forward curve by today's (CIR++).
 *
 * @param model with kappa, theta and sigma above 0
 * @param rate the model's short rate at the valuation date
 */
public record CirProcess(CoxIngersollRoss model, double rate, int stepsInYear) implements RandomProcess {

  public static final int MOST_STEPS = 365;

  /** Monthly, or enough for a step to undo 5% of a gap at most. With longer steps the score drives less of the rate. */
  public static int advisedSteps(double kappa) {
    return (int) Math.min(Math.max(12, Math.ceil(20 * kappa)), MOST_STEPS);
  }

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
    double duration = Reversion.integral(model.kappa(), year);
    double level = rate * Math.exp(-model.kappa() * year) + model.kappa() * model.theta() * duration / 2;
    return OptionalDouble.of(loading(maturity) * model.sigma() * Math.sqrt(duration * level));
  }

  @Override
  public Walk start(boolean riskNeutral, List<Integer> maturities) {
    double speed = model.kappa() + (riskNeutral ? model.lambda() : 0);
    CirStep step = new CirStep(model.kappa() * model.theta(), speed, model.sigma(), 1.0 / stepsInYear);
    // Each step weighs what remains of it at the end of the year.
    Bridge bridge = new Bridge(IntStream.range(0, stepsInYear)
        .mapToDouble(index -> Math.exp(-speed * (stepsInYear - 1 - index) / stepsInYear)).toArray());
    double[] normals = new double[stepsInYear];
    double[] loadings = maturities.stream().mapToDouble(this::loading).toArray();
    ByYear<double[]> offsets =
        new ByYear<>(year -> riskNeutral ? forwardOffsets(year, maturities) : meanOffsets(year, maturities));
    return new Walk() {
      private double present = rate;
      private int year;

      @Override
      public void reset() {
        present = rate;
        year = 0;
      }

      @Override
      public void advance(double score, RandomGenerator random, double[] output) {
        bridge.draw(score, random, normals);
        double integral = 0;
        for (double normal : normals) {
          double next = step.next(present, normal, random);
          integral += step.integral(present, next);
          present = next;
        }
        year++;
        double[] offset = offsets.get(year);
        for (int index = 0; index < loadings.length; index++) {
          output[index] = loadings[index] * present - offset[index];
        }
        output[loadings.length] = integral - offset[loadings.length];
      }
    };
  }

  private double loading(int maturity) {
    return model.zeroRate(1, maturity) - model.zeroRate(0, maturity);
  }

  /** The expected part of each zero rate that the short rate explains, then the expected integral. */
  private double[] meanOffsets(int year, List<Integer> maturities) {
    double[] offsets = new double[maturities.size() + 1];
    for (int index = 0; index < maturities.size(); index++) {
      offsets[index] = loading(maturities.get(index)) * model.mean(rate, year);
    }
    offsets[maturities.size()] =
        model.theta() + (model.mean(rate, year - 1) - model.theta()) * Reversion.integral(model.kappa(), 1);
    return offsets;
  }

  /** The same parts of the forward rates that the model itself implies today. */
  private double[] forwardOffsets(int year, List<Integer> maturities) {
    double[] offsets = new double[maturities.size() + 1];
    for (int index = 0; index < maturities.size(); index++) {
      int maturity = maturities.get(index);
      offsets[index] = (accrued(year + maturity) - accrued(year)) / maturity - model.zeroRate(0, maturity);
    }
    offsets[maturities.size()] = accrued(year) - accrued(year - 1);
    return offsets;
  }

  /** Minus the log of the model's bond price today. */
  private double accrued(int maturity) {
    return maturity == 0 ? 0 : maturity * model.zeroRate(rate, maturity);
  }
}
