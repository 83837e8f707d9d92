package org.orsastudio.fitting.series;

import java.util.Arrays;
import java.util.Locale;
import org.orsastudio.api.fit.Step;

/** How often a series is observed, and how many days one step may last. */
enum Cadence {
  TRADING_DAY(Step.DAY, "daily", 252, 1, 7),
  CALENDAR_DAY(Step.DAY, "daily", Cadence.DAYS_PER_YEAR, 1, 1),
  WEEK(Step.WEEK, "weekly", Cadence.DAYS_PER_YEAR / 7, 4, 10),
  MONTH(Step.MONTH, "monthly", 12, 21, 38),
  QUARTER(Step.QUARTER, "quarterly", 4, 82, 100),
  YEAR(Step.YEAR, "yearly", 1, 355, 376);

  static final double DAYS_PER_YEAR = 365.25;

  final Step step;
  final String adjective;
  /** For trading days this serves only without dates: with them, the days are counted. */
  final double perYear;
  private final int fewestDays;
  private final int mostDays;

  Cadence(Step step, String adjective, double perYear, int fewestDays, int mostDays) {
    this.step = step;
    this.adjective = adjective;
    this.perYear = perYear;
    this.fewestDays = fewestDays;
    this.mostDays = mostDays;
  }

  static Cadence named(String choice) {
    return Arrays.stream(values()).filter(cadence -> cadence.choice().equals(choice)).findFirst().orElseThrow();
  }

  /** As the parameter {@code step} names it. */
  String choice() {
    return step == Step.DAY ? name().toLowerCase(Locale.ROOT) + "s" : adjective;
  }

  /** As in "one trading day". */
  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  boolean isOneStep(long days) {
    return days >= fewestDays && days <= mostDays;
  }
}
