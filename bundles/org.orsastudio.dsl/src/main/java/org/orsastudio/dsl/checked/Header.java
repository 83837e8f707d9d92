package org.orsastudio.dsl.checked;

import java.time.LocalDate;
import java.util.Optional;
import org.orsastudio.diagnostics.Location;

/** The frame of a study. */
public record Header(
    String title, LocalDate valuationDate, int horizon, String currency, Optional<String> note, Location location) {

  /** The calendar year in which a projection year ends. */
  public int calendarYear(int year) {
    return valuationDate.getYear() + year;
  }

  public LocalDate date(int year) {
    return valuationDate.plusYears(year);
  }
}
