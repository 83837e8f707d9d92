package org.orsastudio.fitting.kind;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.FitContext;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.api.fit.Step;
import org.orsastudio.api.fit.TailParameters;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.fitting.series.Cells;
import org.orsastudio.fitting.series.History;
import org.orsastudio.fitting.series.PriceReader;
import org.orsastudio.fitting.series.SeriesParameters;
import org.orsastudio.math.RiskMeasure;
import org.orsastudio.math.Sample;
import org.orsastudio.statistics.Moments;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;
import org.osgi.service.component.annotations.Component;

/** {@code fit losses}. */
@Component(service = ModelKind.class)
public final class LossesKind extends DeclaredKind implements ModelKind {

  private static final Parameter VALUES = Parameter.choice("values",
      "What the numbers are, if the header does not say.",
      "losses", "prices", "log_returns", "simple_returns").optional();
  private static final Parameter LAW = Parameter.choice("law",
      "The law that is fitted and simulated. For prices and returns, lognormal is that of the price.",
      "normal", "lognormal").orElse("normal");
  private static final int FEWEST = 5;
  /** With fewer observations beyond the level, one of them more or less changes the result. */
  private static final int ADVISED_IN_TAIL = 10;

  public LossesKind() {
    super("losses", "Value at risk, tail value at risk and mean excess of a sample of losses or returns.",
        join(SeriesParameters.COMMON, SeriesParameters.COLUMN, VALUES, LAW, TailParameters.MEASURE,
            TailParameters.LEVEL, Simulation.PATHS, Simulation.SEED));
  }

  /** Where the estimates go: a fall in price holds for one step only. */
  private record Results(Fit.Builder fit, Location location, Unit unit, Optional<Step> step) {

    void add(String name, double value, String help) {
      step.ifPresentOrElse(per -> fit.estimatePer(per, name, value, unit, help),
          () -> fit.estimate(name, value, unit, help));
    }
  }

  @Override
  public Fit fit(FitContext context) {
    Table table = context.data();
    Optional<String> values = SeriesParameters.written(context.arguments(), VALUES);
    Optional<Column> named = table.optionalColumn("loss", "losses", "perte", "pertes");
    Column column = named.filter(usual -> !context.arguments().has(SeriesParameters.COLUMN))
        .orElseGet(() -> PriceReader.column(context));
    if (values.map("losses"::equals).orElse(named.equals(Optional.of(column)))) {
      return ofLosses(context, column);
    }
    if (values.isEmpty() && !PriceReader.isKnownHeader(table, column)) {
      throw new InputException(column.location(), column + " does not say what it holds; set values to "
          + String.join(", ", VALUES.choices()));
    }
    return ofReturns(context, PriceReader.read(context, List.of(column)));
  }

  private static Fit ofLosses(FitContext context, Column column) {
    Arguments arguments = context.arguments();
    for (Parameter unused : List.of(
        SeriesParameters.SAMPLE, SeriesParameters.START, SeriesParameters.END, SeriesParameters.STEP)) {
      if (arguments.isWritten(unused)) {
        throw new InputException(arguments.location(unused), unused.name() + " serves only for prices and returns");
      }
    }
    List<Row> rows = context.data().rows();
    long percentages = rows.stream().filter(row -> row.isPercentage(column)).count();
    boolean quoted = arguments.has(SeriesParameters.QUOTED);
    if (percentages > 0 && percentages < rows.size() && !quoted) {
      throw new InputException(column.location(), column + " mixes percentages and bare numbers; write them one way");
    }
    ToDoubleBiFunction<Row, Column> numbers = Cells.numbers(arguments);
    double[] losses = rows.stream().mapToDouble(row -> numbers.applyAsDouble(row, column)).toArray();
    if (losses.length < FEWEST || StatUtils.min(losses) == StatUtils.max(losses)) {
      throw new InputException(column.location(), losses.length < FEWEST
          ? "the sample is too short: a risk measure needs at least " + FEWEST + " losses"
          : column + " is constant, so it shows no risk to estimate");
    }
    if (isLognormal(arguments) && StatUtils.min(losses) <= 0) {
      throw new InputException(arguments.location(LAW), "a lognormal law needs every loss to be above zero");
    }
    Results results = new Results(Fit.to(losses.length + " losses"), column.location(),
        percentages > 0 || quoted ? Unit.SHARE : Unit.MONEY, Optional.empty());
    addMeasures(losses, arguments, results);
    addSimulated(isLognormal(arguments) ? Arrays.stream(losses).map(Math::log).toArray() : losses,
        isLognormal(arguments) ? Math::exp : loss -> loss, arguments, results);
    return results.fit.build();
  }

