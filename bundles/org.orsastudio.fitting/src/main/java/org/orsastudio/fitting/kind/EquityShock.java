package org.orsastudio.fitting.kind;

import java.util.Arrays;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.TailParameters;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.fitting.model.NormalMixture;
import org.orsastudio.fitting.series.History;
import org.orsastudio.fitting.series.Words;
import org.orsastudio.math.RiskMeasure;
import org.orsastudio.math.Sample;
import org.orsastudio.statistics.Moments;

/** Adds the one-year fall of a price to a fit, with and without the drift of the history. */
final class EquityShock {

  private EquityShock() {
  }

  /** From the law of the year's log return. */
  static void exact(NormalMixture law, History history, Arguments arguments, Fit.Builder fit) {
    add(law.fall(TailParameters.read(arguments)), law.mean() + law.variance() / 2, history, fit);
  }

  /** From simulated log returns of a year, in independent groups as {@link Simulation#error} describes. */
  static void simulated(double[] logReturns, int groups, History history, Arguments arguments, Fit.Builder fit) {
    double[] falls = Arrays.stream(logReturns).map(logReturn -> -Math.expm1(logReturn)).toArray();
    if (!Arrays.stream(falls).allMatch(Double::isFinite)) {
      throw new InputException(history.location(), "the simulated prices overflow within a year, as the fitted variance"
          + " explodes; check the largest returns, or try a monthly sample");
    }
    RiskMeasure measure = TailParameters.read(arguments);
    Sample sample = Sample.of(falls);
    Moments moments = Moments.of(logReturns);
    add(measure.of(sample), moments.mean() + moments.variance() / 2, history, fit);
    fit.estimate("shock_error", Simulation.error(falls, sample, measure, groups), Unit.SHARE,
        "The Monte Carlo error of the shock.");
  }

  /** The drift is the mean of the log return plus half its variance, which is mu for a Brownian motion. */
  private static void add(double shock, double drift, History history, Fit.Builder fit) {
    double withoutDrift = 1 - (1 - shock) * Math.exp(-drift);
    if (!Double.isFinite(shock + withoutDrift)) {
      throw new InputException(history.location(), "the returns are too large for a year's price to be computed;"
          + " check their unit and their step");
    }
    fit.estimate("shock", shock, Unit.SHARE, "The fall in price over one year, under the measure and level chosen.");
    fit.estimate("shock_without_drift", withoutDrift, Unit.SHARE, "The same fall if no growth is expected.");
    if (shock <= 0) {
      fit.warn(history.location(), "the shock is a gain, as past growth outweighs the volatility at this level;"
          + " shock_without_drift is " + Words.percent(withoutDrift));
    }
  }
}
