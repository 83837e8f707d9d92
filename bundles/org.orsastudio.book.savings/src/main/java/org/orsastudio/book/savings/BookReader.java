package org.orsastudio.book.savings;

import static org.orsastudio.book.savings.SavingsParameters.ALL;
import static org.orsastudio.book.savings.SavingsParameters.BENCHMARK_TERM;
import static org.orsastudio.book.savings.SavingsParameters.BOOKED_RESERVE;
import static org.orsastudio.book.savings.SavingsParameters.DYNAMIC_FALL;
import static org.orsastudio.book.savings.SavingsParameters.DYNAMIC_RISE;
import static org.orsastudio.book.savings.SavingsParameters.EQUITY_CORRELATION;
import static org.orsastudio.book.savings.SavingsParameters.FALL_ENDS;
import static org.orsastudio.book.savings.SavingsParameters.FALL_STARTS;
import static org.orsastudio.book.savings.SavingsParameters.FUTURE_PREMIUMS;
import static org.orsastudio.book.savings.SavingsParameters.GUARANTEED_RATE;
import static org.orsastudio.book.savings.SavingsParameters.HISTORIES;
import static org.orsastudio.book.savings.SavingsParameters.INCLUDED;
import static org.orsastudio.book.savings.SavingsParameters.LATER_PATHS;
import static org.orsastudio.book.savings.SavingsParameters.MATURITY_AGE;
import static org.orsastudio.book.savings.SavingsParameters.MEAN_REVERSION;
import static org.orsastudio.book.savings.SavingsParameters.MORTALITY;
import static org.orsastudio.book.savings.SavingsParameters.PATHS;
import static org.orsastudio.book.savings.SavingsParameters.POLICIES;
import static org.orsastudio.book.savings.SavingsParameters.REINVESTMENT_TERM;
import static org.orsastudio.book.savings.SavingsParameters.RESERVE_TOLERANCE;
import static org.orsastudio.book.savings.SavingsParameters.RISE_ENDS;
import static org.orsastudio.book.savings.SavingsParameters.RISE_STARTS;
import static org.orsastudio.book.savings.SavingsParameters.SEED;
import static org.orsastudio.book.savings.SavingsParameters.SMOOTHING;
import static org.orsastudio.book.savings.SavingsParameters.SURRENDERS;
import static org.orsastudio.book.savings.SavingsParameters.VALUATION_YEARS;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.book.BookContext;
import org.orsastudio.book.savings.policy.KaplanMeier;
import org.orsastudio.book.savings.policy.LifeTable;
import org.orsastudio.book.savings.policy.Policies;
import org.orsastudio.book.savings.policy.Policy;
import org.orsastudio.book.savings.policy.PolicyReader;
import org.orsastudio.book.savings.policy.SurrenderRates;
import org.orsastudio.book.savings.valuation.Method;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.tables.Column;

/** Reads and checks a savings book's tables and the settings that must agree with each other. */
final class BookReader {

  /**
   * A book's data.
   *
   * @param accounts those of the policies valued, before they are scaled to the booked reserve
   */
  record Data(Policies policies, Method method, long read, long valued, long refused, double accounts) {
  }

  /** Numbers in a set of paths, which keeps it within 160 MB. */
  private static final long MOST_PATH_VALUES = 20_000_000;
  /** A table that more than this share of its lives outlasts has probably been cut short. */
  private static final double MOST_AT_LAST_AGE = 0.01;
  /** A smaller gap to the booked reserve is rounding. */
  private static final double ROUNDING = 1e-6;

  private final BookContext context;
  private final Arguments given;

  BookReader(BookContext context) {
    this.context = context;
    given = context.arguments();
  }

  Data read() {
    Diagnostics faults = new Diagnostics();
    Optional<LifeTable> lives = faults.attempt(this::lives);
    Optional<SurrenderRates> surrenders = faults.attempt(this::surrenders);
    Optional<Method> method = faults.attempt(this::method);
    faults.check(() -> checkSide(DYNAMIC_RISE, RISE_STARTS, RISE_ENDS, -1));
    faults.check(() -> checkSide(DYNAMIC_FALL, FALL_STARTS, FALL_ENDS, 1));
    if (given.has(RISE_STARTS) && given.has(FALL_STARTS) && given.number(RISE_STARTS) > given.number(FALL_STARTS)) {
      faults.error(given.location(RISE_STARTS), "rise_starts must not be above fall_starts");
    }
    faults.throwIfErrors();
    warnOfPlannedChanges();
    PolicyReader.Reading reading = policies(lives.orElseThrow());
    double accounts = reading.valued().stream().mapToDouble(Policy::account).sum();
    return new Data(
        Policies.of(reading.valued(), scale(accounts, reading), lives.orElseThrow(), surrenders.orElseThrow()),
        method.orElseThrow(), reading.read(), reading.valued().stream().mapToLong(Policy::count).sum(),
        reading.refused(), accounts);
  }

