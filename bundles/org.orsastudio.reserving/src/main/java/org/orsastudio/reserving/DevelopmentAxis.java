package org.orsastudio.reserving;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.orsastudio.diagnostics.InputException;

/**
 * How a file counts development: from 0, from 1, in months, or by the calendar year of payment.
 *
 * @param months the length of a period, or {@link Periods#UNSTATED}
 */
record DevelopmentAxis(boolean calendarYears, int first, int step, int months) {

  private static final int FIRST_CALENDAR_YEAR = 1900;

  static DevelopmentAxis of(List<Entry> entries, String header) {
    NavigableSet<Integer> values = new TreeSet<>();
    entries.forEach(entry -> values.add(entry.development()));
    int first = values.first();
    if (first >= FIRST_CALENDAR_YEAR && entries.get(0).origin().kind() == Origin.Kind.YEAR) {
      return new DevelopmentAxis(true, first, 1, Periods.YEAR);
    }
    int stated = Periods.statedBy(header);
    int step = values.size() > 1 ? Periods.step(values) : Periods.step(List.of(0, Math.max(first, 1)));
    // 1, 4, 7 is a count of periods with holes in it, not a count of months.
    boolean inMonths = step > 1 && stated <= Periods.MONTH && (step == Periods.YEAR || first % Periods.QUARTER == 0);
    DevelopmentAxis axis = new DevelopmentAxis(false, first, inMonths ? step : 1, inMonths ? step : stated);
    if (first < 0 || first > axis.step()) {
      Entry earliest = entries.stream().min(Comparator.comparingInt(Entry::development)).orElseThrow();
      throw new InputException(earliest.location(), "development starts at " + first + "; count it from 0, from 1, in"
          + " months from the first period (12, 24, ...), or by calendar year when the origins are years");
    }
    return axis;
  }

  /** From 0; negative for a calendar year before the origin. */
  int index(Entry entry) {
    return (entry.development() - start(entry.origin())) / step;
  }

  /** As the file would write it. */
  int label(Origin origin, int index) {
    return start(origin) + index * step;
  }

  /** False for ages such as 6, 18, 30 months: the last origin has then run for part of a year. */
  boolean hasWholePeriods() {
    return first % step == 0;
  }

  private int start(Origin origin) {
    return calendarYears ? origin.position() : first;
  }
}
