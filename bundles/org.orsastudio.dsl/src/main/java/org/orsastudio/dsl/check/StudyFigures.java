package org.orsastudio.dsl.check;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.orsastudio.api.book.BookKind;
import org.orsastudio.api.results.AppetiteResult;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.CheckedModule;
import org.orsastudio.dsl.checked.CheckedRegime;
import org.orsastudio.dsl.checked.Insurer;
import org.orsastudio.dsl.load.StudyFiles;
import org.orsastudio.model.scenario.Appetite;
import org.orsastudio.model.study.Needs;

/** The figures that a study's expressions can name. */
final class StudyFigures {

  private StudyFigures() {
  }

  /** The standard figures come first, at the indexes of their handles. */
  static List<FigureDefinition> of(
      Insurer insurer, CheckedRegime regime, StudyFiles files, Diagnostics diagnostics) {
    Map<String, FigureDefinition> figures = new LinkedHashMap<>();
    Consumer<FigureDefinition> define = figure -> figures.put(figure.name(), figure);
    Arrays.stream(StandardFigure.values()).map(StandardFigure::definition).forEach(define);
    for (CheckedComponent holding : insurer.holdings()) {
      define.accept(new FigureDefinition(Insurer.holdingFigure(holding.name()), holding.title(),
          FigureDefinition.Measure.BALANCE, "market value after the year end's trades"));
    }
    for (CheckedComponent book : insurer.books()) {
      for (FigureDefinition figure : requireNonNull(files.catalog().books().get(book.kind())).figures()) {
        define.accept(new FigureDefinition(Insurer.bookFigure(book.name(), figure),
            book.title() + ": " + figure.label(), figure.measure(), figure.formula()));
      }
    }
    if (!files.all(Needs.class).isEmpty()) {
      NeedsChecker.figures().forEach(define);
    }
    if (!files.all(Appetite.class).isEmpty()) {
      define.accept(new FigureDefinition(AppetiteResult.CAPACITY, "Risk capacity", FigureDefinition.Measure.BALANCE,
          "own_funds - the appetite's least solvency ratio × scr"));
    }
    defineTotals(insurer, files, figures, diagnostics);
    for (CheckedModule module : regime.modules()) {
      if (figures.containsKey(module.figure()) && !module.figure().equals(CheckedRegime.OWN_FUNDS)) {
        diagnostics.error(module.location(), "the figure " + module.figure() + " already exists");
      }
      define.accept(new FigureDefinition(
          module.figure(), module.title(), FigureDefinition.Measure.BALANCE, module.kind().help()));
    }
    return List.copyOf(figures.values());
  }

  private static void defineTotals(
      Insurer insurer, StudyFiles files, Map<String, FigureDefinition> figures, Diagnostics diagnostics) {
    Set<String> taken = Set.copyOf(figures.keySet());
    for (CheckedComponent book : insurer.books()) {
      BookKind kind = requireNonNull(files.catalog().books().get(book.kind()));
      for (BookKind.Total total : totals(kind, book, diagnostics)) {
        if (taken.contains(total.sum().name())) {
          diagnostics.error(book.location(), "the figure " + total.sum().name() + " already exists");
        }
        figures.putIfAbsent(total.sum().name(), total.sum());
      }
    }
  }

  /** A book at fault keeps its totals if it can, or each use of them would be one more error. */
  private static List<BookKind.Total> totals(BookKind kind, CheckedComponent book, Diagnostics diagnostics) {
    try {
      return kind.totals(book);
    } catch (IllegalArgumentException lacking) {
      if (diagnostics.hasErrors()) {
        return List.of();
      }
      throw lacking;
    }
  }
}
