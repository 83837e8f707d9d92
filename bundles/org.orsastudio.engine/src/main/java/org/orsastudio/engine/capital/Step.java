package org.orsastudio.engine.capital;

import org.orsastudio.api.Figure;
import org.orsastudio.api.capital.Charge;

/** One calculation of a year end. */
record Step(String name, Figure figure, Charge charge) {
}
