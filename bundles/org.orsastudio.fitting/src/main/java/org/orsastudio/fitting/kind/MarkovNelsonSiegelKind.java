package org.orsastudio.fitting.kind;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.EstimateTable;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.fitting.estimate.Backtest;
import org.orsastudio.fitting.estimate.CurveDynamics;
import org.orsastudio.fitting.estimate.QuotedCurve;
import org.orsastudio.fitting.series.History;
import org.orsastudio.fitting.series.Words;
import org.osgi.service.component.annotations.Component;

/** {@code fit markov_nelson_siegel}. Its parameter {@code decay} is that of the model it is compared with. */
@Component(service = ModelKind.class)
public final class MarkovNelsonSiegelKind extends CurveHistoryKind {

  private static final Parameter STATES = Parameter.constant("states", Unit.COUNT,
      "The number of values that the decay may take.").in(Range.between(2, 10)).with(Parameter.Trait.WHOLE).orElse(3);
  /** A range of outcomes that differs from the fixed decay's by more than this factor is reported. */
  private static final double NOTABLE_RATIO = 1.25;

  public MarkovNelsonSiegelKind() {
    super("markov_nelson_siegel", "As diebold_li, with a decay that follows a Markov chain, and a back-test of both.",
        5, STATES);
  }

  @Override
  CurveDynamics fitCurves(List<QuotedCurve> quotes, History history, Arguments arguments, Fit.Builder fit) {
    double[] decays = quotes.stream().mapToDouble(curve -> curve.fit().decay()).toArray();
    int groups = (int) arguments.number(STATES);
    IntFunction<CurveDynamics> markov =
        dates -> new CurveDynamics(quotes, Arrays.copyOf(decays, dates), groups, history.moves(), history.location());
    IntFunction<CurveDynamics> fixed = dates -> withFixedDecay(quotes, dates, history, arguments);
    CurveDynamics fitted = markov.apply(quotes.size());
    addChain(fitted, groups, history, fit);
    addBacktest(quotes, fixed, markov, history, fit);
    compareRanges(fitted, fixed.apply(quotes.size()), history, arguments, fit);
    return fitted;
  }

  private static void addChain(CurveDynamics fitted, int groups, History history, Fit.Builder fit) {
    List<Double> decays = fitted.model().decays();
    fit.table(Tables.numbered("decays", Unit.FREQUENCY, List.of("decay"), decays.size(),
        state -> List.of(decays.get(state - 1)), "The decay of each state, per year."));
    fit.table(Tables.numbered("transitions", Unit.SHARE,
        IntStream.rangeClosed(1, decays.size()).mapToObj(state -> "to_" + state).toList(), decays.size(),
        state -> Arrays.stream(fitted.model().chain().probabilities(state - 1, 1)).boxed().toList(),
        "The probability of each next state, in one step of the data."));
    if (decays.size() < groups) {
      fit.warn(history.location(), "many dates have the same decay, so there are " + decays.size() + " states and not "
          + groups);
    }
    fitted.markovProperty().ifPresentOrElse(
        outcome -> new Checks(fit, history.location(), "decays").judge(Map.of("Markov order", outcome),
            "follow a Markov chain", "depend on more than the last one", "the chain misstates how long a state lasts"),
        () -> fit.warn(history.location(), "the decay changes state too seldom to test the Markov property"));
  }

  private static void addBacktest(List<QuotedCurve> quotes, IntFunction<CurveDynamics> fixed,
      IntFunction<CurveDynamics> markov, History history, Fit.Builder fit) {
    int year = history.spacing().stepsInYear();
    Map<Integer, Backtest> results =
        Backtest.run(quotes, history.moves(), new TreeSet<>(List.of(1, (year + 1) / 2, year)), fixed, markov);
    if (results.isEmpty()) {
      fit.warn(history.location(), "the history is too short for a back-test");
      return;
    }
    Map<String, List<Double>> rows = new LinkedHashMap<>();
    results.forEach((steps, errors) ->
        rows.put(steps.toString(), List.of(errors.fixedDecay(), errors.markovDecay(), errors.noChange())));
    fit.table(new EstimateTable("backtest", Unit.SHARE, List.of("fixed_decay", "markov_decay", "no_change"), rows,
        "The root mean square error of forecasts of the quoted rates, by the number of steps ahead."));
    Map.Entry<Integer, Backtest> longest = new TreeMap<>(results).lastEntry();
    if (longest.getValue().markovDecay() > longest.getValue().fixedDecay()) {
      fit.warn(history.location(), "diebold_li forecast better " + Words.count(longest.getKey(), "step") + " ahead: its"
          + " error is " + Words.percent(longest.getValue().fixedDecay()) + " against "
          + Words.percent(longest.getValue().markovDecay()));
    }
  }

  /** A change of decay moves the factors without moving the curve, which the model then takes for risk. */
  private static void compareRanges(
      CurveDynamics markov, CurveDynamics fixed, History history, Arguments arguments, Fit.Builder fit) {
    double[] ratios = IntStream.rangeClosed(1, RateShocks.LONGEST_MATURITY).mapToDouble(maturity -> {
      RateShocks.Move own = move(markov, maturity, history, arguments);
      RateShocks.Move other = move(fixed, maturity, history, arguments);
      return (own.up() + own.down()) / (other.up() + other.down());
    }).toArray();
    if (StatUtils.max(ratios) > NOTABLE_RATIO || StatUtils.min(ratios) < 1 / NOTABLE_RATIO) {
      fit.warn(history.location(), "the range of rates after a year is " + Words.number(StatUtils.min(ratios)) + " to "
          + Words.number(StatUtils.max(ratios)) + " times that of diebold_li, depending on the maturity: the factors"
          + " jump to offset each change of decay, and this model counts those jumps as risk");
    }
  }
}
