package org.orsastudio.explain;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.Catalog;
import org.orsastudio.engine.explain.Explanation;
import org.orsastudio.engine.results.OutputFolder;

/** Explains the figures of a saved run as they were made, whatever has become of the study since. */
public final class RunExplainer {

  private RunExplainer() {
  }

  /**
   * Projects the run again from its own inputs. If that cannot be done, the tree holds what the results alone say.
   *
   * @param givenYear counted from 0 or by the calendar; if empty, the first in which such a figure can exist
   * @throws InputException if the run has no such figure, scenario or year
   */
  public static ExplainedFigure explain(
      SavedResults run, String name, String scenario, OptionalInt givenYear, Catalog catalog) {
    FigureDefinition figure = run.requireFigure(name);
    run.requireScenario(scenario);
    int year = run.requireYear(givenYear.orElseGet(() -> IntStream.rangeClosed(0, run.horizon())
        .filter(candidate -> !Double.isNaN(run.value(scenario, candidate, name))).findFirst().orElse(0)));
    Replay replay = Replay.of(run, scenario, catalog);
    Optional<Explanation> root = replay.study().flatMap(study -> study.explainer().find(name, scenario, year))
        // An analysis is run again only now, so the replay has not checked its figures.
        .filter(found -> Replay.agrees(run, figure, run.value(scenario, year, name), found.value()));
    if (root.isPresent()) {
      return new ExplainedFigure(run, figure, scenario, year, "", root.get(), true, List.of(replay.note()),
          replay.study().orElseThrow().copy()::relative);
    }
    String cause = replay.study().isPresent() ? "its inputs no longer give this figure" : replay.note();
    return new ExplainedFigure(run, figure, scenario, year, "", new SavedFormulas(run, scenario).figure(figure, year),
        false, List.of("INCOMPLETE: this run cannot be projected again, because " + cause + ". What follows comes from "
            + OutputFolder.RESULTS + " alone, which holds values and formulas in words but no intermediate steps and no"
            + " tables. Run the study again for the whole tree."), UnaryOperator.identity());
  }
}
