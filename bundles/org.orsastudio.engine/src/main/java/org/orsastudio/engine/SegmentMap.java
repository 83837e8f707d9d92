package org.orsastudio.engine;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Unit;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.Insurer;
import org.orsastudio.engine.assets.Investments;

/** Which holding or book each figure and driver grows with. Segments are the holdings, then the books. */
final class SegmentMap {

  static final int NONE = -1;

  private static final Set<Unit> SIZES = Set.of(Unit.MONEY, Unit.MONEY_PER_YEAR, Unit.COUNT);

  private final Model model;
  private final int holdings;
  private final int[] ofFigure;
  private final int[] ofDriver;
  private final NavigableMap<String, Figure> amounts = new TreeMap<>();

  SegmentMap(Model model) {
    this.model = model;
    Insurer insurer = model.study().insurer();
    holdings = insurer.holdings().size();
    model.figures().definitions().stream()
        .filter(figure -> figure.measure() == FigureDefinition.Measure.BALANCE
            || figure.measure() == FigureDefinition.Measure.FLOW)
        .forEach(figure -> amounts.put(figure.name(), model.figures().get(figure.name())));
    ofFigure = new int[model.figures().size()];
    Arrays.fill(ofFigure, NONE);
    for (int holding = 0; holding < holdings; holding++) {
      own(holding, model.investments().values(holding));
    }
    List<String> books = insurer.books().stream().map(CheckedComponent::name).toList();
    for (int book = 0; book < books.size(); book++) {
      own(ofBook(book), amountsUnder("book." + books.get(book)));
    }
    model.books().offers().exposures()
        .forEach(offer -> own(ofBook(offer.line().book()), List.of(offer.gross(), offer.net())));
    ofDriver = model.study().quantities().stream().mapToInt(driver -> {
      int book = books.indexOf(driver.path().substring(0, Math.max(0, driver.path().indexOf('.'))));
      return book >= 0 && SIZES.contains(driver.unit()) ? ofBook(book) : NONE;
    }).toArray();
  }

  private void own(int segment, Collection<Figure> figures) {
    figures.forEach(figure -> ofFigure[figure.index()] = segment);
  }

  /** The amount of a name, if there is one, and those whose names continue it after a dot. */
  Collection<Figure> amountsUnder(String name) {
    // No character of a name sorts before '/' but the dot.
    return amounts.subMap(name, name + "/").values();
  }

  int size() {
    return holdings + model.study().insurer().books().size();
  }

  int holdings() {
    return holdings;
  }

  int figureCount() {
    return ofFigure.length;
  }

  int ofBook(int book) {
    return holdings + book;
  }

  int ofFigure(int figure) {
    return ofFigure[figure];
  }

  int ofDriver(int driver) {
    return ofDriver[driver];
  }

  Investments investments() {
    return model.investments();
  }
}
