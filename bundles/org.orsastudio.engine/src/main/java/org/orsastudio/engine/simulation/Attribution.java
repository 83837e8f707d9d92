package org.orsastudio.engine.simulation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.api.Figure;
import org.orsastudio.api.results.Estimated;
import org.orsastudio.api.results.SimulationResult;
import org.orsastudio.engine.Model;
import org.orsastudio.engine.Projection;
import org.orsastudio.engine.state.Departures;
import org.orsastudio.math.Sample;

/**
 * Shares out a figure's departure from plan on some paths, by projecting each again with one risk at a time. Where the
 * effects add up, their means over a tail are the Euler contributions to the tail's mean loss.
 */
final class Attribution {

  /** Enough for the shares to settle; more paths are thinned out evenly. */
  private static final int MOST_PATHS = 250;

  private Attribution() {
  }

  /** The most harmful risk first, then the rest, then what they leave unexplained. */
  static List<SimulationResult.Contribution> of(
      Simulation simulation, String figure, int[] tail, IntUnaryOperator year) {
    int count = Math.min(MOST_PATHS, tail.length);
    if (count == 0) {
      return List.of();
    }
    Model model = simulation.plan().model();
    List<SimulationPlan.Risk> risks = simulation.plan().risks();
    Figure handle = model.figures().get(figure);
    Projection central = Projection.forPaths(model, model.central()).run(Departures.NONE, model.horizon());
    double[][] effects = new double[risks.size() + 1][count];
    simulation.runner().run("Explaining the worst paths", model.central(), count, (worker, index) -> {
      int item = tail[(int) ((index + 0.5) * tail.length / count)];
      int observed = year.applyAsInt(item);
      double planned = central.value(handle, observed);
      double unexplained = simulation.value(figure, observed, item) - planned;
      for (int risk = 0; risk < risks.size(); risk++) {
        effects[risk][index] = worker.project(item + 1, risk, observed).value(handle, observed) - planned;
        unexplained -= effects[risk][index];
      }
      effects[risks.size()][index] = unexplained;
    });
    if (!Arrays.stream(effects[risks.size()]).allMatch(Double::isFinite)) {
      return List.of();
    }
    String rest = SimulationResult.Contribution.INTERACTION;
    return Stream.concat(
        IntStream.range(0, risks.size())
            .mapToObj(risk -> contribution(risks.get(risk).name(), risks.get(risk).title(), effects[risk]))
            .sorted(Comparator.comparingDouble(contribution -> contribution.effect().value())),
        Stream.of(contribution(rest, rest, effects[risks.size()]))).toList();
  }

  private static SimulationResult.Contribution contribution(String name, String title, double[] effects) {
    Sample sample = Sample.of(effects);
    return new SimulationResult.Contribution(name, title, new Estimated(sample.mean(), sample.meanError()));
  }
}
