package org.orsastudio.engine.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.api.results.ActionTaken;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.api.results.Volume;
import org.orsastudio.dsl.checked.CheckedScenario;
import org.orsastudio.dsl.checked.Quantity;
import org.orsastudio.engine.Model;
import org.orsastudio.engine.state.FigureTable;
import org.orsastudio.engine.state.Grid;

/** The reported figures of one projection, copied out of its grid. */
public final class ScenarioFigures implements ScenarioResult {

  private final CheckedScenario scenario;
  private final Map<String, double[]> values = new HashMap<>();
  private final Map<String, double[]> drivers = new HashMap<>();
  private final List<List<Volume>> volumes = new ArrayList<>();
  private final List<Map<String, Double>> bonds = new ArrayList<>();
  private final List<ActionTaken> actions;

  public ScenarioFigures(CheckedScenario scenario, Model model, Grid grid, List<ActionTaken> actions) {
    this.scenario = scenario;
    this.actions = actions;
    FigureTable figures = model.figures();
    int horizon = model.horizon();
    List<Quantity> quantities = model.study().quantities();
    IntStream.range(0, quantities.size()).forEach(index -> drivers.put(quantities.get(index).path(),
        IntStream.rangeClosed(0, horizon).mapToDouble(year -> grid.quantity(index, year)).toArray()));
    List<Exposure> exposures = model.books().offers().exposures();
    List<AssetLine> lines =
        model.investments().lines().stream().filter(line -> line.assetClass() == AssetLine.AssetClass.BOND).toList();
    IntStream.rangeClosed(0, horizon).forEach(year -> {
      volumes.add(exposures.stream().map(offer -> new Volume(offer.line().business(), offer.segment(), offer.measure(),
          grid.figure(offer.gross().index(), year), grid.figure(offer.net().index(), year))).toList());
      bonds.add(Collections.unmodifiableMap(lines.stream().collect(Collectors.groupingBy(AssetLine::category,
          TreeMap::new, Collectors.summingDouble(line -> grid.figure(line.value().index(), year))))));
    });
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
    return in(year, values.get(figure));
  }

  @Override
  public OptionalDouble driver(String path, int year) {
    return in(year, drivers.get(path));
  }

  @Override
  public List<Volume> volumes(int year) {
    return volumes.get(year);
  }

  @Override
  public Map<String, Double> bonds(int year) {
    return bonds.get(year);
  }

  private static OptionalDouble in(int year, double @Nullable [] byYear) {
    return byYear != null && Double.isFinite(byYear[year]) ? OptionalDouble.of(byYear[year]) : OptionalDouble.empty();
  }

  @Override
  public List<ActionTaken> actions() {
    return actions;
  }
}