  /** A guarantee that the plan raises, say, would otherwise be missing from today's provision in silence. */
  private void warnOfPlannedChanges() {
    ALL.stream().filter(parameter -> parameter.type() == Parameter.Type.DRIVER && given.has(parameter)
            && !parameter.is(Parameter.Trait.YEARLY_MOVE) && IntStream.rangeClosed(1, context.horizon())
                .anyMatch(year -> given.planned(parameter, year) != given.number(parameter)))
        .forEach(parameter -> context.warn(given.location(parameter), "the plan changes " + parameter.name()
            + ", but each valuation holds that year's value for all later years"));
  }

  private LifeTable lives() {
    LifeTable lives = LifeTable.read(given.table(MORTALITY));
    if (lives.shareAtLastAge() > MOST_AT_LAST_AGE) {
      context.warn(given.location(MORTALITY), "the mortality table stops at age " + lives.lastAge()
          + " with many survivors; all who reach that age are taken to die within the year");
    }
    return lives;
  }

  private SurrenderRates surrenders() {
    if (given.has(SURRENDERS) == given.has(HISTORIES)) {
      throw new InputException(given.location(HISTORIES), "give either surrenders, a table of rates, or histories");
    }
    if (given.has(SURRENDERS)) {
      return SurrenderRates.read(given.table(SURRENDERS));
    }
    Location source = given.location(HISTORIES);
    return KaplanMeier.estimate(KaplanMeier.read(given.table(HISTORIES), context.valuationDate()), source,
        doubt -> context.warn(source, doubt));
  }

  private Method method() {
    for (Parameter paths : List.of(PATHS, LATER_PATHS)) {
      if (whole(paths) % 2 != 0) {
        throw new InputException(given.location(paths), paths.name() + " must be even: paths come in antithetic pairs");
      }
    }
    if (given.isWritten(LATER_PATHS) && whole(LATER_PATHS) > whole(PATHS)) {
      throw new InputException(given.location(LATER_PATHS), "later_paths must not be above valuation_paths");
    }
    long most = MOST_PATH_VALUES / ((whole(VALUATION_YEARS) + 1L) * (whole(REINVESTMENT_TERM) + 4));
    if (whole(PATHS) > most) {
      throw new InputException(given.location(PATHS),
          "with these valuation_years and this reinvestment_term, there is room for " + most + " paths");
    }
    return new Method(whole(VALUATION_YEARS), given.text(FUTURE_PREMIUMS).equals(INCLUDED), whole(REINVESTMENT_TERM),
        whole(BENCHMARK_TERM), given.number(SMOOTHING), given.number(MEAN_REVERSION), given.number(EQUITY_CORRELATION),
        whole(PATHS), Math.min(whole(PATHS), whole(LATER_PATHS)), whole(SEED));
  }

  private int whole(Parameter parameter) {
    return (int) given.number(parameter);
  }

  private void checkSide(Parameter size, Parameter start, Parameter end, int direction) {
    boolean sized = context.isGiven(given.driver(size));
    if (sized != given.has(start) || sized != given.has(end)) {
      throw new InputException(given.location(given.has(start) ? start : given.has(end) ? end : size),
          "give " + size.name() + ", " + start.name() + " and " + end.name() + " together");
    }
    if (sized && direction * (given.number(end) - given.number(start)) <= 0) {
      throw new InputException(
          given.location(end), end.name() + " must be " + (direction > 0 ? "above " : "below ") + start.name());
    }
  }

  private PolicyReader.Reading policies(LifeTable lives) {
    PolicyReader reader = new PolicyReader(given.table(POLICIES), lives,
        given.has(MATURITY_AGE) ? OptionalInt.of(whole(MATURITY_AGE)) : OptionalInt.empty());
    if (reader.guarantees().isPresent() == given.has(GUARANTEED_RATE)) {
      throw new InputException(given.location(GUARANTEED_RATE), given.has(GUARANTEED_RATE)
          ? "the policies have their own guaranteed rates; to move them all, use guarantee_shift"
          : "give guaranteed_rate, or a column of that name in the policies");
    }
    if (!reader.unread().isEmpty()) {
      context.warn(reader.unread().get(0).location(), "these columns of the policies are not read: "
          + reader.unread().stream().map(Column::header).collect(Collectors.joining(", ")));
    }
    PolicyReader.Reading reading = reader.read();
    reading.refusals().forEach(refusal -> context.warn(refusal.location(), refusal.message()));
    return reading;
  }

  /** A refused policy is still owed, so the others stand in for it, but only for a small part of the book. */
  private double scale(double accounts, PolicyReader.Reading reading) {
    double booked = given.number(BOOKED_RESERVE);
    double gap = Math.abs(accounts / booked - 1);
    String finding = "the accounts of the policies valued add up to " + Math.round(accounts)
        + ", and booked_reserve is "
        + Math.round(booked);
    if (accounts == 0 || gap > Math.max(ROUNDING, given.number(RESERVE_TOLERANCE))) {
      throw new InputException(given.location(BOOKED_RESERVE), finding + "; " + reading.refused() + " of "
          + reading.read() + " policies were refused. Reconcile the two, or raise reserve_tolerance");
    }
    if (gap > ROUNDING) {
      context.warn(given.location(BOOKED_RESERVE), finding + "; they are scaled to it");
    }
    return booked / accounts;
  }
}
