package org.orsastudio.fitting.series;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.api.fit.Step;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

/** The time between the observations of a history. Immutable. */
public final class Spacing {

  /** With more irregular steps than this share, the series has no step of its own. */
  private static final double MOST_IRREGULAR = 0.25;

  private final Cadence cadence;
  private final double perYear;

  Spacing(Cadence cadence, double perYear) {
    this.cadence = cadence;
    this.perYear = perYear;
  }

  /** Reads the step from at least two rising dates, or refuses them. */
  static Spacing of(List<LocalDate> dates, Location location) {
    long[] gaps = gaps(dates);
    long usual = usualGap(dates);
    Optional<Cadence> found = usual == 1
        ? Optional.of(skipsAWeekday(dates) ? Cadence.TRADING_DAY : Cadence.CALENDAR_DAY)
        : Stream.of(Cadence.WEEK, Cadence.MONTH, Cadence.QUARTER, Cadence.YEAR)
            .filter(cadence -> cadence.isOneStep(usual)).findFirst();
    if (found.isPresent()) {
      Cadence cadence = found.get();
      long[] regular = Arrays.stream(gaps).filter(cadence::isOneStep).toArray();
      double days = Arrays.stream(regular).asDoubleStream().sum();
      double perYear = cadence == Cadence.TRADING_DAY ? regular.length * Cadence.DAYS_PER_YEAR / days : cadence.perYear;
      // Steps of four weeks each pass for a month, but they do not add up to twelve a year.
      boolean addsUp = Math.abs(days - regular.length * Cadence.DAYS_PER_YEAR / perYear) <= 10 + 0.02 * days;
      if (addsUp && gaps.length - regular.length <= MOST_IRREGULAR * gaps.length) {
        return new Spacing(cadence, perYear);
      }
    }
    throw new InputException(location, "the dates are not regularly a day, a week, a month, a quarter or a year apart:"
        + " the gaps run from " + Arrays.stream(gaps).min().orElseThrow() + " to "
        + Arrays.stream(gaps).max().orElseThrow() + " days, and the usual one is " + usual
        + "; set sample to monthly or yearly, or choose a regular stretch with start and end");
  }

  /** The median number of days between at least two rising dates. */
  static long usualGap(List<LocalDate> dates) {
    long[] gaps = gaps(dates);
    Arrays.sort(gaps);
    return gaps[(gaps.length - 1) / 2];
  }

  private static long[] gaps(List<LocalDate> dates) {
    return IntStream.range(1, dates.size())
        .mapToLong(index -> ChronoUnit.DAYS.between(dates.get(index - 1), dates.get(index))).toArray();
  }

  /** Markets close on different days of the week, so any day that is mostly absent shows trading days. */
  private static boolean skipsAWeekday(List<LocalDate> dates) {
    return Arrays.stream(DayOfWeek.values())
        .anyMatch(day -> dates.stream().filter(date -> date.getDayOfWeek() == day).count() < dates.size() / 14.0);
  }

  Cadence cadence() {
    return cadence;
  }

  public Step step() {
    return cadence.step;
  }

  /** The number of steps in a year, which need not be whole. */
  public double perYear() {
    return perYear;
  }

  /** The whole number of steps that stands for a year in a model that moves step by step. */
  public int stepsInYear() {
    return (int) Math.round(perYear);
  }

  /** The length of one step. */
  public double years() {
    return 1 / perYear;
  }

  /** As in "240 monthly returns" or "730 daily changes (365 calendar days a year)". */
  String describe(int count, String noun) {
    return Words.count(count, cadence.adjective + " " + noun)
        + (cadence.step == Step.DAY ? " (" + stepsInYear() + " " + cadence.word() + "s a year)" : "");
  }
}
