package org.orsastudio.fitting.kind;

import java.util.List;
import java.util.Map;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.FitContext;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.api.fit.TailParameters;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.fitting.estimate.Fitted;
import org.orsastudio.fitting.estimate.PremiumRiskEstimator;
import org.orsastudio.fitting.model.PremiumRisk;
import org.orsastudio.fitting.process.LognormalProcess;
import org.orsastudio.fitting.series.History;
import org.orsastudio.fitting.series.HistoryReader;
import org.orsastudio.fitting.series.SeriesParameters;
import org.orsastudio.fitting.series.Words;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Table;
import org.osgi.service.component.annotations.Component;

/** {@code fit premium_risk}. */
@Component(service = ModelKind.class)
public final class PremiumRiskKind extends DeclaredKind implements ModelKind {

  private static final Parameter METHOD = Parameter.choice("method",
      "Weighted least squares, or the lognormal likelihood.", "least_squares", "likelihood").orElse("least_squares");
  private static final Parameter NEXT_PREMIUM = Parameter.constant("next_premium", Unit.MONEY,
      "Next year's earned premium, in the table's unit. Without it, the last year's.").in(Range.POSITIVE).optional();
  private static final int FEWEST_YEARS = 5;
  /** A premium that is multiplied or divided by more than this in a year is likely to be in another unit. */
  private static final double SUSPECT_GROWTH = 3;

  public PremiumRiskKind() {
    super("premium_risk", "The volatility of the first-year loss ratio, from each year's premium and ultimate claims.",
        List.of(METHOD, NEXT_PREMIUM, SeriesParameters.START, SeriesParameters.END, TailParameters.MEASURE,
            TailParameters.LEVEL));
  }

  @Override
  public Fit fit(FitContext context) {
    Arguments arguments = context.arguments();
    boolean byLikelihood = arguments.text(METHOD).equals("likelihood");
    History history = read(context, byLikelihood);
    Location location = history.location();
    Fit.Builder fit = Fit.to(history.size() + " years of premiums and ultimates, " + history.label(0) + " to "
        + history.label(history.size() - 1));
    history.warnings().forEach(warning -> fit.warn(warning.location(), warning.message()));
    PremiumRiskEstimator estimator = new PremiumRiskEstimator(history.levels(0), history.levels(1), location);
    Fitted<PremiumRisk> fitted = byLikelihood ? estimator.byLikelihood() : estimator.byLeastSquares();
    PremiumRisk model = fitted.model();
    double next = nextPremium(history, arguments, fit);
    fit.estimate("sigma", model.sigma(next), Unit.SHARE, "The standard deviation of next year's loss ratio.");
    fit.estimate("loss_ratio", model.lossRatio(), Unit.SHARE, "The expected first-year ultimate over the premium.");
    fit.estimate("beta", model.beta(), Unit.NUMBER, "The variance of the ultimate is beta² times the premium.");
    double deviation = model.logDeviation(next);
    fit.estimate("shock",
        model.lossRatio() * (TailParameters.read(arguments).ofLognormal(-deviation * deviation / 2, deviation) - 1),
        Unit.SHARE, "The rise in the loss ratio under the measure and level chosen, for a lognormal ultimate.");
    fit.process(LognormalProcess.independent(deviation));
    fit.likelihood(fitted.logLikelihood(), 2, history.size());
    estimator.zeroIntercept().ifPresent(outcome -> new Checks(fit, location, "claims").judge(
        Map.of("Zero intercept", outcome), "are proportional to premiums", "are not proportional to premiums",
        "the loss ratio has a trend or depends on volume, and sigma counts that as risk"));
    new Checks(fit, location, "residuals").residuals(fitted, 0);
    return fit.build();
  }

  private static History read(FitContext context, boolean byLikelihood) {
    Table table = context.data();
    table.requireKnownRoles("year", "date", "premium", "ultimate");
    Column premium = table.column("premium", "earned premium", "premiums", "prime", "primes", "primes acquises");
    Column ultimate = table.column("ultimate", "first year ultimate", "claims", "ultime", "charge ultime");
    History history = HistoryReader.years(context, List.of(premium, ultimate), (row, column) -> {
      double amount = row.number(column);
      boolean mayBeZero = column.equals(ultimate) && !byLikelihood;
      if (amount < 0 || (amount == 0 && !mayBeZero) || row.isPercentage(column)) {
        throw new InputException(row.location(column), "'" + row.text(column) + "' in " + column + " must be an amount "
            + (mayBeZero ? "of zero or more" : "above zero"));
      }
      return amount;
    });
    if (history.size() < FEWEST_YEARS) {
      throw new InputException(table.location(), "the history is too short: it has "
          + Words.count(history.size(), "year") + ", and this model needs at least " + FEWEST_YEARS);
    }
    return history;
  }

  private static double nextPremium(History history, Arguments arguments, Fit.Builder fit) {
    double last = history.last(0);
    if (!arguments.has(NEXT_PREMIUM)) {
      fit.warn(history.location(), "next_premium is not given, so sigma is for the last premium, "
          + Unit.MONEY.format(last));
      return last;
    }
    double next = arguments.number(NEXT_PREMIUM);
    if (Math.max(next / last, last / next) > SUSPECT_GROWTH) {
      fit.warn(arguments.location(NEXT_PREMIUM), "next_premium is " + Words.number(next / last) + " times the last"
          + " premium; sigma is wrong unless it is in the same unit as the table");
    }
    return next;
  }
}
