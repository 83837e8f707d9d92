package org.orsastudio.reserving;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;

/** A curve through the factors above 1, fitted by least squares, with the steps j counted from 1. */
public enum TailCurve {

  /** ln(f(j) − 1) = a + b j. */
  EXPONENTIAL,
  /** Sherman's curve, ln(f(j) − 1) = a + b ln j. Its product converges slowly or never, so it needs a length. */
  INVERSE_POWER;

  static final int MOST_YEARS = 100;

  private static final int FEWEST_FACTORS = 3;
  /** What may be left of an exponential tail where it is cut. */
  private static final double NEGLIGIBLE = 1e-7;
  private static final double POOR_FIT = 0.8;

  double[] extend(Triangle triangle, double[] estimated, OptionalInt years, Diagnostics found) {
    SimpleRegression line = new SimpleRegression();
    IntStream.range(0, estimated.length).filter(from -> estimated[from] > 1)
        .forEach(from -> line.addData(abscissa(from), Math.log(estimated[from] - 1)));
    if (line.getN() < FEWEST_FACTORS) {
      throw refusal(triangle, "it needs " + FEWEST_FACTORS + " factors above 1, and there are " + line.getN());
    }
    if (line.getSlope() >= 0) {
      throw refusal(triangle, "the factors do not fall towards 1");
    }
    int perYear = triangle.timing().periodsPerYear();
    int periods = years.isPresent() ? years.getAsInt() * perYear : periodsToDieOut(triangle, line, estimated.length);
    double[] factors = IntStream.range(estimated.length, estimated.length + periods)
        .mapToDouble(from -> 1 + Math.exp(line.predict(abscissa(from)))).toArray();
    String tail = String.format(Locale.ROOT, "the fitted tail of %.6f",
        Arrays.stream(factors).reduce(1, (product, factor) -> product * factor));
    if (line.getN() < estimated.length) {
      found.warning(triangle.location(), tail + " may be too high: the curve cannot use factors of 1 or below, and"
          + " leaves out " + (estimated.length - line.getN()) + " of " + estimated.length);
    }
    if (line.getRSquare() < POOR_FIT) {
      found.warning(triangle.location(), String.format(Locale.ROOT,
          "%s is doubtful: the curve explains only %.0f%% of the variation in the factors", tail,
          100 * line.getRSquare()));
    }
    return factors;
  }

  private int periodsToDieOut(Triangle triangle, SimpleRegression line, int first) {
    if (this == INVERSE_POWER) {
      throw refusal(triangle, "an inverse power dies out too slowly to be followed to its end; set tail_years");
    }
    // After n periods, what is left of the geometric series is exp(a + b (first + n)) / (1 − exp(b)).
    double periods = Math.ceil(
        (Math.log(-NEGLIGIBLE * Math.expm1(line.getSlope())) - line.predict(abscissa(first))) / line.getSlope());
    if (periods > MOST_YEARS * triangle.timing().periodsPerYear()) {
      throw refusal(triangle, "the curve has not died out after " + MOST_YEARS + " years; set tail_years");
    }
    return (int) Math.max(1, periods);
  }

  private double abscissa(int from) {
    return this == EXPONENTIAL ? from + 1 : Math.log(from + 1);
  }

  private static InputException refusal(Triangle triangle, String cause) {
    return new InputException(triangle.location(), "the tail cannot be estimated: " + cause);
  }
}
