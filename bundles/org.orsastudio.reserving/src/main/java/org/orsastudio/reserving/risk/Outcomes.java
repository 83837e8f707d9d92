package org.orsastudio.reserving.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.orsastudio.api.Unit;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.math.RiskMeasure;
import org.orsastudio.math.Sample;
import org.orsastudio.reserving.ChainLadder;

/** The totals of a simulation, one number for each replication, and their statistics. Immutable. */
public final class Outcomes {

  /** A simulated figure with its Monte Carlo standard error. */
  public record Statistic(double value, double error) {
  }

  /** The share of the reserve by which the mean may be off before it is worth a warning. */
  private static final double LARGE_BIAS = 0.1;
  /** The same for the standard deviation's Monte Carlo error, as a share of it. */
  private static final double UNSTABLE_DEVIATION = 0.05;
  private static final int FEWEST_IN_TAIL = 10;

  // Shared with the sample, which sorts it.
  private final double[] values;
  private final Sample sample;
  private final Simulation simulation;
  private final Location location;
  private final Statistic mean;
  private final Statistic deviation;
  private final List<Diagnostic> warnings;

  Outcomes(double[] values, Simulation simulation, ChainLadder chainLadder, double expected, List<Diagnostic> rules) {
    this.values = values;
    this.simulation = simulation;
    sample = Sample.sorting(values);
    location = chainLadder.triangle().location();
    double average = sample.mean();
    double spread = sample.standardDeviation();
    mean = new Statistic(average, spread / Math.sqrt(values.length));
    // By the delta method, the variance of s is s² (kurtosis − 1) / 4n.
    double kurtosis = spread == 0 ? 1 : Arrays.stream(values).map(value -> (value - average) / spread)
        .map(score -> score * score * score * score).sum() / values.length;
    deviation = new Statistic(spread, spread * Math.sqrt(Math.max(0, kurtosis - 1) / (4.0 * values.length)));

    warnings = new ArrayList<>(rules);
    double reserve = Math.abs(chainLadder.totalReserve());
    if (reserve > 0 && Math.abs(average - expected) > LARGE_BIAS * reserve + 3 * mean.error()) {
      warnings.add(Diagnostic.warning(location, "the simulated mean is " + Unit.MONEY.format(average) + " where the"
          + " chain ladder expects " + Unit.MONEY.format(expected) + ", so the simulation describes this triangle"
          + " badly"));
    }
    if (deviation.error() > UNSTABLE_DEVIATION * spread) {
      warnings.add(Diagnostic.warning(location, String.format(Locale.ROOT, "the standard deviation is itself uncertain"
          + " by %.0f%%: there are too few paths, or a few extreme ones dominate", 100 * deviation.error() / spread)));
    }
  }

  public Simulation simulation() {
    return simulation;
  }

  public Statistic mean() {
    return mean;
  }

  public Statistic standardDeviation() {
    return deviation;
  }

  public Statistic quantile(double level) {
    return new Statistic(sample.quantile(level), sample.quantileError(level));
  }

  public Statistic measure(RiskMeasure measure) {
    Statistic quantile = quantile(measure.level());
    if (!measure.tail()) {
      return quantile;
    }
    // To the first order, the error is that of the mean of max(X − VaR, 0) / (1 − level).
    double excess = sample.meanExcess(measure.level()) * (1 - measure.level());
    double squares = Arrays.stream(values).map(value -> Math.max(0, value - quantile.value()) - excess)
        .map(gap -> gap * gap).sum();
    return new Statistic(measure.of(sample), Math.sqrt(squares) / values.length / (1 - measure.level()));
  }

  /** What makes the statistics doubtful, for a reader of quantiles up to a level. */
  public List<Diagnostic> warnings(double level) {
    List<Diagnostic> all = new ArrayList<>(warnings);
    if (values.length * (1 - level) < FEWEST_IN_TAIL) {
      all.add(Diagnostic.warning(location, "fewer than " + FEWEST_IN_TAIL + " of the " + values.length + " paths lie"
          + " beyond the " + Unit.SHARE.format(level) + " quantile, so neither it nor its error is reliable"));
    }
    return all;
  }
}
