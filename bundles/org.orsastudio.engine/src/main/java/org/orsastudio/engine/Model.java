package org.orsastudio.engine;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.orsastudio.dsl.checked.CheckedScenario;
import org.orsastudio.dsl.checked.CheckedStatement;
import org.orsastudio.dsl.checked.CheckedStudy;
import org.orsastudio.engine.assets.Investments;
import org.orsastudio.engine.books.Books;
import org.orsastudio.engine.capital.CapitalPlan;
import org.orsastudio.engine.market.Market;
import org.orsastudio.engine.state.FigureTable;

/**
 * The compiled parts of a study, which every projection shares. Immutable.
 *
 * @param capital by the date that a scenario pins, the central plan's first
 */
public record Model(
    CheckedStudy study, FigureTable figures, Market market, Investments investments, Books books,
    Map<Optional<LocalDate>, CapitalPlan> capital) {

  public CheckedScenario central() {
    return study.scenarios().get(0);
  }

  public int horizon() {
    return study.header().horizon();
  }

  CapitalPlan capital(CheckedScenario scenario) {
    return requireNonNull(capital.get(scenario.rulesDate()));
  }

  /** The figures that actions and the appetite read, and so that every path must give. */
  Stream<String> figuresOnPaths() {
    return Stream.concat(study.actions().stream().flatMap(action -> action.figures().stream()),
        study.explorations().appetite().stream().map(CheckedStatement::figure));
  }
}
