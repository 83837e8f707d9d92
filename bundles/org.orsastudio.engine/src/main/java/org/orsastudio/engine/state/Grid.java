package org.orsastudio.engine.state;

import java.util.Arrays;
import org.orsastudio.dsl.checked.Term;

/** The drivers and figures of one projection, for every year. */
public final class Grid implements Term.Frame {

  private final double[][] quantities;
  private final double[][] figures;

  public Grid(int horizon, int quantityCount, int figureCount) {
    quantities = new double[horizon + 1][quantityCount];
    figures = new double[horizon + 1][figureCount];
  }

  /** From a year on, so that a figure that is never set reads as missing and not as the last projection's. */
  public void clear(int firstYear) {
    for (int year = firstYear; year < figures.length; year++) {
      Arrays.fill(figures[year], Double.NaN);
    }
  }

  @Override
  public double quantity(int index, int year) {
    return quantities[year][index];
  }

  public void setQuantity(int index, int year, double value) {
    quantities[year][index] = value;
  }

  @Override
  public double figure(int index, int year) {
    return figures[year][index];
  }

  public void setFigure(int index, int year, double value) {
    figures[year][index] = value;
  }
}
