package org.orsastudio.fitting.kind;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.EstimateTable;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.FitContext;
import org.orsastudio.api.fit.Step;
import org.orsastudio.api.fit.TailParameters;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.fitting.estimate.CurveDynamics;
import org.orsastudio.fitting.estimate.Fitted;
import org.orsastudio.fitting.estimate.QuotedCurve;
import org.orsastudio.fitting.model.Autoregression;
import org.orsastudio.fitting.model.CorrelatedNoise;
import org.orsastudio.fitting.model.NelsonSiegel;
import org.orsastudio.fitting.model.NormalMixture;
import org.orsastudio.fitting.process.NelsonSiegelProcess;
import org.orsastudio.fitting.series.History;
import org.orsastudio.fitting.series.RateReader;
import org.orsastudio.fitting.series.Words;
import org.orsastudio.math.RiskMeasure;

/** What the two dynamic Nelson-Siegel kinds share: the factors' estimates and checks, and the shocks. */
abstract class CurveHistoryKind extends HistoryKind {

  static final Parameter DECAY = Curves.DECAY.orElse(0.7308);

  private static final Parameter COMPOUNDING = Parameter.choice("compounding",
      "Of the zero rates in the table. The shocks are always for annual compounding.", "annual", "continuous")
      .orElse("annual");
  private static final Parameter LATER_YEARS = Parameter.choice("later_years",
      "Whether a simulated path follows the model after its first year, or its own forward rates.", "model", "forwards")
      .orElse("model");

  private final int fewestMaturities;

  CurveHistoryKind(String name, String help, int fewestMaturities, Parameter... own) {
    super(name, help, "change", 12, join(List.of(DECAY, COMPOUNDING, LATER_YEARS), own));
    this.fewestMaturities = fewestMaturities;
  }

  /** Fits the model, and adds what only this kind gives. */
  abstract CurveDynamics fitCurves(List<QuotedCurve> quotes, History history, Arguments arguments, Fit.Builder fit);

  /** The model of Diebold and Li, on a number of first dates. */
  static CurveDynamics withFixedDecay(List<QuotedCurve> quotes, int dates, History history, Arguments arguments) {
    double[] decays = new double[dates];
    Arrays.fill(decays, arguments.number(DECAY));
    return new CurveDynamics(quotes, decays, 1, history.moves(), history.location());
  }

  static RateShocks.Move move(CurveDynamics fitted, double maturity, History history, Arguments arguments) {
    DoubleUnaryOperator annual = arguments.text(COMPOUNDING).equals("annual") ? rate -> rate : Math::expm1;
    RiskMeasure measure = TailParameters.read(arguments);
    NormalMixture law = fitted.model().rateLaw(fitted.today(), maturity, history.spacing().stepsInYear());
    double today = annual.applyAsDouble(fitted.today().rate(maturity));
    return new RateShocks.Move(
        today, annual.applyAsDouble(law.high(measure)) - today, today - annual.applyAsDouble(law.low(measure)));
  }

  @Override
  final History read(FitContext context) {
    return RateReader.curves(context, fewestMaturities);
  }

  @Override
  final void estimate(History history, Arguments arguments, Fit.Builder fit) {
    Location location = history.location();
    List<QuotedCurve> quotes = Curves.quotes(history);
    CurveDynamics fitted = fitCurves(quotes, history, arguments, fit);
    Curves.addFactors(fitted.today(), fit);
    Curves.addError(IntStream.range(0, quotes.size())
        .mapToObj(date -> quotes.get(date).errors(fitted.curves().get(date)))
        .flatMapToDouble(Arrays::stream).toArray(), location, fit);
    RateShocks.add(maturity -> move(fitted, maturity, history, arguments), location, fit);
    Map<String, List<Double>> correlations = new LinkedHashMap<>();
    for (int factor = 0; factor < NelsonSiegel.FACTORS; factor++) {
      addFactor(fitted, factor, history, fit);
      correlations.put(CurveDynamics.FACTOR_NAMES.get(factor), correlations(fitted.model().innovations(), factor));
    }
    fit.table(new EstimateTable("correlations", Unit.NUMBER, CurveDynamics.FACTOR_NAMES, correlations,
        "Between the factors' innovations."));
    new Checks(fit, location, "level's residuals").plots(fitted.factor(0).residuals());
    warnOfMissingMaturities(quotes, history, fit);
    fit.process(new NelsonSiegelProcess(fitted.model(), fitted.today(), history.spacing().stepsInYear(),
        arguments.text(COMPOUNDING).equals("annual"), arguments.text(LATER_YEARS).equals("forwards")));
  }

  private static void addFactor(CurveDynamics fitted, int factor, History history, Fit.Builder fit) {
    String name = CurveDynamics.FACTOR_NAMES.get(factor);
    String beta = "beta" + factor;
    Fitted<Autoregression> own = fitted.factor(factor);
    Step step = history.spacing().step();
    fit.estimatePer(step, beta + "_intercept", own.model().intercept(), Unit.SHARE, "The " + name + "'s intercept.");
    fit.estimatePer(step, beta + "_phi", own.model().phi(), Unit.NUMBER, "The weight of the previous " + name + ".");
    fit.estimatePer(step, beta + "_sigma", own.model().deviation(), Unit.SHARE, "The " + name + "'s volatility.");
    own.cautions().forEach(caution -> fit.warn(history.location(), caution));
    Checks residuals = new Checks(fit, history.location(), name + "'s residuals");
    residuals.normality(own.residuals());
    residuals.independence(own.residuals(), own.model().isRandomWalk() ? 0 : 1);
    new Checks(fit, history.location(), "values of the " + name)
        .stationarity(fitted.levels(factor), 1, "the drift in the shocks depends on the window chosen");
  }

  private static List<Double> correlations(CorrelatedNoise noise, int row) {
    return IntStream.range(0, NelsonSiegel.FACTORS).mapToObj(column ->
        noise.covariance(row, column) / Math.sqrt(noise.covariance(row, row) * noise.covariance(column, column)))
        .toList();
  }

  private static void warnOfMissingMaturities(List<QuotedCurve> quotes, History history, Fit.Builder fit) {
    double longest = quotes.get(quotes.size() - 1).longestMaturity();
    if (longest < RateShocks.LONGEST_MATURITY) {
      fit.warn(history.location(), "the last curve stops at " + Words.number(longest)
          + " years, so the shocks of longer maturities are extrapolated");
    }
    List<String> partial = IntStream.range(0, quotes.size())
        .filter(date -> quotes.get(date).maturities().length < history.columns().size()).mapToObj(history::label)
        .toList();
    if (!partial.isEmpty()) {
      fit.warn(history.location(), "some maturities are blank at " + Words.count(partial.size(), "date")
          + "; each is fitted to the rates it has, which adds noise to the factors: " + Words.list(partial));
    }
  }
}
