package org.orsastudio.fitting.kind;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/** Tables of simulated histories. The tests simulate with their own formulas, not with the product's samplers. */
final class Synthetic {

  /** How a table is dated. */
  enum Calendar {
    WEEKDAYS(365.25 * 5 / 7), DAYS(365.25), MONTHS(12), YEARS(1);

    final double step;

    Calendar(double perYear) {
      step = 1 / perYear;
    }

    String date(int index) {
      LocalDate monday = LocalDate.of(1001, 1, 5);
      return switch (this) {
        case WEEKDAYS -> monday.plusDays(index / 5 * 7L + index % 5).toString();
        case DAYS -> monday.plusDays(index).toString();
        case MONTHS -> YearMonth.from(monday).plusMonths(index).atEndOfMonth().toString();
        case YEARS -> LocalDate.of(1001 + index, 12, 31).toString();
      };
    }
  }

  private Synthetic() {
  }

  /** Rows are asked for in order. */
  static String table(String headers, Calendar calendar, int rows, IntFunction<double[]> row) {
    StringBuilder text = new StringBuilder("date," + headers + "\n");
    for (int index = 0; index < rows; index++) {
      text.append(calendar.date(index));
      Arrays.stream(row.apply(index)).forEach(value -> text.append(',').append(value));
      text.append('\n');
    }
    return text.toString();
  }

  static String path(String header, Calendar calendar, int moves, double start, DoubleUnaryOperator next) {
    double[] values = DoubleStream.iterate(start, next).limit(moves + 1).toArray();
    return table(header, calendar, values.length, index -> new double[] {values[index]});
  }

  static String prices(Calendar calendar, int returns, DoubleSupplier logReturn) {
    return path("close", calendar, returns, 100, price -> price * Math.exp(logReturn.getAsDouble()));
  }

  /** Values with exactly mean 0 and sample deviation 1. */
  static double[] exactNoise(int count) {
    Random random = new Random(3);
    return StatUtils.normalize(DoubleStream.generate(random::nextGaussian).limit(count).toArray());
  }
}
