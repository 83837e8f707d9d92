package org.orsastudio.api.results;

import java.util.List;
import java.util.Map;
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

  /** A driver in a year, after stresses and actions, by a path such as {@code company.tier_2_debt}. */
  default OptionalDouble driver(String path, int year) {
    return OptionalDouble.empty();
  }

  /** What the books offer to the risk modules at a year end. */
  default List<Volume> volumes(int year) {
    return List.of();
  }

  /** The market value of the bonds at a year end, by each category of {@code AssetLine} that is held. */
  default Map<String, Double> bonds(int year) {
    return Map.of();
  }

  /** The management actions that fired, by year. */
  List<ActionTaken> actions();
}
