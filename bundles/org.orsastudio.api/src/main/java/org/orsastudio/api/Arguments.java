package org.orsastudio.api;

import java.util.Map;
import java.util.Optional;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.tables.Table;

/** The checked values that a study gives to a component's parameters. Asking for one that it lacks is a fault. */
public interface Arguments {

  /** Whether the parameter has a value, written or by default. */
  boolean has(Parameter parameter);

  /** Whether the study wrote the value. */
  boolean isWritten(Parameter parameter);

  Driver driver(Parameter parameter);

  /** The members of a family of drivers that the study gives, each as a parameter to ask for, by member name. */
  default Map<String, Parameter> members(Parameter family) {
    return Map.of();
  }

  /**
   * How a driver that was given as a distribution varies about its mean.
   *
   * @param law lognormal, gamma or normal
   * @param coefficient the standard deviation over the mean, so that a stress on the driver scales both
   */
  record Variation(String law, Driver coefficient) {
  }

  default Optional<Variation> variation(Parameter parameter) {
    return Optional.empty();
  }

  /** A constant, or a driver's value at the valuation date in the central plan. */
  double number(Parameter parameter);

  /** A driver's value in the central plan, in a year from 0 to the one after the horizon. */
  default double planned(Parameter parameter, int year) {
    return number(parameter);
  }

  /** A choice or a text. */
  String text(Parameter parameter);

  default Optional<String> optionalText(Parameter parameter) {
    return has(parameter) ? Optional.of(text(parameter)) : Optional.empty();
  }

  /** A table or a triangle. */
  Table table(Parameter parameter);

  /** Whether a triangle was declared incremental. */
  boolean isIncremental(Parameter parameter);

  /** Where the value is written, or the component's place if it is not. */
  Location location(Parameter parameter);
}
