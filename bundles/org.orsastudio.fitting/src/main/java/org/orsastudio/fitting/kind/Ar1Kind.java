package org.orsastudio.fitting.kind;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.FitContext;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.api.fit.Step;
import org.orsastudio.api.fit.TailParameters;
import org.orsastudio.api.random.RandomProcess;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.fitting.estimate.AutoregressionEstimator;
import org.orsastudio.fitting.estimate.Fitted;
import org.orsastudio.fitting.model.Autoregression;
import org.orsastudio.fitting.process.LognormalProcess;
import org.orsastudio.fitting.process.LognormalShiftProcess;
import org.orsastudio.fitting.process.ShiftProcess;
import org.orsastudio.fitting.series.Cells;
import org.orsastudio.fitting.series.Columns;
import org.orsastudio.fitting.series.History;
import org.orsastudio.fitting.series.HistoryReader;
import org.orsastudio.fitting.series.SeriesParameters;
import org.orsastudio.math.RiskMeasure;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;
import org.osgi.service.component.annotations.Component;

/** {@code fit ar1}. */
@Component(service = ModelKind.class)
public final class Ar1Kind extends HistoryKind {

  private static final Parameter SCALE = Parameter.choice("scale",
      "Whether the value or its logarithm follows the autoregression.", "level", "log").orElse("level");
  private static final Parameter UNIT = Parameter.choice("unit",
      "What the values measure, and so the unit of the forecasts.", "number", "frequency", "money", "share", "rate",
      "count").orElse("number");
  /** With fewer moves, phi is markedly biased towards zero. */
  private static final int MOVES_ADVISED = 20;

  public Ar1Kind() {
    super("ar1", "A first-order autoregression, as for a claim frequency or a mean cost.", "change", 5,
        List.of(SeriesParameters.COLUMN, SCALE, UNIT));
  }

  @Override
  History read(FitContext context) {
    ToDoubleBiFunction<Row, Column> numbers = Cells.numbers(context.arguments());
    boolean inLogs = isInLogs(context.arguments());
    return HistoryReader.read(context, List.of(Columns.chosen(context, "value", "valeur")), (row, column) -> {
      double value = numbers.applyAsDouble(row, column);
      if (inLogs && value <= 0) {
        throw new InputException(row.location(column), "the log scale needs values above zero; set scale to level");
      }
      return inLogs ? Math.log(value) : value;
    });
  }

  @Override
  void estimate(History history, Arguments arguments, Fit.Builder fit) {
    history.requireVariation(0);
    Location location = history.location();
    String subject = history.columns().get(0).toString();
    Fitted<Autoregression> fitted = AutoregressionEstimator.fit(history.starts(0), history.ends(0), subject, location);
    Autoregression model = fitted.model();
    boolean inLogs = isInLogs(arguments);
    Unit unit = Unit.valueOf(arguments.text(UNIT).toUpperCase(Locale.ROOT));
    Step step = history.spacing().step();
    fit.estimatePer(step, "intercept", model.intercept(), inLogs ? Unit.NUMBER : unit, "The constant of each step.");
    fit.estimatePer(step, "phi", model.phi(), Unit.NUMBER, "The weight of the previous value.");
    fit.estimatePer(step, "sigma", model.deviation(), inLogs ? Unit.NUMBER : unit, "The volatility of each step.");
    fit.estimate("last", inLogs ? Math.exp(history.last(0)) : history.last(0), unit, "The last value.");
    if (!model.isRandomWalk()) {
      double centre = model.intercept() / (1 - model.phi());
      double mean =
          inLogs ? Math.exp(centre + Math.pow(model.deviation(), 2) / (1 - model.phi() * model.phi()) / 2) : centre;
      // With phi just below 1, a trend in logs puts the mean out of reach of any number.
      if (Double.isFinite(mean)) {
        fit.estimate("long_run_mean", mean, unit, "The mean to which the value returns.");
      }
    }
    addForecast(model, unit, history, arguments, fit);
    process(model, unit, history, inLogs).ifPresent(fit::process);
    int moves = history.moves().length;
    // The term from the logs makes the likelihood that of the values, so that the two scales compare.
    fit.likelihood(fitted.logLikelihood() - (inLogs ? StatUtils.sum(history.ends(0)) : 0),
        model.isRandomWalk() ? 2 : 3, moves);
    if (moves < MOVES_ADVISED) {
      fit.warn(location, "with " + moves + " changes, phi is uncertain and tends to be too low, and the range of the"
          + " forecast leaves that uncertainty out");
    }
    AutoregressionStatistics.add(
        AutoregressionEstimator.regress(history.starts(0), history.ends(0), subject, location), step, fit);
    Checks levels = new Checks(fit, location, "values");
    levels.stationarity(history.levels(0), 0, "a trend such as inflation would pass for a slow return to a mean");
    levels.correlogram(history.levels(0));
    new Checks(fit, location, "residuals").residuals(fitted, model.isRandomWalk() ? 0 : 1);
  }

  private static void addForecast(
      Autoregression model, Unit unit, History history, Arguments arguments, Fit.Builder fit) {
    int steps = history.spacing().stepsInYear();
    double mean = model.mean(history.last(0), steps);
    double deviation = model.deviationAfter(steps);
    RiskMeasure measure = TailParameters.read(arguments);
    boolean inLogs = isInLogs(arguments);
    double forecast = inLogs ? Math.exp(mean + deviation * deviation / 2) : mean;
    double high = inLogs ? measure.ofLognormal(mean, deviation) : mean + deviation * measure.ofStandardNormal();
    double low = inLogs ? measure.ofLognormal(mean, -deviation) : mean - deviation * measure.ofStandardNormal();
    if (!Double.isFinite(forecast + high)) {
      throw new InputException(history.location(), "the values move too much for a year's forecast to be computed");
    }
    fit.estimate("forecast", forecast, unit, "The expected value one year after the last.");
    fit.estimate("low", low, unit, "The low value then, under the measure and level chosen.");
    fit.estimate("high", high, unit, "The high value then.");
    if (forecast > 0) {
      fit.estimate("shock", high / forecast - 1, Unit.SHARE, "The rise from the forecast to the high value.");
    } else {
      fit.warn(history.location(), "the forecast is not positive, so there is no relative shock");
    }
    if (low < 0 && StatUtils.min(history.levels(0)) > 0) {
      fit.warn(history.location(), "the low value is negative though every observation is positive; set scale to log"
          + " if that cannot happen");
    }
  }

  /** Empty for a level whose forecast is not positive, of which a factor has no meaning. */
  private static Optional<RandomProcess> process(Autoregression model, Unit unit, History history, boolean inLogs) {
    int steps = history.spacing().stepsInYear();
    ShiftProcess gap = ShiftProcess.of(model, steps);
    if (unit == Unit.RATE || unit == Unit.SHARE) {
      return Optional.of(inLogs ? new LognormalShiftProcess(model, history.last(0), steps) : gap);
    }
    if (inLogs) {
      return Optional.of(new LognormalProcess(gap));
    }
    // A normal level could turn negative, so a lognormal factor takes its first year's mean and variance.
    double forecast = model.mean(history.last(0), steps);
    return forecast > 0 ? Optional.of(LognormalProcess.withDeviation(gap.innovation() / forecast, gap.persistence()))
        : Optional.empty();
  }

  private static boolean isInLogs(Arguments arguments) {
    return arguments.text(SCALE).equals("log");
  }
}
