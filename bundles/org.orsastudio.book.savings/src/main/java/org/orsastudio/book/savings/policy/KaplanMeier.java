package org.orsastudio.book.savings.policy;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleToIntFunction;
import java.util.stream.Collectors;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;

/**
 * Surrender rates from policy histories. Total surrender is the event; death, maturity and the end of the study censor.
 * S(t) is the product of 1 - events / policies at risk over the dates of events, and the rate of duration d is the
 * share of S lost from d up to, but not including, d + 1.
 */
public final class KaplanMeier {

  /** With fewer policies at risk, a rate of 10% has a standard error of over half its size. */
  private static final int FEW_AT_RISK = 30;
  private static final List<String> SURRENDER = List.of("surrender", "lapse", "rachat");
  private static final List<String> CENSORED =
      List.of("death", "maturity", "in_force", "in force", "décès", "deces", "échéance", "echeance", "en cours");

  /**
   * One policy's time under observation, in years from its start.
   *
   * @param entry above 0 for a policy that was already in force when observation began
   */
  public record History(double entry, double exit, boolean surrendered) {
  }

  private KaplanMeier() {
  }

  /** Reads {@code start}, {@code exit}, {@code cause} and perhaps {@code observed_from}. */
  public static List<History> read(Table table, LocalDate end) {
    table.requireKnownRoles("start", "exit", "cause", "observed_from");
    Column starts = table.column("start", "start date", "date d'effet");
    Column exits = table.column("exit", "exit date", "date de sortie");
    Column causes = table.column("cause", "exit cause", "motif");
    Optional<Column> entries = table.optionalColumn("observed_from");
    Diagnostics faults = new Diagnostics();
    List<History> histories = new ArrayList<>();
    for (Row row : table.rows()) {
      faults.check(() -> {
        String cause = row.isBlank(causes) && row.isBlank(exits) ? "in_force"
            : row.text(causes).toLowerCase(Locale.ROOT);
        if (!SURRENDER.contains(cause) && !CENSORED.contains(cause)) {
          throw new InputException(row.location(causes), "the cause must be surrender, death, maturity or in_force");
        }
        boolean inForce = cause.startsWith("in") || cause.equals("en cours");
        LocalDate start = row.date(starts);
        LocalDate exit = inForce && row.isBlank(exits) ? end : row.date(exits);
        LocalDate entry = entries.filter(column -> !row.isBlank(column)).map(row::date).filter(start::isBefore)
            .orElse(start);
        if (exit.isAfter(end) || exit.isBefore(entry)) {
          throw new InputException(row.location(exits), "the policy is observed from " + entry + " to " + exit
              + ", which must be in that order and not after " + end);
        }
        histories.add(new History(years(start, entry), years(start, exit), SURRENDER.contains(cause)));
      });
    }
    faults.throwIfErrors();
    return histories;
  }

  private static double years(LocalDate start, LocalDate date) {
    long whole = ChronoUnit.YEARS.between(start, date);
    LocalDate anniversary = start.plusYears(whole);
    return whole + (double) ChronoUnit.DAYS.between(anniversary, date)
        / ChronoUnit.DAYS.between(anniversary, start.plusYears(whole + 1));
  }

  /** The rates of the durations that were observed to their end: part of a year would understate the last one. */
  public static SurrenderRates estimate(List<History> histories, Location source, Consumer<String> warn) {
    double[] entries = histories.stream().mapToDouble(History::entry).sorted().toArray();
    double[] exits = histories.stream().mapToDouble(History::exit).sorted().toArray();
    double[] staying = new double[(int) exits[exits.length - 1]];
    if (staying.length == 0) {
      throw new InputException(source, "no policy was observed for a whole year, so no rate can be estimated");
    }
    Arrays.fill(staying, 1);
    // Those who leave on a date are still at risk on it.
    DoubleToIntFunction atRisk = time -> countBelow(entries, Math.nextUp(time)) - countBelow(exits, time);
    histories.stream().filter(history -> history.surrendered() && history.exit() < staying.length)
        .collect(Collectors.groupingBy(History::exit, TreeMap::new, Collectors.counting()))
        .forEach((time, events) -> staying[time.intValue()] *= 1 - (double) events / atRisk.applyAsInt(time));
    List<String> thin = new ArrayList<>();
    for (int duration = 0; duration < staying.length; duration++) {
      int observed = atRisk.applyAsInt(duration);
      if (observed == 0) {
        throw new InputException(source, "no policy is under observation at the start of duration " + duration);
      }
      if (observed < FEW_AT_RISK) {
        thin.add(String.valueOf(duration));
      }
    }
    if (!thin.isEmpty()) {
      warn.accept("fewer than " + FEW_AT_RISK + " policies are behind the surrender rate of duration "
          + String.join(", ", thin));
    }
    return new SurrenderRates(Arrays.stream(staying).map(share -> 1 - share).toArray());
  }

  private static int countBelow(double[] sorted, double bound) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < bound) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
