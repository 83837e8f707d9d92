package org.orsastudio.engine.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.orsastudio.api.Figure;
import org.orsastudio.api.results.AppetiteResult;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.dsl.builtin.CompanyParameters;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.CheckedRegime;
import org.orsastudio.dsl.checked.CheckedScenario;
import org.orsastudio.dsl.checked.CheckedStatement;
import org.orsastudio.dsl.checked.Effect;
import org.orsastudio.dsl.checked.Yearly;
import org.orsastudio.engine.Model;
import org.orsastudio.engine.Projection;
import org.orsastudio.engine.state.Departures;

/**
 * Finds by bisection the least opening capital with which the appetite's lower bounds hold, on the same paths.
 *
 * <p>More capital is taken never to harm a path. A path that holds with some amount is therefore not projected again
 * for a larger one, nor one that fails for a smaller, and the search costs under two more simulations.
 */
final class LeastCapital {

  /** Of the opening SCR. */
  private static final double PRECISION = 1e-5;
  /** Times the opening assets: beyond it, capital is not what the appetite lacks. */
  private static final double MOST_ADDED = 20;
  private static final int PILOT_PATHS = 300;

  private final Model model;
  private final Optional<Simulation> simulation;
  private final List<CheckedStatement> certain;
  private final List<CheckedStatement> probable;
  /** By statement and path: the least change known to be enough, and the largest known not to be. */
  private final double[][] enough;
  private final double[][] tooLittle;

  LeastCapital(Model model, Optional<Simulation> simulation) {
    this.model = model;
    this.simulation = simulation;
    List<CheckedStatement> floors = model.study().explorations().appetite().stream().filter(CheckedStatement::isFloor)
        .toList();
    certain = floors.stream().filter(statement -> statement.probability().isEmpty()).toList();
    probable = floors.stream().filter(statement -> statement.probability().isPresent()).toList();
    enough = new double[probable.size()][simulation.map(Simulation::paths).orElse(0)];
    tooLittle = new double[probable.size()][simulation.map(Simulation::paths).orElse(0)];
    for (int statement = 0; statement < probable.size(); statement++) {
      Arrays.fill(enough[statement], Double.POSITIVE_INFINITY);
      Arrays.fill(tooLittle[statement], Double.NEGATIVE_INFINITY);
    }
    simulation.ifPresent(paths -> IntStream.range(0, paths.paths())
        .forEach(item -> record(item, 0, figure -> year -> paths.value(figure, year, item))));
  }

  Optional<AppetiteResult.LeastCapital> find(ScenarioResult central) {
    double assets = central.value("assets", 0).orElseThrow();
    double scale = central.value(CheckedRegime.SCR, 0).orElse(0);
    if (scale <= 0 || (certain.isEmpty() && probable.isEmpty())) {
      return Optional.empty();
    }
    int paths = simulation.map(Simulation::paths).orElse(0);
    OptionalDouble least;
    if (holds(0, paths)) {
      // A search on a few paths tells the full one where to start: just short, so its first trial settles most paths.
      OptionalDouble rough = search(Math.min(paths, Math.max(PILOT_PATHS, paths / 50)), 0, scale / 4, scale, assets);
      least = search(paths, rough.orElse(0) - scale / 8, scale / 8, scale, assets);
    } else {
      // Going up from here, only the paths that breach are projected again.
      least = search(paths, 0, scale / 4, scale, assets);
    }
    if (least.isEmpty()) {
      return Optional.empty();
    }
    Projection opening = Projection.forPaths(model, with(least.getAsDouble())).run(Departures.NONE, 0);
    return Optional.of(
        new AppetiteResult.LeastCapital(opening.value(StandardFigure.OWN_FUNDS.figure(), 0), least.getAsDouble()));
  }

  /** On the first so many paths: steps out from a start until the verdict turns, then bisects. */
  private OptionalDouble search(int paths, double start, double firstStep, double scale, double assets) {
    boolean holdsAtStart = holds(start, paths);
    double step = holdsAtStart ? -firstStep : firstStep;
    double near = start;
    while (holds(near + step, paths) == holdsAtStart) {
      near += step;
      step *= 2;
      if (near > MOST_ADDED * assets || near < -assets) {
        return OptionalDouble.empty();
      }
    }
    double low = Math.min(near, near + step);
    double high = Math.max(near, near + step);
    while (high - low > PRECISION * scale) {
      double middle = (low + high) / 2;
      if (holds(middle, paths)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return OptionalDouble.of(high);
  }

  private CheckedScenario with(double change) {
    CheckedComponent company = model.study().insurer().company();
    Effect effect = new Effect(
        company.driver(CompanyParameters.OPENING_CAPITAL).index(), Effect.Operation.ADD, "", company.location());
    return model.central()
        .plus(List.of(new CheckedScenario.Shock(effect, 0, 0, new Yearly(model.horizon(), year -> change))));
  }

  private boolean holds(double change, int count) {
    CheckedScenario scenario = with(change);
    Projection central = Projection.forPaths(model, scenario).run(Departures.NONE, model.horizon());
    if (certain.stream()
        .anyMatch(statement -> Appetite.isBreached(statement, figures(central).apply(statement.figure())))) {
      return false;
    }
    if (probable.isEmpty()) {
      return true;
    }
    Simulation paths = simulation.orElseThrow();
    int[] unknown = IntStream.range(0, count).filter(item -> IntStream.range(0, probable.size())
        .anyMatch(statement -> change < enough[statement][item] && change > tooLittle[statement][item])).toArray();
    paths.runner().run("Seeking the least capital", scenario, unknown.length, (worker, index) ->
        record(unknown[index], change,
            figures(worker.project(unknown[index] + 1, PathDraws.ALL_RISKS, model.horizon()))));
    return IntStream.range(0, probable.size()).allMatch(statement ->
        Arrays.stream(enough[statement], 0, count).filter(least -> least > change).count()
            <= Appetite.breachesAllowed(probable.get(statement), count));
  }

  private Function<String, IntToDoubleFunction> figures(Projection projection) {
    return name -> {
      Figure figure = model.figures().get(name);
      return year -> projection.value(figure, year);
    };
  }

  private void record(int item, double change, Function<String, IntToDoubleFunction> figures) {
    for (int index = 0; index < probable.size(); index++) {
      CheckedStatement statement = probable.get(index);
      if (Appetite.isBreached(statement, figures.apply(statement.figure()))) {
        tooLittle[index][item] = Math.max(tooLittle[index][item], change);
      } else {
        enough[index][item] = Math.min(enough[index][item], change);
      }
    }
  }
}
