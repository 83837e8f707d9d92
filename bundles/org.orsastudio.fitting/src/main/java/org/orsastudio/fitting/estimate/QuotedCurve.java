package org.orsastudio.fitting.estimate;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.fitting.model.NelsonSiegel;
import org.orsastudio.fitting.series.Words;

/** The rates of one date by maturity, and the Nelson-Siegel curves that fit them by least squares. */
public final class QuotedCurve {

  /** The curvature's loading peaks at this maturity divided by the decay. */
  private static final double HUMP = 1.7933;
  private static final double SLOWEST_DECAY = 0.1;
  private static final double FASTEST_DECAY = 5;

  private final double[] maturities;
  private final double[] rates;
  private final Location location;

  /** With rising maturities in years. A rate that is NaN is not quoted; at least three are. */
  public QuotedCurve(double[] maturities, double[] rates, Location location) {
    int[] quoted = IntStream.range(0, rates.length).filter(index -> !Double.isNaN(rates[index])).toArray();
    this.maturities = Arrays.stream(quoted).mapToDouble(index -> maturities[index]).toArray();
    this.rates = Arrays.stream(quoted).mapToDouble(index -> rates[index]).toArray();
    this.location = location;
  }

  public double[] maturities() {
    return maturities.clone();
  }

  public double longestMaturity() {
    return maturities[maturities.length - 1];
  }

  /** The best factors for a given decay. */
  public NelsonSiegel fit(double decay) {
    double[][] design = new double[maturities.length][];
    Arrays.setAll(design, index -> NelsonSiegel.loadings(decay, maturities[index]));
    DecompositionSolver solver = new QRDecomposition(new Array2DRowRealMatrix(design, false), 1e-9).getSolver();
    if (!solver.isNonSingular()) {
      throw new InputException(location, "the maturities are too close together, or too long for a decay of "
          + Words.number(decay) + " a year, to tell the level, the slope and the curvature apart");
    }
    return NelsonSiegel.of(solver.solve(new ArrayRealVector(rates, false)).toArray(), decay);
  }

  /** With the best decay too. The decay and the factors are nearly collinear, so the hump must lie among the quotes. */
  public NelsonSiegel fit() {
    return fit(Math.exp(Maximiser.maximise(point -> -StatUtils.sumSq(errors(fit(Math.exp(point)))),
        Math.log(slowestDecay()), Math.log(fastestDecay()), location)));
  }

  /** Whether a decay is at one of the bounds of the search. */
  public boolean isBound(double decay) {
    return Maximiser.isAt(decay, slowestDecay()) || Maximiser.isAt(decay, fastestDecay());
  }

  /** Each quoted rate less a curve's. */
  public double[] errors(NelsonSiegel curve) {
    return errors(curve::rate);
  }

  double[] errors(DoubleUnaryOperator rate) {
    double[] errors = new double[rates.length];
    Arrays.setAll(errors, index -> rates[index] - rate.applyAsDouble(maturities[index]));
    return errors;
  }

  private double slowestDecay() {
    return Math.max(SLOWEST_DECAY, Math.min(FASTEST_DECAY / 2, HUMP / longestMaturity()));
  }

  private double fastestDecay() {
    return Math.min(FASTEST_DECAY, Math.max(2 * slowestDecay(), HUMP / maturities[0]));
  }
}
