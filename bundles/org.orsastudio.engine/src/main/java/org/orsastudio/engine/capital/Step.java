package org.orsastudio.engine.capital;

import org.orsastudio.api.Figure;
import org.orsastudio.api.capital.Basis;
import org.orsastudio.api.capital.Charge;

/** One calculation of a year end. */
record Step(String name, Figure figure, Charge charge, Statements statements) {

  /** One that states no formula. */
  Step(String name, Figure figure, Charge charge) {
    this(name, figure, charge, new Statements(null, Basis.STANDARD, ""));
  }
}
