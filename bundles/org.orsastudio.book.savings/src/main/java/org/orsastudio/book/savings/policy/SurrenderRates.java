package org.orsastudio.book.savings.policy;

import java.util.NavigableMap;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;

/** Yearly rates of total surrender by completed years in force. The last one holds for longer durations. Immutable. */
public final class SurrenderRates {

  private static final int LONGEST = 130;

  private final double[] rates;

  /** From duration 0. */
  public SurrenderRates(double... rates) {
    this.rates = rates.clone();
  }

  /** Reads {@code duration} and {@code rate}. */
  public static SurrenderRates read(Table table) {
    table.requireKnownRoles("duration", "rate");
    Column durations = table.column("duration", "duration years", "ancienneté");
    Column column = table.column("rate", "lapse rate", "surrender rate", "taux de rachat");
    NavigableMap<Integer, Row> rows = ByYear.rows(table, durations, "duration", LONGEST);
    if (rows.firstKey() > 0) {
      throw new InputException(rows.firstEntry().getValue().location(durations),
          "duration 0 is missing: durations are completed years, so the first policy year is 0");
    }
    Diagnostics faults = new Diagnostics();
    double[] rates = new double[rows.size()];
    rows.forEach((duration, row) -> faults.check(() -> {
      rates[duration] = row.number(column);
      if (!Range.ZERO_TO_ONE.contains(rates[duration])) {
        throw new InputException(row.location(column), "the rate at duration " + duration + " is "
            + Unit.SHARE.format(rates[duration]) + "; it must be from 0% to 100%");
      }
    }));
    faults.throwIfErrors();
    return new SurrenderRates(rates);
  }

  public int lastDuration() {
    return rates.length - 1;
  }

  public double at(int duration) {
    return rates[Math.min(duration, lastDuration())];
  }
}
