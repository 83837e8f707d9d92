package org.orsastudio.fitting.model;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Log returns mean + e(t), with e(t) normal of variance h(t) = omega + Σ alpha(i) e(t - i)² + beta h(t - 1). ARCH is
 * the case beta = 0. The parameters hold for one step of the data and for no other.
 */
public final class Garch {

  private final double mean;
  private final double omega;
  private final double[] alphas;
  private final double beta;

  /** With one alpha for each lag, from 1. */
  public Garch(double mean, double omega, double[] alphas, double beta) {
    this.mean = mean;
    this.omega = omega;
    this.alphas = alphas.clone();
    this.beta = beta;
  }

  public double mean() {
    return mean;
  }

  public double omega() {
    return omega;
  }

  public double[] alphas() {
    return alphas.clone();
  }

  public double beta() {
    return beta;
  }

  /** The variance has a long-run level, omega / (1 - persistence), only if this is below 1. */
  public double persistence() {
    return StatUtils.sum(alphas) + beta;
  }

  /** Starts a path before which every variance and squared residual had this value. */
  public Path start(double pastVariance) {
    double[] squares = new double[alphas.length];
    Arrays.fill(squares, pastVariance);
    return new Path(squares, omega + persistence() * pastVariance);
  }

  /** What one path remembers of its past. Not thread safe. */
  public final class Path {

    private final double[] squares;
    private double variance;

    private Path(double[] squares, double variance) {
      this.squares = squares;
      this.variance = variance;
    }

    public Path copy() {
      return new Path(squares.clone(), variance);
    }

    /** Takes the memory of another path of the same model. */
    public void returnTo(Path other) {
      System.arraycopy(other.squares, 0, squares, 0, squares.length);
      variance = other.variance;
    }

    /** Of the next return. */
    public double variance() {
      return variance;
    }

    /** Takes one step for a standard normal draw, and gives its log return. */
    public double next(double normal) {
      double logReturn = mean + Math.sqrt(variance) * normal;
      observe(logReturn);
      return logReturn;
    }

    /** Takes one step whose log return is known. */
    public void observe(double logReturn) {
      double following = omega + beta * variance;
      for (int lag = squares.length - 1; lag >= 0; lag--) {
        squares[lag] = lag > 0 ? squares[lag - 1] : (logReturn - mean) * (logReturn - mean);
        following += alphas[lag] * squares[lag];
      }
      variance = following;
    }
  }
}
