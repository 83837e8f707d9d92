package org.orsastudio.engine;

import java.io.IOException;
import java.io.Writer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.orsastudio.api.results.AnalysisResult;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.Catalog;
import org.orsastudio.dsl.checked.CheckedScenario;
import org.orsastudio.dsl.checked.CheckedStudy;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.engine.analysis.Analyses;
import org.orsastudio.engine.analysis.Inquiry;
import org.orsastudio.engine.analysis.InquiryFindings;
import org.orsastudio.engine.assets.Investments;
import org.orsastudio.engine.books.Books;
import org.orsastudio.engine.capital.CapitalPlan;
import org.orsastudio.engine.capital.Surroundings;
import org.orsastudio.engine.market.Market;
import org.orsastudio.engine.results.QuotedFigures;
import org.orsastudio.engine.results.StudyResults;
import org.orsastudio.engine.simulation.Appetite;
import org.orsastudio.engine.simulation.ScenarioSetWriter;
import org.orsastudio.engine.simulation.Simulation;
import org.orsastudio.engine.simulation.SimulationPlan;
import org.orsastudio.engine.state.Departures;
import org.orsastudio.engine.state.FigureTable;
import org.orsastudio.engine.state.Heap;

/** A compiled study: a function from drivers to figures. Immutable, so any number of threads may project it. */
public final class Plan {

  private final Model model;
  private final Optional<SimulationPlan> simulation;
  private final List<Inquiry> inquiries;
  private final List<Diagnostic> warnings;

  Plan(CheckedStudy study, Catalog catalog) {
    Heap.requireForResults(
        study.scenarios().size(), study.figures().size(), study.header().horizon() + 1, study.header().location());
    Diagnostics diagnostics = new Diagnostics();
    diagnostics.addAll(study.warnings());
    FigureTable figures = new FigureTable(study.figures());
    Books books = Books.compile(study, catalog, figures, diagnostics);
    Market market = Market.compile(study, diagnostics);
    Investments investments = Investments.compile(study, market, figures, diagnostics);
    Surroundings surroundings =
        new Surroundings(study, figures, investments.lines(), books.offers(), new HashSet<>(), diagnostics);
    Map<Optional<LocalDate>, CapitalPlan> capital = new LinkedHashMap<>();
    for (CheckedScenario scenario : study.scenarios()) {
      capital.computeIfAbsent(scenario.rulesDate(), pinned -> new CapitalPlan(surroundings, market, pinned));
    }
    surroundings.requireInputsUsed();
    model = new Model(study, figures, market, investments, books, capital);
    study.actions().forEach(action ->
        action.figures().forEach(figure -> requireAssessed("action", figure, action.location(), diagnostics)));
    study.explorations().appetite()
        .forEach(statement -> requireAssessed("statement", statement.figure(), statement.location(), diagnostics));
    simulation = study.explorations().simulation()
        .flatMap(checked -> diagnostics.attempt(() -> new SimulationPlan(model, checked, diagnostics)));
    study.explorations().inquiries().stream().flatMap(inquiry -> inquiry.constraints().stream()).forEach(line ->
        line.figures().forEach(figure -> requireAssessed("requirement", figure, line.location(), diagnostics)));
    inquiries = study.explorations().inquiries().stream()
        .flatMap(checked -> diagnostics.attempt(() -> new Inquiry(model, checked, catalog, diagnostics)).stream())
        .toList();
    diagnostics.throwIfErrors();
    warnings = diagnostics.all();
  }

  private void requireAssessed(String reader, String figure, Location location, Diagnostics diagnostics) {
    if (!model.capital(model.central()).isAssessed(figure)) {
      diagnostics.error(location, "the " + reader + " reads " + figure + ", which is not assessed");
    }
  }

  public StudyResults run() {
    return run(RunOptions.asDeclared());
  }

