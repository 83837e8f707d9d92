package org.orsastudio.fitting.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.orsastudio.diagnostics.Diagnostics;

/**
 * The root mean square errors of forecasts of the quoted rates, made from dates in the second half of a history with
 * models that saw nothing later.
 *
 * @param noChange the error of the benchmark that the fitted curve stays as it is
 */
public record Backtest(double fixedDecay, double markovDecay, double noChange) {

  private static final int FEWEST_MOVES = 12;
  private static final int FEWEST_FORECASTS = 3;
  private static final int MOST_ORIGINS = 36;

  /**
   * By horizon in steps, for the horizons that the history is long enough to test.
   *
   * @param fixed the model with a fixed decay, fitted to a number of first dates
   * @param markov likewise
   */
  public static Map<Integer, Backtest> run(List<QuotedCurve> quotes, int[] moves, Set<Integer> horizons,
      IntFunction<CurveDynamics> fixed, IntFunction<CurveDynamics> markov) {
    Map<Integer, List<Backtest>> forecasts = new TreeMap<>();
    int first = Math.max(FEWEST_MOVES, moves.length / 2) - 1;
    int stride = 1 + (moves.length - first) / MOST_ORIGINS;
    for (int move = first; move + 1 < moves.length; move += stride) {
      int origin = moves[move];
      // A stretch too quiet to fit gives no forecast from either model.
      Optional<List<CurveDynamics>> models =
          new Diagnostics().attempt(() -> List.of(fixed.apply(origin + 1), markov.apply(origin + 1)));
      for (int steps : horizons) {
        if (models.isPresent() && move + steps < moves.length && moves[move + steps] == origin + steps) {
          QuotedCurve outcome = quotes.get(origin + steps);
          forecasts.computeIfAbsent(steps, horizon -> new ArrayList<>()).add(new Backtest(
              error(models.get().get(0), steps, outcome), error(models.get().get(1), steps, outcome),
              error(models.get().get(0), 0, outcome)));
        }
      }
    }
    Map<Integer, Backtest> results = new TreeMap<>();
    forecasts.forEach((steps, made) -> {
      if (made.size() >= FEWEST_FORECASTS) {
        results.put(steps, new Backtest(
            pooled(made, Backtest::fixedDecay), pooled(made, Backtest::markovDecay), pooled(made, Backtest::noChange)));
      }
    });
    return results;
  }

  private static double error(CurveDynamics fitted, int steps, QuotedCurve outcome) {
    double[] errors = outcome.errors(maturity -> fitted.model().rateLaw(fitted.today(), maturity, steps).mean());
    return Math.sqrt(StatUtils.sumSq(errors) / errors.length);
  }

  private static double pooled(List<Backtest> forecasts, ToDoubleFunction<Backtest> error) {
    return Math.sqrt(StatUtils.sumSq(forecasts.stream().mapToDouble(error).toArray()) / forecasts.size());
  }
}
