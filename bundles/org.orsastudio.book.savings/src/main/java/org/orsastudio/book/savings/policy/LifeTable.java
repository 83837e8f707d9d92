package org.orsastudio.book.savings.policy;

import java.util.Arrays;
import java.util.NavigableMap;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;

/** Yearly probabilities of death, from the survivors at each age. Nobody outlives its last age. Immutable. */
public final class LifeTable {

  private static final int OLDEST = 130;

  private final int firstAge;
  private final double[] survivors;

  /** From survivors that are above 0 and do not increase. */
  public LifeTable(int firstAge, double[] survivors) {
    this.firstAge = firstAge;
    this.survivors = survivors.clone();
  }

  /** Reads {@code age} and {@code survivors}. The last ages may be blank or 0. */
  public static LifeTable read(Table table) {
    table.requireKnownRoles("age", "survivors");
    Column ages = table.column("age", "x");
    Column living = table.column("survivors", "lx", "survivants");
    NavigableMap<Integer, Row> rows = ByYear.rows(table, ages, "age", OLDEST);
    while (rows.size() > 1 && rows.lastEntry().getValue().isBlank(living)) {
      rows.pollLastEntry();
    }
    Diagnostics faults = new Diagnostics();
    double[] survivors = new double[rows.size()];
    rows.forEach((age, row) -> faults.check(() -> survivors[age - rows.firstKey()] = row.number(living)));
    faults.throwIfErrors();
    rows.forEach((age, row) -> {
      int index = age - rows.firstKey();
      if (survivors[index] < 0 || (index == 0 && survivors[index] == 0)) {
        faults.error(row.location(living), "the survivors at age " + age + " must be above 0");
      } else if (index > 0 && survivors[index] > survivors[index - 1]) {
        faults.error(row.location(living), "survivors increase at age " + age + ", from "
            + rows.lowerEntry(age).getValue().text(living) + " to " + row.text(living));
      }
    });
    faults.throwIfErrors();
    return new LifeTable(rows.firstKey(), Arrays.stream(survivors).filter(count -> count > 0).toArray());
  }

  public int firstAge() {
    return firstAge;
  }

  /** The last age with survivors. */
  public int lastAge() {
    return firstAge + survivors.length - 1;
  }

  /** q(x) = 1 - l(x + 1) / l(x). */
  public double deathRate(int age) {
    return age >= lastAge() ? 1 : 1 - survivors[age + 1 - firstAge] / survivors[age - firstAge];
  }

  /** The share of those alive at its first age who reach its last. */
  public double shareAtLastAge() {
    return survivors[survivors.length - 1] / survivors[0];
  }
}
