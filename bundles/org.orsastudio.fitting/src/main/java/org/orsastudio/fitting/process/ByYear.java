package org.orsastudio.fitting.process;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** What all paths share in a year. A walk does not know its horizon, so the first path to reach a year computes it. */
final class ByYear<T> {

  private final IntFunction<T> compute;
  private final List<T> known = new ArrayList<>();

  ByYear(IntFunction<T> compute) {
    this.compute = compute;
  }

  /** Years count from 1. */
  T get(int year) {
    while (known.size() < year) {
      known.add(compute.apply(known.size() + 1));
    }
    return known.get(year - 1);
  }
}
