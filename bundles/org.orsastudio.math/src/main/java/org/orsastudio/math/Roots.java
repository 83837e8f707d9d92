package org.orsastudio.math;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.NoBracketingException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;

/** Root finding that always ends. */
public final class Roots {

  private static final int MOST_EVALUATIONS = 300;
  private static final double ACCURACY = 1e-15;

  private Roots() {
  }

  /** A root between two bounds by Brent's method; empty if they do not bracket one or it does not converge. */
  public static OptionalDouble between(double lower, double upper, DoubleUnaryOperator function) {
    try {
      BrentSolver solver = new BrentSolver(ACCURACY, ACCURACY, 0);
      return OptionalDouble.of(solver.solve(MOST_EVALUATIONS, function::applyAsDouble, lower, upper));
    } catch (NoBracketingException | TooManyEvaluationsException noRoot) {
      return OptionalDouble.empty();
    }
  }
}
