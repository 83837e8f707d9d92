package org.orsastudio.allocation.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;

/** A linear programme in variables that are not negative, for the simplex solver of Commons Math. */
final class LinearProgram {

  private static final double ACCURACY = 1e-9;
  private static final int MOST_PIVOTS = 5000;

  private final int size;
  private final List<LinearConstraint> constraints = new ArrayList<>();

  LinearProgram(int size) {
    this.size = size;
  }

  /** Coefficients that are left out at the end are 0. */
  void atMost(double[] coefficients, double bound) {
    constraints.add(new LinearConstraint(Arrays.copyOf(coefficients, size), Relationship.LEQ, bound));
  }

  void atMost(int variable, double bound) {
    double[] coefficients = new double[size];
    coefficients[variable] = 1;
    atMost(coefficients, bound);
  }

  void equalTo(double[] coefficients, double value) {
    constraints.add(new LinearConstraint(Arrays.copyOf(coefficients, size), Relationship.EQ, value));
  }

  /** Empty if the constraints cannot be met. Bland's rule is slower than the usual one, but cannot cycle. */
  Optional<double[]> maximise(double[] objective) {
    try {
      return Optional.of(new SimplexSolver(ACCURACY).optimize(new LinearObjectiveFunction(objective, 0),
          new LinearConstraintSet(constraints), GoalType.MAXIMIZE, new NonNegativeConstraint(true),
          PivotSelectionRule.BLAND, new MaxIter(MOST_PIVOTS)).getPoint());
    } catch (MathIllegalStateException noSolution) {
      return Optional.empty();
    }
  }
}
