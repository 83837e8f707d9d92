package org.orsastudio.fitting.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.fitting.model.MertonJumpDiffusion;
import org.orsastudio.fitting.model.NormalMixture;
import org.orsastudio.math.Roots;
import org.orsastudio.statistics.Moments;
import org.orsastudio.statistics.StandardNormal;

/** Fits Merton's jump diffusion by cumulants or by likelihood. It works on standardised returns, one step at a time. */
public final class MertonEstimator {

  /** As a share of the returns' deviation. Without a floor, the likelihood is infinite at any one return. */
  private static final double LEAST_DEVIATION = 0.1;
  /** With more jumps a step than this, they cannot be told from the diffusion. */
  private static final double MOST_JUMPS = 2;
  private static final double LARGEST_JUMP = 50;
  /** A term this far below the first, in logs, is lost in the rounding of their sum. */
  private static final double NEGLIGIBLE = 25;
  private static final int ANGLES = 200;

  private final Moments moments;
  private final double[] standardised;
  private final double years;
  private final boolean centred;
  private final Location location;

  /** Centred jumps have a mean of zero, and so give no skew. */
  public MertonEstimator(double[] returns, double years, boolean centred, Location location) {
    this.moments = Moments.of(returns);
    this.standardised = moments.standardised();
    this.years = years;
    this.centred = centred;
    this.location = location;
  }

  /** Matches the cumulants 1, 2, 4 and 6, and the third too unless jumps are centred. Each is λ E[jump^k] from 3 on. */
  public Fitted<MertonJumpDiffusion> byMoments() {
    double third = moments.skewness();
    double fourth = moments.kurtosis() - 3;
    double sixth = moments.standardMoment(6) - 15 * fourth - 10 * third * third - 15;
    if (fourth <= 0 || sixth <= 0) {
      throw inadmissible("the tails are too thin to show jumps, as the " + (fourth <= 0 ? "fourth" : "sixth")
          + " cumulant is not positive");
    }
    double angle = centred ? 0 : Math.copySign(angle(third * third * sixth / Math.pow(fourth, 3)), third);
    double squaredSize = sixth / fourth * fourthMoment(angle) / sixthMoment(angle);
    double jumps = fourth / (squaredSize * squaredSize * fourthMoment(angle));
    if (jumps * squaredSize >= 1) {
      throw inadmissible("the jumps would need more variance than the returns have");
    }
    double jumpMean = Math.sqrt(squaredSize) * Math.sin(angle);
    return describe(new MertonJumpDiffusion(-jumps * jumpMean, Math.sqrt(1 - jumps * squaredSize), jumps, jumpMean,
        Math.sqrt(squaredSize) * Math.cos(angle)), List.of());
  }

  public Fitted<MertonJumpDiffusion> byLikelihood() {
    int size = centred ? 4 : 5;
    double floor = Math.log(LEAST_DEVIATION);
    // One jump in a hundred histories is as good as none.
    double[] lower = {-3, floor, Math.log(0.01 / standardised.length), floor, -LARGEST_JUMP};
    double[] upper = {3, 0.5, Math.log(MOST_JUMPS), Math.log(LARGEST_JUMP), LARGEST_JUMP};
    List<double[]> starts = Stream.of(0.02, 0.3).map(jumps -> Arrays.copyOf(new double[] {
        0, Math.log(0.75), Math.log(jumps), Math.log(0.44 / jumps) / 2, 0}, size)).toList();
    double[] best = Maximiser.maximise(point -> logLikelihood(model(point)), starts, Arrays.copyOf(lower, size),
        Arrays.copyOf(upper, size), location);
    List<String> cautions = new ArrayList<>();
    if (Maximiser.isAt(best[1], floor)) {
      cautions.add("the volatility between jumps is at its floor, a tenth of the total, as happens when many prices"
          + " are unchanged; try a monthly sample");
    }
    if (Maximiser.isAt(best[3], floor)) {
      cautions.add("the jumps are all of nearly one size: jump_sigma is at its floor, a tenth of a step's volatility");
    }
    if (Maximiser.isAt(best[2], upper[2])) {
      cautions.add("the jumps are at their limit of two a step, where they cannot be told from ordinary moves");
    }
    return describe(model(best), cautions);
  }

  private MertonJumpDiffusion model(double[] point) {
    return new MertonJumpDiffusion(
        point[0], Math.exp(point[1]), Math.exp(point[2]), centred ? 0 : point[4], Math.exp(point[3]));
  }

  /** The smallest angle, with jump mean R sin and deviation R cos, that gives this ratio κ₃² κ₆ / κ₄³. */
  private double angle(double ratio) {
    DoubleUnaryOperator gap = angle -> {
      double third = Math.pow(Math.sin(angle), 3) + 3 * Math.sin(angle) * Math.pow(Math.cos(angle), 2);
      return third * third * sixthMoment(angle) / Math.pow(fourthMoment(angle), 3) - ratio;
    };
    return IntStream.rangeClosed(1, ANGLES).mapToDouble(index -> index * Math.PI / 2 / ANGLES)
        .filter(angle -> gap.applyAsDouble(angle) > 0).limit(1).flatMap(angle -> Roots.between(0, angle, gap).stream())
        .findFirst().orElseThrow(() -> inadmissible("normal jumps cannot give so much skew with these tails"));
  }

  private static double fourthMoment(double angle) {
    return 3 - 2 * Math.pow(Math.sin(angle), 4);
  }

  private static double sixthMoment(double angle) {
    return 15 - 30 * Math.pow(Math.sin(angle), 4) + 16 * Math.pow(Math.sin(angle), 6);
  }

  private InputException inadmissible(String reason) {
    return new InputException(location, "the moments have no admissible solution: " + reason
        + "; set method to likelihood, or fit gbm");
  }

  private double logLikelihood(MertonJumpDiffusion perStep) {
    List<NormalMixture.Component> parts = perStep.logReturnLaw(1).components();
    double[] means = parts.stream().mapToDouble(NormalMixture.Component::mean).toArray();
    double[] precisions = parts.stream().mapToDouble(part -> 0.5 / (part.deviation() * part.deviation())).toArray();
    double[] logHeights = parts.stream().mapToDouble(part -> Math.log(part.weight() / part.deviation())).toArray();
    LogProduct densities = new LogProduct();
    for (double value : standardised) {
      double least = logHeights[0] - precisions[0] * (value - means[0]) * (value - means[0]) - NEGLIGIBLE;
      double density = 0;
      for (int part = 0; part < means.length; part++) {
        double exponent = logHeights[part] - precisions[part] * (value - means[part]) * (value - means[part]);
        density += exponent > least ? Math.exp(exponent) : 0;
      }
      densities.multiply(density);
    }
    return densities.value() - standardised.length * Math.log(2 * Math.PI) / 2;
  }

  private Fitted<MertonJumpDiffusion> describe(MertonJumpDiffusion perStep, List<String> cautions) {
    double scale = moments.deviation();
    MertonJumpDiffusion yearly = new MertonJumpDiffusion((moments.mean() + scale * perStep.logDrift()) / years,
        scale * perStep.sigma() / Math.sqrt(years), perStep.intensity() / years, scale * perStep.jumpMean(),
        scale * perStep.jumpDeviation());
    return new Fitted<>(yearly, logLikelihood(perStep) - standardised.length * Math.log(scale),
        Arrays.stream(standardised).map(perStep.logReturnLaw(1)::cumulative).map(StandardNormal::score).toArray(),
        cautions);
  }
}
