package org.orsastudio.fitting.kind;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.EstimateTable;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.FitContext;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.fitting.estimate.GbmEstimator;
import org.orsastudio.fitting.estimate.MarketModelEstimator;
import org.orsastudio.fitting.model.MarketModel;
import org.orsastudio.fitting.process.PortfolioProcess;
import org.orsastudio.fitting.series.Columns;
import org.orsastudio.fitting.series.History;
import org.orsastudio.fitting.series.PriceReader;
import org.orsastudio.fitting.series.SeriesParameters;
import org.orsastudio.statistics.Moments;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Table;
import org.osgi.service.component.annotations.Component;

/** {@code fit capm}. It has no likelihood, as one of several prices would not compare with the other kinds'. */
@Component(service = ModelKind.class)
public final class CapmKind extends HistoryKind {

  private static final Parameter MARKET = Parameter.text("market",
      "The header of the market's column, if it is not market or index. Every other column is a share.").optional();
  private static final Parameter WEIGHTS = Parameter.table("weights",
      "The portfolio, in the columns share and weight. Without it, the shares weigh the same.").optional();
  private static final Parameter RESAMPLES = Parameter.constant("resamples", Unit.COUNT,
      "The number of times that the dates are resampled and the model refitted. The paths are shared among them.")
      .in(Range.between(20, 1000)).with(Parameter.Trait.WHOLE).orElse(250);

  public CapmKind() {
    super("capm", "A portfolio of shares against its market, with the uncertainty of the estimates bootstrapped.",
        "return", 20, List.of(MARKET, WEIGHTS, SeriesParameters.VALUES, RESAMPLES, Simulation.PATHS, Simulation.SEED));
  }

  /** The market comes first. */
  @Override
  History read(FitContext context) {
    Table table = context.data();
    Column market = context.arguments().has(MARKET)
        ? Columns.named(table, context.arguments().text(MARKET), context.arguments().location(MARKET))
        : table.optionalColumn("market", "index", "marché", "indice").orElseThrow(() -> new InputException(
            table.location(), "no column 'market'; set market to the header of the index"));
    List<Column> columns = Stream.concat(Stream.of(market), Columns.values(table).stream()).distinct().toList();
    if (columns.size() < 2) {
      throw new InputException(table.location(), "no column of a share's prices beside the market's");
    }
    return PriceReader.read(context, columns);
  }

  @Override
  void estimate(History history, Arguments arguments, Fit.Builder fit) {
    List<Column> shares = history.columns().subList(1, history.columns().size());
    IntStream.rangeClosed(0, shares.size()).forEach(history::requireVariation);
    double[] weights = weights(shares, history, arguments, fit);
    double[][] returns = IntStream.rangeClosed(1, shares.size()).mapToObj(history::changes).toArray(double[][]::new);
    MarketModelEstimator estimator = new MarketModelEstimator(history.changes(0), returns, history.spacing().years());
    MarketModel model = estimator.fit();
    double[] betas = model.shares().stream().mapToDouble(MarketModel.Share::beta).toArray();
    double[] alphas = model.shares().stream().mapToDouble(MarketModel.Share::alpha).toArray();
    fit.estimate("alpha", MathArrays.linearCombination(weights, alphas), Unit.RATE,
        "The weighted mean of the shares' log returns that the market does not explain.");
    fit.estimate("beta", MathArrays.linearCombination(weights, betas), Unit.NUMBER, "The portfolio's beta.");
    fit.estimate("market_mu", model.market().mu(), Unit.RATE, "The growth of the market's expected price.");
    fit.estimate("market_sigma", model.market().sigma(), Unit.RATE, "The market's yearly volatility.");
    Map<String, List<Double>> rows = new LinkedHashMap<>();
    for (int share = 0; share < shares.size(); share++) {
      rows.put(shares.get(share).header(), List.of(weights[share], alphas[share], betas[share],
          Math.sqrt(model.yearlyResiduals().covariance(share, share))));
    }
    fit.table(new EstimateTable("shares", Unit.NUMBER, List.of("weight", "alpha", "beta", "residual_sigma"), rows,
        "Each share's weight, yearly alpha, beta and yearly residual volatility."));
    int resamples = (int) arguments.number(RESAMPLES);
    EquityShock.simulated(simulate(estimator, weights, resamples, arguments), resamples, history, arguments, fit);

    fit.process(new PortfolioProcess(model, weights));
    double[] portfolio = new Array2DRowRealMatrix(returns).preMultiply(weights);
    if (Moments.of(portfolio).variance() > 0) {
      Checks checks = new Checks(fit, history.location(), "portfolio's returns");
      checks.stationaryReturns(portfolio);
      checks.residuals(GbmEstimator.fit(portfolio, history.spacing().years()), 0);
    }
  }

  private static double[] weights(List<Column> shares, History history, Arguments arguments, Fit.Builder fit) {
    if (arguments.has(WEIGHTS)) {
      return Weights.read(arguments.table(WEIGHTS), shares);
    }
    if (shares.size() > 1) {
      fit.warn(history.location(), "no weights are given, so the " + shares.size() + " shares weigh the same");
    }
    return shares.stream().mapToDouble(share -> 1.0 / shares.size()).toArray();
  }

  /** The log returns of the portfolio, bought today and held for a year. */
  private static double[] simulate(
      MarketModelEstimator estimator, double[] weights, int resamples, Arguments arguments) {
    UniformRandomProvider random = Simulation.random(arguments);
    NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    double[] logReturns = new double[Simulation.paths(arguments)];
    double[] normals = new double[weights.length];
    int path = 0;
    for (int resample = 0; resample < resamples; resample++) {
      MarketModel model = estimator.resample(random);
      while (path < logReturns.length && Simulation.group(path, logReturns.length, resamples) == resample) {
        Arrays.setAll(normals, share -> normal.sample());
        double[] returns = model.logReturns(1, normal.sample(), normals);
        double value = 0;
        for (int share = 0; share < weights.length; share++) {
          value += weights[share] * Math.exp(returns[share]);
        }
        logReturns[path++] = Math.log(value);
      }
    }
    return logReturns;
  }
}
