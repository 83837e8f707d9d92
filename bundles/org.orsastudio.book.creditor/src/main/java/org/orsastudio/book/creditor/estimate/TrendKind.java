package org.orsastudio.book.creditor.estimate;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.FitContext;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.statistics.Moments;
import org.orsastudio.statistics.Regression;
import org.osgi.service.component.annotations.Component;

/** Carries a yearly series forward, such as the mean instalment. */
@Component(service = ModelKind.class)
public final class TrendKind extends Estimator {
  private static final String MOVING_AVERAGE = "moving_average";
  private static final String GROWTH = "latest_growth";
  private static final String QUADRATIC = "quadratic";

  private static final Parameter METHOD = Parameter.choice("method",
      "A moving average that takes in its own forecasts, least squares, or the last year's growth held constant.",
      MOVING_AVERAGE, "linear", QUADRATIC, GROWTH);
  private static final Parameter WINDOW = whole("window", "The years of a moving average.", 1, 100).optional();
  private static final Parameter ORIGIN =
      whole("origin", "The year at which x is 0 in least squares; else the one before the first.", 1900, 2200)
          .optional();
  private static final Parameter AHEAD = whole("ahead", "How many years to forecast.", 1, 100).orElse(5);

  public TrendKind() {
    super("trend", "Forecasts of a yearly series, from the columns year and value.",
        METHOD, YearRows.FIRST_YEAR, YearRows.LAST_YEAR, WINDOW, ORIGIN, AHEAD);
  }

  @Override
  public Fit fit(FitContext context) {
    Arguments given = context.arguments();
    String method = given.text(METHOD);
    boolean recursive = method.equals(MOVING_AVERAGE) || method.equals(GROWTH);
    if (given.has(WINDOW) != method.equals(MOVING_AVERAGE) || (given.has(ORIGIN) && recursive)) {
      throw new InputException(given.location(METHOD),
          "a moving average, and no other method, has a window; only least squares has an origin");
    }
    context.data().requireKnownRoles("year", "value");
    YearRows years = YearRows.of(context);
    double[] observed = years.values(context.data().column("value", "instalment", "exposure", "valeur"));
    double[] series = Arrays.copyOf(observed, observed.length + (int) given.number(AHEAD));
    Fit.Builder fit = Fit.to(years.describe());
    IntToDoubleFunction next = recursive
        ? recursion(context, series, observed.length, fit) : leastSquares(context, years, observed, fit);
    for (int index = observed.length; index < series.length; index++) {
      series[index] = next.applyAsDouble(index);
      if (!Double.isFinite(series[index])) {
        throw new InputException(given.location(AHEAD), "the forecast grows without bound; ask for fewer years");
      }
      fit.estimate("in_" + (years.firstYear() + index), series[index], Unit.NUMBER, "forecast");
    }
    if (Arrays.stream(series).anyMatch(value -> value < 0)) {
      fit.warn(given.location(METHOD), "the forecast falls below 0");
    }
    return fit.build();
  }

  private static IntToDoubleFunction recursion(FitContext context, double[] series, int observed, Fit.Builder fit) {
    Arguments given = context.arguments();
    if (given.has(WINDOW)) {
      int window = (int) given.number(WINDOW);
      if (window > observed) {
        throw new InputException(given.location(WINDOW), "the window is longer than the series");
      }
      return index -> Arrays.stream(series, index - window, index).sum() / window;
    }
    if (observed < 2 || series[observed - 2] == 0) {
      throw new InputException(context.data().location(), "growth needs two last years, the first of them above 0");
    }
    double factor = series[observed - 1] / series[observed - 2];
    fit.estimate("growth", factor - 1, Unit.RATE, "from the year before the last to the last");
    return index -> series[index - 1] * factor;
  }

  /** The forecasts go on counting x from the same origin as the fit. */
  private static IntToDoubleFunction leastSquares(
      FitContext context, YearRows years, double[] observed, Fit.Builder fit) {
    Arguments given = context.arguments();
    boolean quadratic = given.text(METHOD).equals(QUADRATIC);
    double first = given.has(ORIGIN) ? years.firstYear() - given.number(ORIGIN) : 1;
    double[] x = IntStream.range(0, observed.length).mapToDouble(index -> first + index).toArray();
    Regression fitted = (quadratic
        ? Regression.withIntercept(observed, x, Arrays.stream(x).map(value -> value * value).toArray())
        : Regression.withIntercept(observed, x)).orElseThrow(() -> new InputException(
            context.data().location(), "least squares needs more years than it has coefficients"));
    double curvature = quadratic ? fitted.coefficient(2) : 0;
    fit.estimate("intercept", fitted.coefficient(0), Unit.NUMBER, "the value at the origin")
        .estimate("slope", fitted.coefficient(1), Unit.NUMBER, "the coefficient of x");
    if (quadratic) {
      fit.estimate("curvature", curvature, Unit.NUMBER, "the coefficient of x²");
    }
    if (Moments.of(observed).variance() > 0) {
      fit.estimate("r_squared", fitted.determination(), Unit.NUMBER, "the share of the variance that is explained");
    }
    return index -> fitted.coefficient(0) + (first + index) * (fitted.coefficient(1) + (first + index) * curvature);
  }
}
