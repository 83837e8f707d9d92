package org.orsastudio.dsl.checked;

import java.util.List;
import org.orsastudio.api.results.FigureDefinition;

/** The components of a study. */
public record Insurer(
    CheckedComponent company, List<CheckedComponent> curves, List<CheckedComponent> currencies,
    List<CheckedComponent> holdings, List<CheckedComponent> books) {

  public static String holdingFigure(String holding) {
    return "holding." + holding + ".value";
  }

  public static String bookFigure(String book, FigureDefinition figure) {
    return "book." + book + "." + figure.name();
  }
}
