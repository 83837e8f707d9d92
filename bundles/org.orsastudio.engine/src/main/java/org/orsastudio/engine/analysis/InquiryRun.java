package org.orsastudio.engine.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.analysis.AnalysisRun;
import org.orsastudio.api.analysis.AnalysisWorkings;
import org.orsastudio.api.analysis.Capital;
import org.orsastudio.api.analysis.Change;
import org.orsastudio.api.analysis.Reaction;
import org.orsastudio.api.analysis.Trial;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.FindingTable;
import org.orsastudio.api.results.Results;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.CheckedScenario;
import org.orsastudio.dsl.checked.Effect;
import org.orsastudio.dsl.checked.Term;
import org.orsastudio.dsl.checked.Yearly;
import org.orsastudio.engine.Model;
import org.orsastudio.engine.ProjectedTrial;
import org.orsastudio.engine.Projection;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.engine.simulation.ChosenPaths;
import org.orsastudio.engine.simulation.SimulationPlan;
import org.orsastudio.engine.state.Departures;
import org.orsastudio.engine.state.DriverPath;
import org.orsastudio.engine.state.Grid;

/** What one {@code analysis} block can do while it runs. */
record InquiryRun(
    Model model, CheckedComponent settings, Optional<SimulationPlan> simulation, RunOptions options,
    InquiryFindings findings, Diagnostics diagnostics) implements AnalysisRun {

  private record DriversAlone(Grid grid) implements Trial, Term.Frame {

    @Override
    public double get(Driver driver, int year) {
      return quantity(driver.index(), year);
    }

    @Override
    public double get(Figure figure, int year) {
      return Double.NaN;
    }

    @Override
    public double quantity(int index, int year) {
      return grid.quantity(index, year);
    }

    @Override
    public double figure(int index, int year) {
      return Double.NaN;
    }

    @Override
    public double result(int segment) {
      return Double.NaN;
    }

    @Override
    public Capital capital() {
      throw new IllegalStateException("nothing was projected, so there is no capital");
    }
  }

  @Override
  public Trial project(String scenario, List<Change> changes, int lastYear) {
    options.progress().report(RunOptions.Progress.ANALYSING, 0, 0);
    CheckedScenario changed = changed(scenario, changes);
    return new ProjectedTrial(model, changed, Projection.inFull(model, changed).run(departures(changed), lastYear));
  }

  @Override
  public Trial drivers(String scenario, List<Change> changes) {
    CheckedScenario changed = changed(scenario, changes);
    Grid grid = new Grid(model.horizon(), model.study().quantities().size(), 0);
    DriverPath drivers = new DriverPath(model.study(), changed, grid);
    drivers.restart(departures(changed));
    IntStream.rangeClosed(0, model.horizon()).forEach(drivers::evaluate);
    return new DriversAlone(grid);
  }

  @Override
  public Reaction reaction(Figure figure, int year, DoubleFunction<List<Change>> move) {
    return new MovedFigure(amount -> project(Results.CENTRAL, move.apply(amount), year).get(figure, year));
  }

  @Override
  public int paths() {
    return simulation.map(plan -> plan.paths(options)).orElse(0);
  }

  @Override
  public void simulate(List<Change> changes, int[] paths, int lastYear, PathReader reader) {
    CheckedScenario changed = changed(Results.CENTRAL, changes);
    ChosenPaths.project(simulation.orElseThrow(() -> new IllegalStateException("the study has no simulation")),
        options, settings.title(), changed, paths, lastYear,
        (projection, index) -> reader.read(index, new ProjectedTrial(model, changed, projection)));
  }

  private Departures departures(CheckedScenario scenario) {
    return scenario.path().isEmpty()
        ? Departures.NONE : simulation.orElseThrow().replay(scenario.path().getAsInt(), options);
  }

  private CheckedScenario changed(String name, List<Change> changes) {
    return scenario(name).plus(changes.stream().map(change -> new CheckedScenario.Shock(
        new Effect(change.driver().index(), Effect.Operation.valueOf(change.operation().name()), "",
            settings.location()),
        change.firstYear(), change.lastYear(), new Yearly(model.horizon(), year -> change.amount()))).toList());
  }

  private CheckedScenario scenario(String name) {
    return model.study().scenarios().stream().filter(scenario -> scenario.name().equals(name)).findFirst()
        .orElseThrow(() -> new IllegalArgumentException("the study has no scenario " + name));
  }

  @Override
  public void set(FigureDefinition figure, String scenario, int year, double value) {
    findings.set(figure, scenario(scenario).name(), year, value);
  }

  @Override
  public void set(FigureDefinition figure, String scenario, int year, double value,
      Function<AnalysisWorkings, Formula> formula) {
    set(figure, scenario, year, value);
    findings.state(figure.name(), scenario, year, formula);
  }

  @Override
  public void add(FindingTable table) {
    findings.add(table);
  }

  @Override
  public void note(String sentence) {
    findings.note(sentence);
  }

  @Override
  public void propose(String declaration) {
    findings.propose(declaration);
  }

  @Override
  public void warn(Location location, String message) {
    diagnostics.warning(location, message);
  }
}
