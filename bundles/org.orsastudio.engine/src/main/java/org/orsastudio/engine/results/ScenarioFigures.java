package org.orsastudio.engine.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.api.results.ActionTaken;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.dsl.checked.CheckedScenario;
import org.orsastudio.engine.state.FigureTable;
import org.orsastudio.engine.state.Grid;

/** The reported figures of one projection, copied out of its grid. */
public final class ScenarioFigures implements ScenarioResult {

  private final CheckedScenario scenario;
  private final Map<String, double[]> values = new HashMap<>();
  private final List<ActionTaken> actions;

  public ScenarioFigures(
      CheckedScenario scenario, FigureTable figures, Grid grid, int horizon, List<ActionTaken> actions) {
    this.scenario = scenario;
    this.actions = actions;
    for (FigureDefinition definition : figures.definitions()) {
      int index = figures.get(definition.name()).index();
      // Adding 0 turns -0.0 into 0.0.
      values.put(definition.name(),
          IntStream.rangeClosed(0, horizon).mapToDouble(year -> grid.figure(index, year) + 0.0).toArray());
    }
  }

  @Override
  public String name() {
    return scenario.name();
  }

  @Override
  public Optional<String> title() {
    return scenario.title();
  }

  @Override
  public Optional<String> category() {
    return scenario.category();
  }

  @Override
  public Optional<String> source() {
    return scenario.source();
  }

  @Override
  public List<String> stresses() {
    return Stream.of(scenario.rulesDate().stream().map(date -> "regime at " + date),
        scenario.path().stream().mapToObj(path -> "path " + path),
        scenario.shocks().stream().map(shock -> shock.effect().text())).flatMap(lines -> lines).toList();
  }

  @Override
  public OptionalDouble value(String figure, int year) {
    double[] byYear = values.get(figure);
    return byYear != null && Double.isFinite(byYear[year]) ? OptionalDouble.of(byYear[year]) : OptionalDouble.empty();
  }

  @Override
  public List<ActionTaken> actions() {
    return actions;
  }
}
