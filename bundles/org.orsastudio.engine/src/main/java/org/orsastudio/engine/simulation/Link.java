package org.orsastudio.engine.simulation;

import org.orsastudio.market.ScenarioGenerator;

/**
 * How one risk moves one driver on a path: the driver's value becomes scale × value + offset.
 *
 * @param risk its index among the simulation's risks; {@link #ALWAYS} for a link that belongs to none
 */
record Link(int risk, int driver, Coefficient scale, Coefficient offset) {

  static final int ALWAYS = -1;

  /** A number for a plan year of a path, whose processes the generator has just drawn. */
  @FunctionalInterface
  interface Coefficient {

    Coefficient ZERO = (generator, path, year) -> 0;
    Coefficient ONE = (generator, path, year) -> 1;

    double in(ScenarioGenerator generator, int path, int year);
  }
}
