package org.orsastudio.fitting.kind;

import java.util.List;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.FitContext;
import org.orsastudio.fitting.estimate.Fitted;
import org.orsastudio.fitting.estimate.GbmEstimator;
import org.orsastudio.fitting.series.History;
import org.orsastudio.fitting.series.PriceReader;
import org.orsastudio.fitting.series.SeriesParameters;

/** A model of one price. All are fitted to the same log returns, so their criteria compare. */
abstract class EquityKind extends HistoryKind {

  static final Parameter STATE = Parameter.choice("state",
      "Whether the shock's year starts from the market's average state or from its last one.", "average", "current")
      .orElse("average");

  EquityKind(String name, String help, int fewestReturns, Parameter... own) {
    super(name, help, "return", fewestReturns, join(List.of(SeriesParameters.COLUMN, SeriesParameters.VALUES), own));
  }

  abstract void estimate(double[] returns, History history, Arguments arguments, Fit.Builder fit);

  @Override
  final History read(FitContext context) {
    return PriceReader.read(context, List.of(PriceReader.column(context)));
  }

  @Override
  final void estimate(History history, Arguments arguments, Fit.Builder fit) {
    history.requireVariation(0);
    double[] returns = history.changes(0);
    new Checks(fit, history.location(), "returns").stationaryReturns(returns);
    estimate(returns, history, arguments, fit);
  }

  static boolean startsFromCurrentState(Arguments arguments) {
    return arguments.text(STATE).equals("current");
  }

  /** Adds the likelihood and the checks of a model richer than gbm, and warns if its extra feature is not earned. */
  static void conclude(Fitted<?> fitted, int parameters, String feature, History history, Fit.Builder fit) {
    double[] returns = history.changes(0);
    fit.likelihood(fitted.logLikelihood(), parameters, returns.length);
    if (new Fit.Likelihood(fitted.logLikelihood(), parameters, returns.length).bayesian()
        > new Fit.Likelihood(GbmEstimator.logLikelihood(returns), 2, returns.length).bayesian()) {
      fit.warn(history.location(), "the data gives little evidence of " + feature
          + ": gbm has a better BIC, and the parameters that this model adds are poorly determined");
    }
    new Checks(fit, history.location(), "residuals").residuals(fitted, 0);
  }
}
