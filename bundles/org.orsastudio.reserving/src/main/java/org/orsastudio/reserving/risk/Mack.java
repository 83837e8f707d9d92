package org.orsastudio.reserving.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.reserving.ChainLadder;
import org.orsastudio.reserving.LinkRatios;
import org.orsastudio.reserving.Triangle;

/** Mack's model: given C(i, j), the next amount has mean f(j) C(i, j) and variance σ²(j) C(i, j). Immutable. */
public final class Mack {

  private final ChainLadder chainLadder;
  private final double[] variances;
  private final PredictionError ultimateError;
  private final PredictionError oneYearError;
  private final List<Diagnostic> warnings;

  private Mack(ChainLadder chainLadder, double[] variances, List<Diagnostic> warnings) {
    this.chainLadder = chainLadder;
    this.variances = variances;
    this.warnings = warnings;
    ultimateError = PredictionError.over(chainLadder.steps(), chainLadder, variances);
    oneYearError = PredictionError.over(chainLadder.triangle().timing().periodsPerYear(), chainLadder, variances);
  }

  /** Estimates each σ, or throws an {@link InputException} that says why the model cannot hold. */
  public static Mack of(ChainLadder chainLadder, SigmaRule rule) {
    Triangle triangle = chainLadder.triangle();
    Diagnostics found = new Diagnostics();
    Prerequisites.check(chainLadder, found);
    checkAmounts(chainLadder, found);
    List<LinkRatios> steps = LinkRatios.of(chainLadder);
    double[] variances = new double[steps.size()];
    List<String> borrowed = new ArrayList<>();
    for (LinkRatios step : steps) {
      int from = step.from();
      if (step.variance().isPresent()) {
        variances[from] = step.variance().orElseThrow();
      } else if (step.count() == 1) {
        variances[from] = rule.variance(from, variances, steps, triangle, found);
        if (triangle.observed(1) > from + 1) {
          borrowed.add(Integer.toString(from + 1));
        }
      }
      // With no link ratio at all the amounts are zero: the factor is 1 by rule, and has no variance.
    }
    if (!borrowed.isEmpty()) {
      found.warning(triangle.location(), "zero amounts or exclusions leave one link ratio from development period "
          + String.join(", ", borrowed) + ", so the variability there is extrapolated from other periods");
    }
    if (Arrays.stream(variances).allMatch(variance -> variance == 0)) {
      found.warning(triangle.location(), "the link ratios never vary, so the triangle shows no reserve risk; that is"
          + " a lack of evidence, and no proof that there is none");
    }
    return new Mack(chainLadder, variances, found.all());
  }

  public ChainLadder chainLadder() {
    return chainLadder;
  }

  /** Element j is σ for the step from development j to j + 1. */
  public double[] sigmas() {
    return Arrays.stream(variances).map(Math::sqrt).toArray();
  }

  /** Mack's standard error of the reserve. */
  public PredictionError ultimateError() {
    return ultimateError;
  }

  /** Merz and Wüthrich's standard error of the claims development result of the next twelve months. */
  public PredictionError oneYearError() {
    return oneYearError;
  }

  /**
   * σ² / (f² C), the squared coefficient of variation of the step's next link ratio, which the linear approximations
   * need to be far below 1. C is the amount of the next origin with claims to make the step; empty if there is none.
   */
  public OptionalDouble varianceRatio(int from) {
    Triangle triangle = chainLadder.triangle();
    double factor = chainLadder.factors()[from];
    return IntStream.range(0, triangle.originCount())
        .filter(origin -> triangle.observed(origin) <= from + 1 && triangle.latest(origin) > 0)
        .mapToDouble(origin -> variances[from] / (factor * factor * chainLadder.projected(origin, from))).findFirst();
  }

  /** The rules applied here, beyond those of the chain ladder. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  private static void checkAmounts(ChainLadder chainLadder, Diagnostics found) {
    Triangle triangle = chainLadder.triangle();
    List<String> negative = new ArrayList<>();
    List<String> undefined = new ArrayList<>();
    for (int origin = 0; origin < triangle.originCount(); origin++) {
      for (int from = 0; from < Math.min(triangle.observed(origin), chainLadder.steps()); from++) {
        if (chainLadder.exclusions().contains(origin, from)) {
          continue;
        }
        double amount = triangle.cumulative(origin, from);
        String link = triangle.origin(origin) + ":" + (from + 1);
        if (amount < 0) {
          negative.add(link);
        } else if (amount == 0 && from + 1 < triangle.observed(origin) && triangle.cumulative(origin, from + 1) != 0) {
          undefined.add(link);
        }
      }
    }
    if (!negative.isEmpty()) {
      throw Prerequisites.refusal(triangle, "Mack's variance is proportional to the cumulative amount, which is"
          + " negative at origin:period " + String.join(", ", negative)
          + "; correct the amounts, exclude their link ratios, or use the Poisson bootstrap");
    }
    if (!undefined.isEmpty()) {
      found.warning(triangle.location(), "the link ratio is undefined at origin:period " + String.join(", ", undefined)
          + ", where payments follow a zero; they count in the factors but not in their variability, so the risk may"
          + " be understated");
    }
  }
}
