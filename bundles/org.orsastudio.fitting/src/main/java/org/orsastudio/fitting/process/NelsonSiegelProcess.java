package org.orsastudio.fitting.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.orsastudio.api.random.RandomProcess;
import org.orsastudio.fitting.model.DynamicNelsonSiegel;
import org.orsastudio.fitting.model.MarkovChain;
import org.orsastudio.fitting.model.NelsonSiegel;

/**
 * The zero rates of a dynamic Nelson-Siegel model, less their expected values. It is real-world only, as the model is
 * not free of arbitrage.
 *
 * @param today the last fitted curve
 * @param isAnnual whether the model's rates are compounded annually, and not continuously
 * @param followsForwards whether each path keeps to its own forward rates after the first year
 */
public record NelsonSiegelProcess(
    DynamicNelsonSiegel model, NelsonSiegel today, int stepsInYear, boolean isAnnual, boolean followsForwards)
    implements RandomProcess {

  /** The score drives the rate of this maturity, which is near the duration of most insurers' bonds. */
  private static final int DRIVEN_MATURITY = 5;

  /** A departure in one state of the decay: a constant plus loadings on the factors' gaps from their forecasts. */
  private record Departure(double constant, double level, double slope, double curvature) {

    double at(double[] gaps) {
      return constant + level * gaps[0] + slope * gaps[1] + curvature * gaps[2];
    }
  }

  @Override
  public Output output() {
    return Output.CURVE;
  }

  @Override
  public OptionalDouble deviation(int year, int maturity) {
    int steps = modelledSteps(year);
    double[] probabilities = probabilities(steps);
    Departure[] departures = departures(year, maturity);
    double variance = 0;
    for (int state = 0; state < departures.length; state++) {
      Departure own = departures[state];
      variance += probabilities[state] * (own.constant * own.constant
          + model.variance(new double[] {own.level, own.slope, own.curvature}, steps));
    }
    return OptionalDouble.of(Math.sqrt(variance));
  }

  @Override
  public Walk start(boolean riskNeutral, List<Integer> maturities) {
    if (riskNeutral) {
      throw new IllegalArgumentException("a Nelson-Siegel model has no risk-neutral form");
    }
    FactorYear factors = new FactorYear(model, stepsInYear);
    Bridge bridge = factors.bridge(NelsonSiegel.loadings(today.decay(), DRIVEN_MATURITY));
    MarkovChain chain = model.chain().over(stepsInYear);
    int firstState = model.state(today);
    int count = maturities.size();
    double shortScale = scale(today.level() + today.slope());
    ByYear<Departure[][]> years = new ByYear<>(year -> departures(year, maturities));
    double[] gaps = new double[NelsonSiegel.FACTORS];
    double[] normals = new double[FactorYear.SIZE];
    return new Walk() {
      private int state = firstState;
      private int year;

      @Override
      public void reset() {
        Arrays.fill(gaps, 0);
        state = firstState;
        year = 0;
      }

      @Override
      public void advance(double score, RandomGenerator random, double[] output) {
        year++;
        if (!isOnForwards(year)) {
          bridge.draw(score, random, normals);
          output[count] = shortScale * factors.advance(gaps, normals);
          state = chain.next(state, random.nextDouble());
        }
        Departure[][] departures = years.get(year);
        for (int index = 0; index < departures.length; index++) {
          output[index] = departures[index][state].at(gaps);
        }
      }
    };
  }

  /** By maturity and state. On the forwards the integral follows: it is the one-year rate of the year before. */
  private Departure[][] departures(int year, List<Integer> maturities) {
    List<Departure[]> rows = new ArrayList<>();
    maturities.forEach(maturity -> rows.add(departures(year, maturity)));
    if (isOnForwards(year)) {
      rows.add(departures(year - 1, 1));
    }
    return rows.toArray(Departure[][]::new);
  }

  private Departure[] departures(int year, int maturity) {
    int steps = modelledSteps(year);
    int ahead = isOnForwards(year) ? year - 1 : 0;
    double[] forecasts = IntStream.range(0, NelsonSiegel.FACTORS)
        .mapToDouble(factor -> model.factors().get(factor).mean(today.factors()[factor], steps)).toArray();
    List<double[]> loadings = model.decays().stream().map(decay -> MathArrays.scale(
        1.0 / maturity, MathArrays.ebeSubtract(accrued(decay, ahead + maturity), accrued(decay, ahead)))).toList();
    double mean = Linear.product(
        probabilities(steps), loadings.stream().mapToDouble(own -> Linear.product(own, forecasts)).toArray());
    return loadings.stream().map(own -> new Departure(Linear.product(own, forecasts) - mean, own[0], own[1], own[2]))
        .toArray(Departure[]::new);
  }

  /** What each factor adds to minus the log of a bond price. */
  private double[] accrued(double decay, int maturity) {
    return maturity == 0 ? new double[NelsonSiegel.FACTORS]
        : MathArrays.scale(maturity * scale(today.rate(maturity)), NelsonSiegel.loadings(decay, maturity));
  }

  /** The slope of ln(1 + rate) at today's rate. A linear conversion keeps the mean at exactly 0. */
  private double scale(double rate) {
    return isAnnual ? 1 / (1 + rate) : 1;
  }

  private double[] probabilities(int steps) {
    return model.chain().probabilities(model.state(today), steps);
  }

  private boolean isOnForwards(int year) {
    return followsForwards && year > 1;
  }

  private int modelledSteps(int year) {
    return (isOnForwards(year) ? 1 : year) * stepsInYear;
  }
}