  private static Fit ofReturns(FitContext context, History history) {
    Arguments arguments = context.arguments();
    history.requireMoves(FEWEST, "return");
    history.requireVariation(0);
    Fit.Builder fit = Fit.to(history.describe("return"));
    history.warnings().forEach(warning -> fit.warn(warning.location(), warning.message()));
    Results results = new Results(fit, history.location(), Unit.SHARE, Optional.of(history.spacing().step()));
    double[] returns = history.changes(0);
    DoubleUnaryOperator fall = logReturn -> -Math.expm1(logReturn);
    double[] falls = Arrays.stream(returns).map(fall).toArray();
    addMeasures(falls, arguments, results);
    addSimulated(isLognormal(arguments) ? returns : falls, isLognormal(arguments) ? fall : loss -> loss, arguments,
        results);
    // A year is a run of returns drawn from the history with replacement.
    UniformRandomProvider random = Simulation.random(arguments);
    double[] years = new double[Simulation.paths(arguments)];
    int steps = history.spacing().stepsInYear();
    for (int path = 0; path < years.length; path++) {
      for (int step = 0; step < steps; step++) {
        years[path] += returns[random.nextInt(returns.length)];
      }
    }
    EquityShock.simulated(years, years.length, history, arguments, fit);
    new Checks(fit, history.location(), "returns").independence(returns, 0);
    return fit.build();
  }

  private static void addMeasures(double[] losses, Arguments arguments, Results results) {
    double level = arguments.number(TailParameters.LEVEL);
    Sample sample = Sample.of(losses);
    results.add("mean", sample.mean(), "The mean loss.");
    results.add("deviation", sample.standardDeviation(), "The standard deviation of the losses.");
    results.add("var", sample.quantile(level), "The historical value at risk.");
    results.add("tvar", sample.tailValueAtRisk(level), "The historical tail value at risk.");
    results.add("mean_excess", sample.meanExcess(level), "The historical tvar less var.");
    for (boolean tail : List.of(false, true)) {
      results.add(word(tail) + "_normal",
          sample.mean() + sample.standardDeviation() * new RiskMeasure(tail, level).ofStandardNormal(),
          "The " + word(tail) + " of a normal law with that mean and deviation.");
    }
    long needed = (long) Math.ceil(1 / (1 - level) - 1e-6);
    if (losses.length < ADVISED_IN_TAIL * needed) {
      results.fit.warn(results.location, losses.length + " observations are too few for a level of "
          + Unit.SHARE.format(level) + (losses.length < needed
              ? ": the historical var and tvar are just the worst one, and understate the risk"
              : ": the historical figures rest on the worst " + (losses.length / needed + 1))
          + "; " + ADVISED_IN_TAIL * needed + " are advised");
    }
  }

  /** Simulates the normal law of some values, each of which gives a loss. */
  private static void addSimulated(double[] values, DoubleUnaryOperator loss, Arguments arguments, Results results) {
    Moments moments = Moments.of(values);
    double[] losses = ZigguratSampler.NormalizedGaussian.of(Simulation.random(arguments))
        .samples(Simulation.paths(arguments)).map(normal -> moments.mean() + moments.sampleDeviation() * normal)
        .map(loss).toArray();
    Sample sample = Sample.of(losses);
    for (boolean tail : List.of(false, true)) {
      RiskMeasure measure = new RiskMeasure(tail, arguments.number(TailParameters.LEVEL));
      results.add(word(tail) + "_simulated", measure.of(sample), "The " + word(tail) + " of draws from the law.");
      results.add(word(tail) + "_simulated_error", Simulation.error(losses, sample, measure, losses.length),
          "Its Monte Carlo error.");
    }
    Checks checks = new Checks(results.fit, results.location, isLognormal(arguments) ? "logarithms" : "losses");
    checks.normality(values);
    checks.plots(moments.standardised());
  }

  private static String word(boolean tail) {
    return tail ? "tvar" : "var";
  }

  private static boolean isLognormal(Arguments arguments) {
    return arguments.text(LAW).equals("lognormal");
  }
}
