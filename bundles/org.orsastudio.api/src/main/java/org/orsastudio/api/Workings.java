package org.orsastudio.api;

import java.util.List;
import org.orsastudio.diagnostics.Location;

/**
 * Where a book or a risk module shows how it obtained its figures at one year end. Implemented by the product, which
 * asks only when someone wants an explanation, and checks each formula against the figure that was calculated.
 *
 * <p>A {@link Formula} may be kept and used in a later year. The workings themselves serve one year.
 */
public interface Workings {

  /** The year end, as the calculation saw it. */
  Year year();

  /** A number of the mathematics itself, such as 0 or 1. Data goes through {@link #datum}. */
  Formula number(double value);

  /** 0 if there are no terms. */
  Formula sum(List<Formula> terms);

  Formula figure(Figure figure);

  /** A figure of the year before. */
  Formula previous(Figure figure);

  /** This year's value, with any stress or action on it. */
  Formula driver(Driver driver);

  /** As {@link Year#expectedNext}. */
  Formula expectedNext(Driver driver);

  /**
   * For a book, one of its arguments: a number as {@link Arguments#number} gives it, a choice or a table. For a module,
   * one of its regime's parameters: a cell if keys are given, and otherwise the whole.
   */
  Formula parameter(Parameter parameter, String... keys);

  /** A number read from a table, with its place. */
  Formula datum(String label, Unit unit, double value, Location location);

  /** On the curve on which provisions are discounted. While a book is revalued, that is the shocked curve. */
  Formula discountFactor(double time);

  /** Names an intermediate result, which becomes a level of the explanation. A step has a few parts, or is one sum. */
  Formula step(String label, Unit unit, Formula formula);

  /**
   * A result that arithmetic cannot show, such as a root, a fit or a mean over simulations. It is shown as such.
   *
   * @param method how it is obtained, as a clause in lower case
   * @param inputs all that the method reads
   */
  Formula computed(String label, Unit unit, double value, String method, List<Formula> inputs);
}
