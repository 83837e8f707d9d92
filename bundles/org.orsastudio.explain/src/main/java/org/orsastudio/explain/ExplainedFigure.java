package org.orsastudio.explain;

import java.util.List;
import java.util.function.UnaryOperator;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.engine.explain.Explanation;

/**
 * A figure of a saved run, with its tree.
 *
 * @param path the symbols that lead from the figure to the root; empty if the root is the figure itself
 * @param replayed false if the run could not be projected again, so that the tree holds only what its results say
 * @param notes what the reader should know of where the tree comes from
 * @param places gives a place as it is to be shown
 */
public record ExplainedFigure(
    SavedResults run, FigureDefinition figure, String scenario, int year, String path, Explanation root,
    boolean replayed, List<String> notes, UnaryOperator<Location> places) {

  /** About a thousand bonds over ten years. Each part that is opened stays in memory. */
  private static final int QUICKLY_CHECKED = 200_000;

  /**
   * The same, from one of its parts.
   *
   * @param symbols such as {@code b.a.c}
   * @throws InputException if they lead to no part
   */
  public ExplainedFigure at(String symbols) {
    Explanation part = root;
    for (String symbol : symbols.split("\\.", -1)) {
      Explanation parent = part;
      List<Explanation.Part> parts = parent.parts();
      part = parts.stream().filter(found -> found.symbol().equals(symbol)).findFirst()
          .orElseThrow(
              () -> new InputException(Location.of("--part " + symbols), Wording.title(parent) + " has no part '"
              + symbol + "'" + (parts.isEmpty() ? "" : "; its last is " + parts.get(parts.size() - 1).symbol())))
          .explanation();
    }
    return new ExplainedFigure(
        run, figure, scenario, year, path.isEmpty() ? symbols : path + "." + symbols, part, replayed, notes, places);
  }

  /** Of as much of the tree as takes a few seconds. */
  public Survey survey() {
    return new Survey(root, path, QUICKLY_CHECKED);
  }

  /** Of all of it, however large. */
  public Survey wholeSurvey() {
    return new Survey(root, path, Integer.MAX_VALUE);
  }
}
