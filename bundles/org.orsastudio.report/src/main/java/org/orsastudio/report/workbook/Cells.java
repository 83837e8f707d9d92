package org.orsastudio.report.workbook;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.api.results.Volume;

/** A template's cells at one year end of the central plan. What is not modelled, or not assessed, stays empty. */
final class Cells {

  /** Of the balance sheet's size; rounding alone stays far below it. */
  private static final double TOLERANCE = 1e-9;

  private final Results results;
  private final ScenarioResult plan;
  private final int year;
  private final Map<String, Double> values = new HashMap<>();

  Cells(Results results, int year) {
    this.results = results;
    this.plan = results.scenarios().get(0);
    this.year = year;
  }

  Results results() {
    return results;
  }

  OptionalDouble figure(String name) {
    return plan.value(name, year);
  }

  /** A figure that counts for nothing if it is not assessed. */
  double amount(String name) {
    return figure(name).orElse(0);
  }

  OptionalDouble driver(String path) {
    return plan.driver(path, year);
  }

  Map<String, Double> bonds() {
    return plan.bonds(year);
  }

  /** The sum over some books of one measure; empty if none of them has it. */
  OptionalDouble volume(String measure, Predicate<Volume> books, ToDoubleFunction<Volume> amount) {
    return plan.volumes(year).stream().filter(volume -> volume.measure().equals(measure)).filter(books)
        .mapToDouble(amount).reduce(Double::sum);
  }

  OptionalDouble get(String row, String column) {
    Double value = values.get(row + column);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  void set(String row, String column, OptionalDouble value) {
    value.ifPresent(amount -> set(row, column, amount));
  }

  void set(String row, String column, double value) {
    values.put(row + column, value);
  }

  /** Sets a cell only if the amount is more than rounding. */
  void setRemainder(String row, String column, double amount) {
    if (!isNegligible(amount)) {
      set(row, column, amount);
    }
  }

  /** Sets a row to the sum of others, unless all of them are empty. */
  void total(String row, String column, String... parts) {
    set(row, column, Stream.of(parts).flatMapToDouble(part -> get(part, column).stream()).reduce(Double::sum));
  }

  /** Stops the report if a total that was added up here is not the figure that the projection gave. */
  void require(String row, String column, String figure) {
    double total = get(row, column).orElse(0);
    if (!isNegligible(total - amount(figure))) {
      throw new IllegalArgumentException("the template's " + row + " " + column + " adds up to " + total + " in year "
          + year + ", but " + figure + " is " + amount(figure));
    }
  }

  boolean isNegligible(double amount) {
    return Math.abs(amount) <= TOLERANCE * (Math.abs(amount("assets")) + Math.abs(amount("technical_provisions"))
        + Math.abs(amount("scr")) + 1);
  }
}
