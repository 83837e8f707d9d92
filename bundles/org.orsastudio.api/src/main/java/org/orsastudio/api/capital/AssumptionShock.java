package org.orsastudio.api.capital;

import java.util.Optional;
import org.orsastudio.api.Formula;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.Sensitivity;
import org.orsastudio.api.Workings;

/** An instant and lasting change to some of the books' assumptions. */
@FunctionalInterface
public interface AssumptionShock {

  /** The shocked value of an assumption for a future year, counted from 1. */
  double apply(Sensitivity sensitivity, double value, int yearsAhead);

  /** Whether it is meant for a line of the book that is revalued. */
  default boolean reaches(LineOfBusiness line) {
    return true;
  }

  /** The formula of {@link #apply}. */
  default Optional<Formula> explain(Workings workings, Sensitivity sensitivity, Formula value, int yearsAhead) {
    return Optional.empty();
  }
}
