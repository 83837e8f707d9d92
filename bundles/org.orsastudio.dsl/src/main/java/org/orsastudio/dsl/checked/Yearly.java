package org.orsastudio.dsl.checked;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A number for each year from 0 to the year after the horizon, which the last year's expectations need. */
public final class Yearly {

  private final double[] values;

  public Yearly(int horizon, IntToDoubleFunction valueInYear) {
    values = IntStream.rangeClosed(0, horizon + 1).mapToDouble(valueInYear).toArray();
  }

  public double in(int year) {
    return values[year];
  }

  public boolean isConstant() {
    return Arrays.stream(values).allMatch(value -> value == values[0]);
  }
}
