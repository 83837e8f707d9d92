package org.orsastudio.reserving;

import java.time.YearMonth;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;

/** The origins of a triangle in order of time, checked to be of one kind and consecutive. */
final class OriginAxis {

  private final NavigableMap<Integer, Entry> firstEntryByPosition = new TreeMap<>();
  private final Origin.Kind kind;
  private final int step;
  private final int months;

  OriginAxis(List<Entry> entries, String header) {
    Origin first = entries.get(0).origin();
    kind = first.kind();
    for (Entry entry : entries) {
      Origin origin = entry.origin();
      Entry same = firstEntryByPosition.putIfAbsent(origin.position(), entry);
      if (origin.kind() != kind) {
        throw new InputException(entry.location(),
            "origin " + origin.label() + " is not the same kind of period as origin " + first.label());
      }
      if (same != null && kind == Origin.Kind.DATE && !same.origin().equals(origin)) {
        throw new InputException(entry.location(),
            "origins " + same.origin().label() + " and " + origin.label() + " fall in the same month");
      }
    }
    boolean countsMonths = kind == Origin.Kind.MONTH || kind == Origin.Kind.DATE;
    boolean single = firstEntryByPosition.size() == 1;
    step = countsMonths && !single ? Periods.step(firstEntryByPosition.keySet()) : 1;
    months = switch (kind) {
      case NUMBER -> Periods.statedBy(header);
      case YEAR -> Periods.YEAR;
      case HALF_YEAR -> Periods.HALF_YEAR;
      case QUARTER -> Periods.QUARTER;
      case MONTH, DATE -> step;
    };
    checkConsecutive();
  }

  int index(Origin origin) {
    return (origin.position() - firstEntryByPosition.firstKey()) / step;
  }

  List<String> labels() {
    return firstEntryByPosition.values().stream().map(entry -> entry.origin().label()).toList();
  }

  /** The length of an origin period, or {@link Periods#UNSTATED}. */
  int months() {
    return months;
  }

  OptionalInt lastYear() {
    Origin last = firstEntryByPosition.lastEntry().getValue().origin();
    if (kind == Origin.Kind.YEAR) {
      return OptionalInt.of(last.position());
    }
    return months == Periods.YEAR && last.boundsCalendarYear()
        ? OptionalInt.of(last.position() / Periods.YEAR)
        : OptionalInt.empty();
  }

  /** The month in which the last origin period starts, where its label leaves no doubt. */
  Optional<YearMonth> lastStart() {
    int position = firstEntryByPosition.lastKey();
    YearMonth yearZero = YearMonth.of(0, 1);
    return switch (kind) {
      case NUMBER -> Optional.empty();
      case YEAR, HALF_YEAR, QUARTER -> Optional.of(yearZero.plusMonths((long) position * months));
      // A month or a date may name either end of a longer period.
      case MONTH, DATE -> months == Periods.MONTH ? Optional.of(yearZero.plusMonths(position))
          : lastYear().stream().mapToObj(yearZero::plusYears).findFirst();
    };
  }

  private void checkConsecutive() {
    Diagnostics problems = new Diagnostics();
    Origin previous = firstEntryByPosition.firstEntry().getValue().origin();
    for (Entry entry : firstEntryByPosition.values()) {
      long gap = (long) entry.origin().position() - previous.position();
      if (gap > step) {
        boolean nameable = gap == 2 && (kind == Origin.Kind.YEAR || kind == Origin.Kind.NUMBER);
        problems.error(entry.location(), (nameable ? "origin " + (previous.position() + 1) : "at least one origin")
            + " is missing between " + previous.label() + " and " + entry.origin().label()
            + "; give zeros for an origin without claims");
      }
      previous = entry.origin();
    }
    problems.throwIfErrors();
  }
}
