package org.orsastudio.engine;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.Catalog;
import org.orsastudio.dsl.checked.CheckedAction;
import org.orsastudio.dsl.checked.CheckedScenario;
import org.orsastudio.dsl.checked.CheckedStudy;
import org.orsastudio.engine.assets.Investments;
import org.orsastudio.engine.books.Books;
import org.orsastudio.engine.capital.CapitalPlan;
import org.orsastudio.engine.capital.Surroundings;
import org.orsastudio.engine.market.Market;
import org.orsastudio.engine.results.StudyResults;
import org.orsastudio.engine.state.FigureTable;

/** A compiled study: a function from drivers to figures. Immutable, so any number of threads may project it. */
public final class Plan {

  private final CheckedStudy study;
  private final FigureTable figures;
  private final Market market;
  private final Investments investments;
  private final Books books;
  /** By the date that a scenario pins, the central plan's first. */
  private final Map<Optional<LocalDate>, CapitalPlan> capital = new LinkedHashMap<>();
  private final List<Diagnostic> warnings;

  Plan(CheckedStudy study, Catalog catalog) {
    this.study = study;
    Diagnostics diagnostics = new Diagnostics();
    diagnostics.addAll(study.warnings());
    figures = new FigureTable(study.figures());
    books = Books.compile(study, catalog, figures, diagnostics);
    market = Market.compile(study, diagnostics);
    investments = Investments.compile(study, market, figures, diagnostics);
    Surroundings surroundings =
        new Surroundings(study, figures, investments.lines(), books.offers(), new HashSet<>(), diagnostics);
    for (CheckedScenario scenario : study.scenarios()) {
      capital.computeIfAbsent(scenario.rulesDate(), pinned -> new CapitalPlan(surroundings, market, pinned));
    }
    surroundings.requireInputsUsed();
    for (CheckedAction action : study.actions()) {
      action.figures().stream().filter(name -> !capital(study.scenarios().get(0)).isAssessed(name))
          .forEach(
              name -> diagnostics.error(action.location(), "the action reads " + name + ", which is not assessed"));
    }
    diagnostics.throwIfErrors();
    warnings = diagnostics.all();
  }

  /**
   * Projects the central plan and each scenario.
   *
   * @throws InputException if a stress or an action takes a driver out of its range
   */
  public StudyResults run() {
    Projection projection = new Projection(study, figures, market, investments, books);
    Diagnostics diagnostics = new Diagnostics();
    diagnostics.addAll(warnings);
    List<ScenarioResult> scenarios = new ArrayList<>();
    for (CheckedScenario scenario : study.scenarios()) {
      diagnostics.check(() -> scenarios.add(projection.run(scenario, capital(scenario))));
      // A fault of the central plan would come again in every scenario.
      if (scenarios.isEmpty()) {
        break;
      }
    }
    diagnostics.throwIfErrors();
    scenarios.forEach(scenario -> warnOfOverdraft(scenario, diagnostics));
    return new StudyResults(study, List.copyOf(scenarios), figures.definitions(),
        List.copyOf(capital.values()), diagnostics.all());
  }

  private CapitalPlan capital(CheckedScenario scenario) {
    return requireNonNull(capital.get(scenario.rulesDate()));
  }

  private void warnOfOverdraft(ScenarioResult scenario, Diagnostics diagnostics) {
    String overdraft = StandardFigure.OVERDRAFT.definition().name();
    IntStream.rangeClosed(0, study.header().horizon())
        .filter(year -> scenario.value(overdraft, year).orElseThrow() > 0).findFirst()
        .ifPresent(year -> diagnostics.warning(study.header().location(), "in " + study.header().calendarYear(year)
            + " of '" + scenario.name() + "' the traded investments run out; the shortfall is borrowed at the"
            + " one-year risk-free rate"));
  }
}
