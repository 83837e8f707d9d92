package org.orsastudio.fitting.kind;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.Plot;
import org.orsastudio.api.fit.TestResult;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.fitting.estimate.Fitted;
import org.orsastudio.fitting.series.Words;
import org.orsastudio.statistics.Autocorrelations;
import org.orsastudio.statistics.DickeyFuller;
import org.orsastudio.statistics.Kpss;
import org.orsastudio.statistics.Moments;
import org.orsastudio.statistics.Normality;
import org.orsastudio.statistics.Outcome;
import org.orsastudio.statistics.ShapiroWilk;
import org.orsastudio.statistics.StandardNormal;

/** Adds the tests and plots of a model's assumptions to a fit, with one warning for each assumption that fails. */
final class Checks {

  private static final int MOST_LAGS = 24;
  /** Below this, the tests of order in time have no power and their laws do not hold. */
  private static final int FEWEST_IN_TIME = 12;

  private final Fit.Builder fit;
  private final Location location;
  private final String subject;

  /** The subject is a plural, such as "returns". */
  Checks(Fit.Builder fit, Location location, String subject) {
    this.fit = fit;
    this.location = location;
    this.subject = subject;
  }

  /** The estimator's cautions, and every test and plot of residuals that should be independent and normal. */
  void residuals(Fitted<?> fitted, int fittedLags) {
    fitted.cautions().forEach(caution -> fit.warn(location, caution));
    normality(fitted.residuals());
    independence(fitted.residuals(), fittedLags);
    plots(fitted.residuals());
  }

  void normality(double[] values) {
    Map<String, Outcome> outcomes = new LinkedHashMap<>();
    if (values.length >= ShapiroWilk.FEWEST && values.length <= ShapiroWilk.MOST) {
      outcomes.put("Shapiro-Wilk", ShapiroWilk.test(values));
    }
    if (values.length >= Normality.FEWEST) {
      outcomes.put("Jarque-Bera", Normality.jarqueBera(values));
      outcomes.put("Anderson-Darling", Normality.andersonDarling(values));
      outcomes.put("Lilliefors", Normality.lilliefors(values));
    }
    judge(outcomes, "are normal", "do not have the shape that the model assumes", Moments.of(values).kurtosis() > 3
        ? "extreme values are more frequent than it allows, so it may understate the tail"
        : "its tail is an extrapolation that the data does not support");
  }

  void independence(double[] values, int fittedLags) {
    if (values.length < FEWEST_IN_TIME) {
      return;
    }
    Autocorrelations plain = autocorrelations(values);
    Map<String, Outcome> outcomes = new LinkedHashMap<>();
    outcomes.put("Ljung-Box", plain.ljungBox(fittedLags));
    outcomes.put("Box-Pierce", plain.boxPierce(fittedLags));
    judge(outcomes, "are uncorrelated", "depend on the previous ones",
        "the risk over a year is not what independent steps add up to; a coarser sample often mends this");
    squares(values).ifPresent(squared -> judge(Map.of("Ljung-Box on squares", squared.ljungBox(0)),
        "have a steady variance", "come in calm and agitated spells",
        "the model does not follow these, and may understate a bad year"));
  }

  /** Whether a series keeps a stable level. The consequence completes a warning. */
  void stationarity(double[] series, int lags, String consequence) {
    if (series.length < FEWEST_IN_TIME) {
      return;
    }
    Map<String, Outcome> outcomes = new LinkedHashMap<>();
    // Dickey and Fuller's null hypothesis is the opposite of the assumption.
    DickeyFuller.test(series, lags).ifPresent(unitRoot -> outcomes.put("Augmented Dickey-Fuller",
        new Outcome(unitRoot.statistic(), unitRoot.probability(), !unitRoot.rejected())));
    outcomes.put("KPSS", Kpss.test(series));
    judge(outcomes, "are stationary", "are not shown to keep a stable level", consequence);
  }

  void stationaryReturns(double[] returns) {
    stationarity(returns, DickeyFuller.lagsBySchwarz(returns, MOST_LAGS), "the drift depends on the window chosen");
  }

  void plots(double[] residuals) {
    double[] sorted = residuals.clone();
    Arrays.sort(sorted);
    double[] positions = StandardNormal.plottingPositions(sorted.length);
    fit.plot(new Plot(Plot.Type.QUANTILES, IntStream.range(0, sorted.length)
        .mapToObj(rank -> new Plot.Point(positions[rank], sorted[rank])).toList(), OptionalDouble.empty()));
    plot(Plot.Type.RESIDUALS, residuals, StandardNormal.quantile(1 - Outcome.SIGNIFICANCE / 2));
    if (residuals.length >= FEWEST_IN_TIME) {
      Autocorrelations plain = autocorrelations(residuals);
      plot(Plot.Type.AUTOCORRELATIONS, plain.values(), plain.band());
      squares(residuals).ifPresent(
          squared -> plot(Plot.Type.SQUARED_AUTOCORRELATIONS, squared.values(), squared.band()));
    }
  }

  /** The table from which the order of an autoregression is read. */
  void correlogram(double[] series) {
    if (series.length >= FEWEST_IN_TIME && Moments.of(series).variance() > 0) {
      Autocorrelations found = autocorrelations(series);
      double[] plain = found.values();
      double[] partial = found.partial();
      fit.table(Tables.numbered("autocorrelations", Unit.NUMBER, List.of("plain", "partial"), plain.length,
          lag -> List.of(plain[lag - 1], partial[lag - 1]),
          "Of the " + subject + ", by lag. Those within ±" + Words.number(found.band()) + " are unremarkable."));
    }
  }

  /** Records tests whose rejection goes against an assumption. The phrases follow the subject. */
  void judge(Map<String, Outcome> outcomes, String assumption, String failure, String consequence) {
    outcomes.forEach((name, outcome) -> fit.test(new TestResult(
        name, subject + " " + assumption, outcome.statistic(), outcome.probability(), !outcome.rejected())));
    List<String> against = outcomes.entrySet().stream().filter(test -> test.getValue().rejected())
        .map(Map.Entry::getKey).toList();
    if (!against.isEmpty()) {
      fit.warn(location, "the " + subject + " " + failure + " (" + String.join(", ", against) + "): " + consequence);
    }
  }

  private void plot(Plot.Type type, double[] values, double band) {
    fit.plot(new Plot(type, IntStream.range(0, values.length)
        .mapToObj(index -> new Plot.Point(index + 1, values[index])).toList(), OptionalDouble.of(band)));
  }

  private static Autocorrelations autocorrelations(double[] values) {
    return Autocorrelations.of(values, Math.min(MOST_LAGS, values.length / 4));
  }

  /** Empty if every value has the same size. */
  private static Optional<Autocorrelations> squares(double[] values) {
    double[] standardised = Moments.of(values).standardised();
    return Optional.of(MathArrays.ebeMultiply(standardised, standardised))
        .filter(squared -> Moments.of(squared).deviation() > 1e-9).map(Checks::autocorrelations);
  }
}
