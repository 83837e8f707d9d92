package org.orsastudio.math;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/** A symmetric, positive semi-definite matrix with a unit diagonal. Immutable. */
public final class CorrelationMatrix {

  /** Rounding leaves the zero eigenvalues of a singular matrix a little off zero. */
  private static final double EIGENVALUE_TOLERANCE = 1e-10;

  private final double[][] cells;

  private CorrelationMatrix(double[][] cells) {
    this.cells = cells;
  }

  /**
   * Checks and copies a square matrix.
   *
   * @param names of the rows, for messages
   * @throws IllegalArgumentException naming the cell or the eigenvalue at fault
   */
  public static CorrelationMatrix of(List<String> names, double[][] cells) {
    for (int row = 0; row < cells.length; row++) {
      for (int column = 0; column <= row; column++) {
        double value = cells[row][column];
        String cell = "[" + names.get(row) + ", " + names.get(column) + "] is " + value;
        if (row == column && value != 1) {
          throw new IllegalArgumentException("the diagonal must hold 1, but " + cell);
        }
        if (value != cells[column][row]) {
          throw new IllegalArgumentException("it is not symmetric: " + cell
              + " but [" + names.get(column) + ", " + names.get(row) + "] is " + cells[column][row]);
        }
      }
    }
    if (cells.length > 0) {
      double[] eigenvalues = new EigenDecomposition(new Array2DRowRealMatrix(cells)).getRealEigenvalues();
      double smallest = Arrays.stream(eigenvalues).min().orElseThrow();
      if (smallest < -EIGENVALUE_TOLERANCE) {
        throw new IllegalArgumentException(String.format(
            Locale.ROOT, "it is not positive semi-definite: its smallest eigenvalue is %.4g", smallest));
      }
    }
    return new CorrelationMatrix(Arrays.stream(cells).map(double[]::clone).toArray(double[][]::new));
  }

  public int size() {
    return cells.length;
  }

  /** A lower triangular L with L × transpose(L) equal to this matrix. A singular matrix gives columns of zeros. */
  public double[][] lowerFactor() {
    double[][] factor = new double[cells.length][cells.length];
    for (int row = 0; row < cells.length; row++) {
      for (int column = 0; column <= row; column++) {
        double rest = cells[row][column];
        for (int earlier = 0; earlier < column; earlier++) {
          rest -= factor[row][earlier] * factor[column][earlier];
        }
        factor[row][column] = row == column
            ? (rest > EIGENVALUE_TOLERANCE ? Math.sqrt(rest) : 0)
            : (factor[column][column] > 0 ? rest / factor[column][column] : 0);
      }
    }
    return factor;
  }

  /** The square root of the sum of Corr(i, j) charge(i) charge(j), given each row's charge. */
  public double aggregate(IntToDoubleFunction charge) {
    double variance = 0;
    for (int row = 0; row < cells.length; row++) {
      double own = charge.applyAsDouble(row);
      double others = 0;
      for (int column = 0; column < row; column++) {
        others += cells[row][column] * charge.applyAsDouble(column);
      }
      variance += own * (own + 2 * others);
    }
    // Perfectly offsetting charges can round to just under zero.
    return Math.sqrt(Math.max(variance, 0));
  }
}
