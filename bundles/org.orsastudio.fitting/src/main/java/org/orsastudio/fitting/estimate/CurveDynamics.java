package org.orsastudio.fitting.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.util.MathArrays;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.fitting.model.Autoregression;
import org.orsastudio.fitting.model.CorrelatedNoise;
import org.orsastudio.fitting.model.DynamicNelsonSiegel;
import org.orsastudio.fitting.model.NelsonSiegel;
import org.orsastudio.statistics.Moments;
import org.orsastudio.statistics.Outcome;

/** A dynamic Nelson-Siegel model fitted in two steps: the factors of each date, then their autoregressions. */
public final class CurveDynamics {

  public static final List<String> FACTOR_NAMES = List.of("level", "slope", "curvature");

  private final DecayStates states;
  private final List<NelsonSiegel> curves;
  private final List<Fitted<Autoregression>> factors = new ArrayList<>();
  private final DynamicNelsonSiegel model;

  /**
   * Fits the model to the first dates of a history.
   *
   * @param decays of each of those dates, all equal for a fixed decay
   * @param moves the index of each date that is one step after the one before it
   */
  public CurveDynamics(List<QuotedCurve> quotes, double[] decays, int groups, int[] moves, Location location) {
    int[] known = Arrays.stream(moves).filter(end -> end < decays.length).toArray();
    DecayStates grouped = new DecayStates(decays, groups, known);
    states = grouped;
    // The factors are fitted again at the state's decay: those of the date's own decay would describe another curve.
    curves = IntStream.range(0, decays.length).mapToObj(date -> quotes.get(date).fit(grouped.decayAt(date))).toList();
    double[][] innovations = new double[NelsonSiegel.FACTORS][];
    for (int factor = 0; factor < NelsonSiegel.FACTORS; factor++) {
      double[] values = levels(factor);
      Fitted<Autoregression> fitted = AutoregressionEstimator.fit(
          Arrays.stream(known).mapToDouble(end -> values[end - 1]).toArray(),
          Arrays.stream(known).mapToDouble(end -> values[end]).toArray(),
          "the curve's " + FACTOR_NAMES.get(factor), location);
      factors.add(fitted);
      innovations[factor] = MathArrays.scale(fitted.model().deviation() / Moments.of(fitted.residuals()).deviation(),
          fitted.residuals());
    }
    double[][] covariance = new Covariance(new Array2DRowRealMatrix(innovations).transpose(), false)
        .getCovarianceMatrix().getData();
    model = new DynamicNelsonSiegel(
        factors.stream().map(Fitted::model).toList(), new CorrelatedNoise(covariance), states.decays(), states.chain());
  }

  public DynamicNelsonSiegel model() {
    return model;
  }

  /** The fitted curve of each date. */
  public List<NelsonSiegel> curves() {
    return curves;
  }

  public NelsonSiegel today() {
    return curves.get(curves.size() - 1);
  }

  public Fitted<Autoregression> factor(int factor) {
    return factors.get(factor);
  }

  /** A factor's value at each date. */
  public double[] levels(int factor) {
    return curves.stream().mapToDouble(curve -> curve.factors()[factor]).toArray();
  }

  /** Empty if the decay changes state too seldom to test. */
  public Optional<Outcome> markovProperty() {
    return states.markovProperty();
  }
}
