package org.orsastudio.api.capital;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import org.orsastudio.api.Parameter;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.math.CorrelationMatrix;

/** A module's parameters at one date. Implemented by the product. */
public interface RegimeParameters {

  boolean has(Parameter parameter);

  double number(Parameter parameter);

  /** A choice or a text. */
  String text(Parameter parameter);

  /** The names in a text that lists them between commas; none if the parameter has no value. */
  default List<String> names(Parameter parameter) {
    return has(parameter) ? Arrays.stream(text(parameter).split(",")).map(String::strip).toList() : List.of();
  }

  /** The columns of a grid. */
  List<String> columns(Parameter parameter);

  /** The keys of a keyed parameter, or the rows of a grid. */
  List<String> keys(Parameter parameter);

  /** The value at one key, or at a row and a column, if there is one. */
  OptionalDouble find(Parameter parameter, String... keys);

  /**
   * The value at one key, or at a row and a column.
   *
   * @param askedAt the place in the study that chose the key
   * @throws InputException at that place, if there is no such value
   */
  double get(Parameter parameter, Location askedAt, String... keys);

  /** A keyed parameter, or one column of a grid, whose keys are numbers such as maturities. */
  NavigableMap<Double, Double> byNumber(Parameter parameter, String... column);

  /** The correlations between the given rows, in that order. */
  CorrelationMatrix correlation(Parameter parameter, List<String> rows);
}
