package org.orsastudio.api.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The projection of the central plan or of one scenario. */
public interface ScenarioResult {

  /** The category of the long-term climate scenarios. */
  String CLIMATE = "climate";

  String name();

  /** The user's title, if one was given. */
  Optional<String> title();

  /** What it is about, if the study says so: a word such as {@link #CLIMATE}. */
  default Optional<String> category() {
    return Optional.empty();
  }

  /** Where the sizes of its stresses come from, or that they are illustrative. Its parents' statements come first. */
  default Optional<String> source() {
    return Optional.empty();
  }

  /** The stresses as written, inherited ones first, such as {@code in 2025: listed.price falls 35%}. */
  List<String> stresses();

  /**
   * A figure in a year, 0 being the valuation date. Empty where the value does not exist: a flow in year 0, a module
   * that is not assessed, a ratio to zero, an unknown figure.
   */
  OptionalDouble value(String figure, int year);

  /** The management actions that fired, by year. */
  List<ActionTaken> actions();
}