  /**
   * Projects the central plan and each scenario, then runs the analyses and the simulation and assesses the appetite.
   *
   * @throws InputException if a stress, a path or an action takes a driver out of its range
   */
  public StudyResults run(RunOptions options) {
    CheckedStudy study = model.study();
    if (simulation.isEmpty() && options.paths().orElse(0) > 0) {
      throw new InputException(
          study.header().location(), "paths were asked for, but the study has no 'simulation' block");
    }
    Diagnostics diagnostics = new Diagnostics();
    diagnostics.addAll(warnings);
    List<ScenarioResult> scenarios = new ArrayList<>();
    for (CheckedScenario scenario : study.scenarios()) {
      options.progress().report(RunOptions.Progress.PROJECTING, 0, 0);
      diagnostics.check(() -> scenarios.add(project(scenario, options)));
      // A fault of the central plan would come again in every scenario.
      if (scenarios.isEmpty()) {
        break;
      }
    }
    diagnostics.throwIfErrors();
    new QuotedFigures(study, model.figures().definitions(), scenarios).check(diagnostics);
    diagnostics.throwIfErrors();
    scenarios.forEach(scenario -> warnOfOverdraft(scenario, diagnostics));
    List<AnalysisResult> analyses = study.explorations().analyses().stream().filter(analysis -> options.analyses())
        .flatMap(analysis -> diagnostics.attempt(() -> Analyses.run(model, analysis, diagnostics)).stream()).toList();
    List<InquiryFindings> found = inquiries.stream().filter(inquiry -> options.analyses())
        .flatMap(inquiry -> diagnostics.attempt(() -> inquiry.run(simulation, options, diagnostics)).stream()).toList();
    diagnostics.throwIfErrors();
    Optional<Simulation> paths = simulation.filter(plan -> plan.paths(options) > 0)
        .map(plan -> new Simulation(plan, options));
    StudyResults.Findings findings = new StudyResults.Findings(
        paths.map(simulated -> simulated.summarise(diagnostics)), Appetite.assess(model, scenarios, paths), analyses,
        found);
    return new StudyResults(study, List.copyOf(scenarios), model.figures().definitions(),
        List.copyOf(model.capital().values()), findings, diagnostics.all());
  }

  private ScenarioResult project(CheckedScenario scenario, RunOptions options) {
    return Projection.inFull(model, scenario).run(departures(scenario, options), model.horizon()).result();
  }

  Departures departures(CheckedScenario scenario, RunOptions options) {
    return scenario.path().isEmpty()
        ? Departures.NONE : simulation.orElseThrow().replay(scenario.path().getAsInt(), options);
  }

  /** Runs one {@code analysis} block again, by its place among them. */
  InquiryFindings inquire(int analysis, RunOptions options) {
    return inquiries.get(analysis).run(simulation, options, new Diagnostics());
  }

  Model model() {
    return model;
  }

  public CheckedStudy study() {
    return model.study();
  }

  /** Writes the simulated drivers as a table that a study can read back as its {@code scenario_set}. */
  public void exportScenarios(RunOptions options, Writer writer) throws IOException {
    SimulationPlan plan = simulation.filter(found -> found.paths(options) > 0).orElseThrow(
        () -> new InputException(model.study().header().location(), "there are no simulated paths to export"));
    ScenarioSetWriter.write(plan, options, writer);
  }

  private void warnOfOverdraft(ScenarioResult scenario, Diagnostics diagnostics) {
    Header header = model.study().header();
    String overdraft = StandardFigure.OVERDRAFT.definition().name();
    IntStream.rangeClosed(0, header.horizon()).filter(year -> scenario.value(overdraft, year).orElseThrow() > 0)
        .findFirst().ifPresent(year -> diagnostics.warning(header.location(), "in " + header.calendarYear(year)
            + " of '" + scenario.name() + "' the traded investments run out; the shortfall is borrowed at the"
            + " one-year risk-free rate"));
  }
}
