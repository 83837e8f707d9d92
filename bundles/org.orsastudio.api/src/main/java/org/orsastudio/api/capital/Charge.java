package org.orsastudio.api.capital;

/** The calculation of a risk module. Projections on several threads share it, so it keeps no state. */
@FunctionalInterface
public interface Charge {

  double at(Position position);
}
