package org.orsastudio.fitting.model;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** A centred normal vector whose covariance may be singular, as when there are more shares than dates. */
public final class CorrelatedNoise {

  private final double[][] covariance;
  private final RealMatrix root;

  /** From a symmetric, positive semi-definite matrix. */
  public CorrelatedNoise(double[][] covariance) {
    RealMatrix matrix = new Array2DRowRealMatrix(covariance);
    this.covariance = matrix.getData();
    // The decomposition's thresholds suit entries near 1, and variances of rates are near 1e-6.
    double scale = Math.max(matrix.getTrace(), Double.MIN_NORMAL);
    EigenDecomposition eigen = new EigenDecomposition(matrix.scalarMultiply(1 / scale));
    // Rounding leaves the zero eigenvalues of a singular matrix on either side of zero.
    root = eigen.getV().multiply(MatrixUtils.createRealDiagonalMatrix(
        Arrays.stream(eigen.getRealEigenvalues()).map(value -> Math.sqrt(scale * Math.max(value, 0))).toArray()));
  }

  public double covariance(int row, int column) {
    return covariance[row][column];
  }

  /** A matrix whose product with its transpose is the covariance. */
  public double[][] root() {
    return root.getData();
  }

  /** For as many independent standard normal draws as the vector has elements. */
  public double[] draw(double[] normals) {
    return root.operate(normals);
  }
}
