package org.orsastudio.fitting.kind;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.EstimateTable;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.fitting.series.Words;

/** Adds the one-year moves of the zero rates of 1 to 20 years to a fit. All the rates are compounded annually. */
final class RateShocks {

  static final int LONGEST_MATURITY = 20;

  /** Below this rate, a relative shock mostly measures how small its divisor is. */
  private static final double LOWEST_DIVISOR = 0.005;
  private static final List<String> COLUMNS = List.of("up", "down");

  /**
   * One maturity.
   *
   * @param today the zero rate to which relative shocks apply
   * @param up the high outcome less the model's rate of today
   * @param down the model's rate of today less the low outcome
   */
  record Move(double today, double up, double down) {
  }

  private RateShocks() {
  }

  static void add(IntFunction<Move> byMaturity, Location location, Fit.Builder fit) {
    List<Move> moves = IntStream.rangeClosed(1, LONGEST_MATURITY).mapToObj(byMaturity).toList();
    maturities(moves, move -> move.up < 0 || move.down < 0).ifPresent(years -> fit.warn(location, "at " + years
        + " the pull towards the long-run mean outweighs the volatility, so even the extreme outcome lies on the other"
        + " side of today's rate; that shock is set to 0, and should not be relied on"));
    Optional<String> nearZero = maturities(moves, move -> move.today < LOWEST_DIVISOR);
    if (nearZero.isPresent()) {
      fit.warn(location, "today's zero rate is below " + Words.percent(LOWEST_DIVISOR) + " at " + nearZero.get()
          + ", where a relative shock has no meaning; there is no table shocks, so use shifts");
    } else {
      fit.table(table("shocks", moves, Move::today, "The one-year moves by maturity, as shares of today's zero rate."));
      maturities(moves, move -> move.down > move.today).ifPresent(years ->
          fit.warn(location, "at " + years + " the downward shock is above 100%, so it takes the rate below zero"));
    }
    fit.table(table("shifts", moves, move -> 1, "The one-year moves by maturity, as changes in the zero rate."));
  }

  private static EstimateTable table(String name, List<Move> moves, ToDoubleFunction<Move> divisor, String help) {
    return Tables.numbered(name, Unit.SHARE, COLUMNS, LONGEST_MATURITY, maturity -> {
      Move move = moves.get(maturity - 1);
      return Stream.of(move.up, move.down).map(size -> Math.max(size, 0) / divisor.applyAsDouble(move)).toList();
    }, help);
  }

  private static Optional<String> maturities(List<Move> moves, Predicate<Move> condition) {
    List<String> found = IntStream.range(0, moves.size()).filter(index -> condition.test(moves.get(index)))
        .mapToObj(index -> Integer.toString(index + 1)).toList();
    return Optional.of(found).filter(years -> !years.isEmpty())
        .map(years -> (years.size() == 1 ? "the maturity " : "the maturities ") + Words.list(years));
  }
}
