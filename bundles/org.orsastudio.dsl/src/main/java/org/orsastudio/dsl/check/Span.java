package org.orsastudio.dsl.check;

import org.jspecify.annotations.Nullable;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.checked.Header;

/** A span of projection years. */
record Span(int first, int last) {

  /** From calendar years as a stress writes them. */
  static Span of(Header header, int firstYear, boolean continuing, @Nullable Integer lastYear, Location location) {
    int first = year(header, firstYear, location);
    if (lastYear != null && lastYear < firstYear) {
      throw new InputException(location, "it ends before it starts");
    }
    return new Span(
        first, lastYear != null ? lastYear - header.calendarYear(0) : continuing ? header.horizon() : first);
  }

  static int year(Header header, int calendarYear, Location location) {
    int year = calendarYear - header.calendarYear(0);
    if (year < 0 || year > header.horizon()) {
      throw new InputException(location, calendarYear + " is outside the projection, which runs from "
          + header.calendarYear(0) + " to " + header.calendarYear(header.horizon()));
    }
    return year;
  }

  String text(Header header) {
    return (first == last ? "in " : "from ") + header.calendarYear(first)
        + (first == last || last >= header.horizon() ? "" : " to " + header.calendarYear(last));
  }
}
