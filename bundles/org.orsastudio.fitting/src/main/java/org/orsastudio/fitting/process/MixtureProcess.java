package org.orsastudio.fitting.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.orsastudio.api.random.RandomProcess;
import org.orsastudio.fitting.model.NormalMixture;
import org.orsastudio.fitting.model.RegimeSwitchingLognormal;

/**
 * The yearly move of a price with jumps or regimes, drawn in one exact step. It is divided by its mean given the regime
 * in which the year before ended, so the product of the years has mean 1 too.
 */
public final class MixtureProcess implements RandomProcess {

  private static final int AFTER_CALM = 1;
  private static final int AFTER_TURBULENCE = 2;

  /** The first year's comes first. */
  private final MixedYear[] laws;

  private MixtureProcess(MixedYear... laws) {
    this.laws = laws;
  }

  /** Independent years, each with this law of the log return. */
  public static MixtureProcess independent(NormalMixture year) {
    return new MixtureProcess(new MixedYear(year.components().stream()
        .map(part -> new MixedYear.Case(part.weight(), part.mean(), part.deviation(), 0)).toList()));
  }

  /** From the probability that the first step is turbulent. */
  public static MixtureProcess switching(RegimeSwitchingLognormal model, int stepsInYear, double turbulentFirst) {
    return new MixtureProcess(year(model, stepsInYear, turbulentFirst),
        year(model, stepsInYear, model.calm().leaving()), year(model, stepsInYear, 1 - model.turbulent().leaving()));
  }

  private static MixedYear year(RegimeSwitchingLognormal model, int steps, double turbulentFirst) {
    List<MixedYear.Case> cases = new ArrayList<>();
    for (RegimeSwitchingLognormal.Stretch stretch : model.stretches(steps, turbulentFirst)) {
      NormalMixture.Component law = stretch.logReturn();
      cases.add(new MixedYear.Case(
          law.weight(), law.mean(), law.deviation(), stretch.endsTurbulent() ? AFTER_TURBULENCE : AFTER_CALM));
    }
    return new MixedYear(cases);
  }

  @Override
  public Output output() {
    return Output.FACTOR;
  }

  @Override
  public OptionalDouble deviation(int year, int maturity) {
    double[][] transitions = new double[laws.length][laws.length];
    for (int law = 0; law < laws.length; law++) {
      Arrays.setAll(transitions[law], laws[law]::probabilityOfNext);
    }
    // Every law has mean 1, so their variances average.
    return OptionalDouble.of(Math.sqrt(Linear.product(new Array2DRowRealMatrix(transitions).power(year - 1).getRow(0),
        Arrays.stream(laws).mapToDouble(MixedYear::factorVariance).toArray())));
  }

  @Override
  public Walk start(boolean riskNeutral, List<Integer> maturities) {
    return new Walk() {
      private int law;

      @Override
      public void reset() {
        law = 0;
      }

      @Override
      public void advance(double score, RandomGenerator random, double[] output) {
        double normal = random.nextGaussian();
        MixedYear.Case picked = laws[law].pick(score, normal);
        output[0] = laws[law].factor(picked, score, normal);
        law = picked.next();
      }
    };
  }
}
