package org.orsastudio.fitting.kind;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.TailParameters;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.math.RiskMeasure;
import org.orsastudio.math.Sample;
import org.orsastudio.statistics.Moments;

/** The paths and the seed of a simulated estimate, and its Monte Carlo error. */
final class Simulation {

  static final Parameter PATHS = Parameter.constant("paths", Unit.COUNT, "The number of simulated outcomes.")
      .in(Range.between(1000, 10_000_000)).with(Parameter.Trait.WHOLE).orElse(50_000);
  static final Parameter SEED = Parameter.constant("seed", Unit.NUMBER, "The seed of the random numbers.")
      .in(Range.between(-9e15, 9e15)).with(Parameter.Trait.WHOLE).orElse(1);

  /** With fewer outcomes beyond the level, neither the estimate nor its error can be trusted. */
  private static final double FEWEST_IN_TAIL = 5;

  private Simulation() {
  }

  static UniformRandomProvider random(Arguments arguments) {
    return RandomSource.XO_SHI_RO_256_PP.create((long) arguments.number(SEED));
  }

  /** Refuses too few for the level. */
  static int paths(Arguments arguments) {
    double level = arguments.number(TailParameters.LEVEL);
    long needed = Math.round(FEWEST_IN_TAIL / (1 - level));
    if (arguments.number(PATHS) < needed) {
      throw new InputException(arguments.location(PATHS),
          "a level of " + Unit.SHARE.format(level) + " needs paths to be at least " + needed);
    }
    return (int) arguments.number(PATHS);
  }

  /**
   * The Monte Carlo error of a risk measure, from the spread between groups of each path's influence on it.
   *
   * @param sample the same losses, sorted
   * @param groups the number of independent runs of consecutive paths: one for each path, unless paths share a draw
   */
  static double error(double[] losses, Sample sample, RiskMeasure measure, int groups) {
    double level = measure.level();
    double threshold = sample.quantile(level);
    double[] influence = new double[groups];
    for (int path = 0; path < losses.length; path++) {
      if (losses[path] > threshold) {
        influence[group(path, losses.length, groups)] += measure.tail() ? (losses[path] - threshold) / (1 - level) : 1;
      }
    }
    double error = Moments.of(influence).sampleDeviation() * Math.sqrt(groups) / losses.length;
    // For a quantile that is an error in probability, which the sample turns into one in loss.
    return measure.tail() ? error : (sample.quantile(level + error) - sample.quantile(level - error)) / 2;
  }

  static int group(int path, int paths, int groups) {
    return (int) ((long) path * groups / paths);
  }
}
