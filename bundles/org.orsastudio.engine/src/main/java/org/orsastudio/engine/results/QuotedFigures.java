package org.orsastudio.engine.results;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.api.results.Estimated;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.ReportSettings;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.api.results.SimulationResult;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Spelling;
import org.orsastudio.dsl.checked.CheckedReport;
import org.orsastudio.dsl.checked.CheckedStatement;
import org.orsastudio.dsl.checked.CheckedStudy;

/** Gives a value to each figure that the study's commentary quotes. */
public final class QuotedFigures {

  private static final List<String> ALWAYS_SIMULATED = List.of("own_funds", "result", "scr", "solvency_ratio");

  private final CheckedStudy study;
  private final List<FigureDefinition> definitions;
  private final List<ScenarioResult> scenarios;

  public QuotedFigures(CheckedStudy study, List<FigureDefinition> definitions, List<ScenarioResult> scenarios) {
    this.study = study;
    this.definitions = definitions;
    this.scenarios = scenarios;
  }

  /** Reports each quote that can have no value. It needs no path, so a slip is found before they are simulated. */
  public void check(Diagnostics diagnostics) {
    check(Optional.empty(), diagnostics);
  }

  private void check(Optional<SimulationResult> simulation, Diagnostics diagnostics) {
    study.report().commentary().stream().flatMap(commentary -> commentary.quotes().stream())
        .forEach(quote -> diagnostics.check(() -> resolve(quote, simulation)));
  }

  /** The study's settings, with the commentary's values. */
  ReportSettings settings(Optional<SimulationResult> simulation) {
    Diagnostics diagnostics = new Diagnostics();
    check(simulation, diagnostics);
    diagnostics.throwIfErrors();
    return study.report().settings().with(study.report().commentary().stream().map(commentary ->
        new ReportSettings.Commentary(commentary.section(), commentary.language(), commentary.text(),
            commentary.quotes().stream().map(quote -> resolve(quote, simulation)).toList())).toList());
  }

  private ReportSettings.Quote resolve(CheckedReport.Quote quote, Optional<SimulationResult> simulation) {
    if (mayBeLeftOut(quote.figure(), simulation)) {
      return new ReportSettings.Quote(quote.figure(), Optional.empty());
    }
    FigureDefinition figure = definitions.stream().filter(known -> known.name().equals(quote.figure())).findFirst()
        .orElseThrow(() -> new InputException(quote.location(), "unknown figure '" + quote.figure() + "'"
            + Spelling.hint(quote.figure(), definitions.stream().map(FigureDefinition::name).toList())));
    return new ReportSettings.Quote(figure.name(),
        quote.isSimulated() ? simulated(quote, simulation) : Optional.of(new Estimated(projected(quote, figure), 0)));
  }

  /** An analysis defines its figures as it runs, so a run without it, or without paths, cannot refuse their names. */
  private boolean mayBeLeftOut(String figure, Optional<SimulationResult> simulation) {
    String owner = figure.split("\\.", 2)[0];
    List<String> found = definitions.stream().map(FigureDefinition::name).filter(name -> name.startsWith(owner + "."))
        .toList();
    boolean partial = found.isEmpty() || (simulation.isEmpty() && study.explorations().simulation().isPresent());
    return partial && !found.contains(figure)
        && study.explorations().inquiries().stream().anyMatch(inquiry -> inquiry.settings().name().equals(owner));
  }

  private double projected(CheckedReport.Quote quote, FigureDefinition figure) {
    ScenarioResult scenario =
        scenarios.stream().filter(each -> each.name().equals(quote.scenario())).findFirst().orElseThrow();
    int first = figure.measure() == FigureDefinition.Measure.FLOW ? 1 : 0;
    if (quote.statistic().isEmpty() && quote.year() < first) {
      throw new InputException(quote.location(), figure.name() + " is a flow, so it needs a plan year, as in {{"
          + figure.name() + " in " + study.header().calendarYear(1) + "}}");
    }
    IntStream years = quote.statistic().isEmpty()
        ? IntStream.of(quote.year()) : IntStream.rangeClosed(first, study.header().horizon());
    // a ratio of flows, such as a loss ratio, starts in year 1 too
    DoubleSummaryStatistics values = years
        .filter(year -> year > 0 || quote.statistic().isEmpty() || scenario.value(figure.name(), 0).isPresent())
        .mapToDouble(year -> scenario.value(figure.name(), year).orElseThrow(() -> new InputException(quote.location(),
            figure.name() + " has no value in " + study.header().calendarYear(year) + " of '" + scenario.name() + "'")))
        .summaryStatistics();
    return quote.statistic().equals(Optional.of(CheckedReport.HIGHEST)) ? values.getMax() : values.getMin();
  }

  private Optional<Estimated> simulated(CheckedReport.Quote quote, Optional<SimulationResult> simulation) {
    if (study.explorations().simulation().isEmpty()) {
      throw new InputException(quote.location(), "a statistic of the simulated paths needs a 'simulation' block");
    }
    List<String> figures = Stream.concat(ALWAYS_SIMULATED.stream(),
        study.explorations().appetite().stream().map(CheckedStatement::figure)).distinct().toList();
    if (!figures.contains(quote.figure())) {
      throw new InputException(quote.location(),
          "the simulation keeps no statistics of " + quote.figure() + ", only of " + String.join(", ", figures));
    }
    return simulation.map(paths -> paths.distributions().stream()
        .filter(found -> found.figure().equals(quote.figure()) && found.year() == quote.year()).findFirst()
        .map(found -> found.statistics().get(quote.statistic().orElseThrow()))
        .orElseThrow(() -> new InputException(quote.location(), quote.figure() + " has no value on some paths")));
  }
}
