package org.orsastudio.fitting.kind;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.FitContext;
import org.orsastudio.api.fit.TailParameters;
import org.orsastudio.api.random.RandomProcess;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.fitting.estimate.Fitted;
import org.orsastudio.fitting.estimate.PriceOfRisk;
import org.orsastudio.fitting.estimate.ShortRateEstimator;
import org.orsastudio.fitting.model.ShortRateModel;
import org.orsastudio.fitting.series.History;
import org.orsastudio.fitting.series.RateReader;
import org.orsastudio.fitting.series.SeriesParameters;
import org.orsastudio.fitting.series.Words;
import org.orsastudio.market.CurveReader;
import org.orsastudio.market.ZeroCurve;
import org.orsastudio.math.RiskMeasure;

/** What Vasicek and CIR share: yearly estimates, the price of risk, and the curves of the extreme short rates. */
abstract class ShortRateKind<M extends ShortRateModel> extends HistoryKind {

  static final Parameter CURVE = Parameter.table("curve",
      "Today's curve. The market price of risk is fitted to it, and relative shocks refer to its rates.").optional();
  static final Parameter CURRENT_RATE = Parameter.constant("current_rate", Unit.RATE,
      "Today's short rate, if it is not the last one of the history.").in(Range.between(-0.1, 1)).optional();

  /** With a faster reversion, the 20-year rate moves less than a tenth as much as the short rate. */
  private static final double FAST_REVERSION = 0.5;
  private static final double POOR_CURVE_FIT = 0.0025;

  ShortRateKind(String name, String help, Parameter... own) {
    super(name, help, "change", 10, join(List.of(SeriesParameters.COLUMN, CURVE, CURRENT_RATE), own));
  }

  abstract Fitted<M> fitHistory(ShortRateEstimator estimator, History history, Arguments arguments, Fit.Builder fit);

  abstract RandomProcess process(M model, double lambda, double rate);

  abstract void addPriceOfRisk(double lambda, Fit.Builder fit);

  abstract PriceOfRisk fitCurve(M model, double rate, ZeroCurve curve, Location location);

  @Override
  final History read(FitContext context) {
    return RateReader.single(context);
  }

  @Override
  final void estimate(History history, Arguments arguments, Fit.Builder fit) {
    history.requireVariation(0);
    Location location = history.location();
    Fitted<M> fitted = fitHistory(
        new ShortRateEstimator(history.starts(0), history.ends(0), history.spacing().years(), location),
        history, arguments, fit);
    ShortRateModel model = fitted.model();
    double rate = arguments.has(CURRENT_RATE) ? arguments.number(CURRENT_RATE) : history.last(0);
    fit.estimate("kappa", model.kappa(), Unit.FREQUENCY, "The speed of reversion to the mean, per year.");
    fit.estimate("theta", model.theta(), Unit.RATE, "The long-run mean of the short rate.");
    fit.estimate("sigma", model.sigma(), Unit.RATE, "The yearly volatility in the model's equation.");
    fit.estimate("half_life", Math.log(2) / model.kappa(), Unit.YEARS, "The time in which a gap from the mean halves.");
    fit.estimate("current_rate", rate, Unit.RATE, "The short rate from which the year starts.");
    Optional<ZeroCurve> curve = Optional.of(CURVE).filter(arguments::has).map(arguments::table).map(CurveReader::read);
    double lambda = 0;
    if (curve.isPresent()) {
      PriceOfRisk price = fitCurve(fitted.model(), rate, curve.get(), arguments.location(CURVE));
      lambda = price.lambda();
      addPriceOfRisk(lambda, fit);
      fit.estimate("curve_error", price.error(), Unit.RATE, "The root mean square gap from today's zero rates.");
      if (price.error() > POOR_CURVE_FIT) {
        fit.warn(arguments.location(CURVE), "the model misses today's zero rates by " + Words.percent(price.error())
            + " on average: the history and the curve disagree, or are of different dates");
      }
    }
    addShocks(model.withPriceOfRisk(lambda), rate, curve, TailParameters.read(arguments), location, fit);
    fit.process(process(fitted.model(), lambda, rate));
    fit.likelihood(fitted.logLikelihood(), 3, history.moves().length);
    Checks levels = new Checks(fit, location, "rates");
    levels.stationarity(history.levels(0), 1, "the long-run mean and the speed of reversion are poorly determined");
    levels.correlogram(history.levels(0));
    new Checks(fit, location, "residuals").residuals(fitted, 1);
  }

  private static void addShocks(ShortRateModel model, double rate, Optional<ZeroCurve> curve, RiskMeasure measure,
      Location location, Fit.Builder fit) {
    double low = model.low(rate, 1, measure);
    double high = model.high(rate, 1, measure);
    fit.estimate("rate_low", low, Unit.RATE, "The low short rate after one year, under the measure and level chosen.");
    fit.estimate("rate_high", high, Unit.RATE, "The high short rate after one year.");
    RateShocks.add(maturity -> {
      DoubleUnaryOperator annual = shortRate -> Math.expm1(model.zeroRate(shortRate, maturity));
      double today = annual.applyAsDouble(rate);
      return new RateShocks.Move(curve.map(market -> market.zeroRate(maturity)).orElse(today),
          annual.applyAsDouble(high) - today, today - annual.applyAsDouble(low));
    }, location, fit);
    if (curve.isEmpty()) {
      fit.warn(location, "no curve is given, so today's zero rates are the model's own, from "
          + Words.percent(Math.expm1(model.zeroRate(rate, 1))) + " at 1 year to "
          + Words.percent(Math.expm1(model.zeroRate(rate, RateShocks.LONGEST_MATURITY))) + " at "
          + RateShocks.LONGEST_MATURITY + "; relative shocks suit only a curve close to these");
    }
    if (model.kappa() > FAST_REVERSION) {
      fit.warn(location, "a gap from the mean halves in " + Words.number(365 * Math.log(2) / model.kappa())
          + " days, so the model hardly moves long rates and understates their risk; fit diebold_li to a history of"
          + " curves before replacing a regime's shocks");
    }
  }
}
