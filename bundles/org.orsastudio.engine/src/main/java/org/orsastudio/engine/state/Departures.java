package org.orsastudio.engine.state;

import java.util.Optional;
import java.util.random.RandomGenerator;

/** What a simulated path does to the plan. */
public interface Departures {

  /** The central plan and its scenarios depart by nothing. */
  Departures NONE = new Departures() {
    @Override
    public double apply(int driver, int year, double value) {
      return value;
    }

    @Override
    public Optional<RandomGenerator> random(int book, int year) {
      return Optional.empty();
    }

    @Override
    public String label() {
      return "";
    }
  };

  /** A driver's value on the path. */
  double apply(int driver, int year, double value);

  /** A book's own random numbers for a year. */
  Optional<RandomGenerator> random(int book, int year);

  /** Names the path at the end of a message. */
  String label();
}
