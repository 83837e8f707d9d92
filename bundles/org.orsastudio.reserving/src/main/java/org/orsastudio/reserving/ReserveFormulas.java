package org.orsastudio.reserving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;

/** The formulas of a book's future payments and payment pattern, down to the cells of its triangle. */
public final class ReserveFormulas {

  private final Workings workings;
  private final Reserves reserves;
  private final ChainLadder chainLadder;
  private final Arguments given;
  private final Triangle triangle;
  private final List<List<Formula>> cells = new ArrayList<>();
  /** The triangle's own factors, then the tail's. */
  private final List<Formula> factors = new ArrayList<>();
  /** The share of the ultimate that is paid by the end of each development period. */
  private final List<Formula> paidBy = new ArrayList<>();
  private final List<Formula> priors = new ArrayList<>();

  /** For the reserves that {@link ReservingParameters#reserves} gave, in the workings of the valuation date. */
  public ReserveFormulas(Workings workings, Reserves reserves, Arguments given, boolean incremental) {
    this.workings = workings;
    this.reserves = reserves;
    this.given = given;
    chainLadder = reserves instanceof BornhuetterFerguson method ? method.chainLadder() : (ChainLadder) reserves;
    triangle = reserves.triangle();
    IntStream.range(0, triangle.originCount()).forEach(origin -> cells.add(row(origin, incremental)));
    IntStream.range(0, chainLadder.steps()).forEach(from -> factors.add(factor(from)));
    addTail();
    paidBy.add(workings.number(1));
    for (int from = factors.size() - 1; from >= 0; from--) {
      paidBy.add(0, workings.step(
          "Share paid by development period " + (from + 1), Unit.SHARE, paidBy.get(0).over(factors.get(from))));
    }
    if (reserves instanceof BornhuetterFerguson method) {
      IntStream.range(0, triangle.originCount()).forEach(origin -> priors.add(workings.computed(
          "A priori cost of " + triangle.origin(origin), Unit.MONEY, method.prior(origin),
          "the origin's premium times its a priori loss ratio", Stream.concat(Stream.of(latest(origin)),
              written(ReservingParameters.PAST_PREMIUMS, ReservingParameters.PRIOR_LOSS_RATIO)).toList())));
    }
  }

  private Stream<Formula> written(Parameter... parameters) {
    return Arrays.stream(parameters).filter(given::isWritten).map(workings::parameter);
  }

  private List<Formula> row(int origin, boolean incremental) {
    List<Formula> row = new ArrayList<>();
    for (int period = 0; period < triangle.observed(origin); period++) {
      boolean added = incremental && period > 0;
      Formula cell = workings.datum(paid(origin, added ? "in" : "by", period), Unit.MONEY,
          triangle.cumulative(origin, period) - (added ? triangle.cumulative(origin, period - 1) : 0),
          triangle.location(origin, period));
      row.add(added ? workings.step(paid(origin, "by", period), Unit.MONEY, row.get(period - 1).plus(cell)) : cell);
    }
    return row;
  }

  private String paid(int origin, String when, int period) {
    return "Paid on " + triangle.origin(origin) + " " + when + " development period " + (period + 1);
  }

  private Formula latest(int origin) {
    return cells.get(origin).get(triangle.observed(origin) - 1);
  }

  private Formula factor(int from) {
    IntFunction<Formula> column = period -> workings.step("Paid by development period " + (period + 1), Unit.MONEY,
        workings.sum(chainLadder.links(from).mapToObj(origin -> cells.get(origin).get(period)).toList()));
    Formula before = column.apply(from);
    Formula factor = before.value() == 0
        ? workings.number(1).because("all its amounts are zero", before) : column.apply(from + 1).over(before);
    return workings.step("Factor from " + ChainLadder.stepName(from), Unit.NUMBER,
        !given.has(ReservingParameters.EXCLUDED_LINKS) ? factor
            : factor.because("excluded links are left out", workings.parameter(ReservingParameters.EXCLUDED_LINKS)));
  }

  private void addTail() {
    boolean fitted = given.has(ReservingParameters.TAIL_CURVE);
    List<Formula> inputs = Stream.concat(
        written(ReservingParameters.TAIL, ReservingParameters.TAIL_CURVE, ReservingParameters.TAIL_YEARS),
        fitted ? factors.stream() : Stream.empty()).toList();
    for (int from = chainLadder.steps(); from < chainLadder.paymentPattern().length - 1; from++) {
      factors.add(workings.computed("Factor from " + ChainLadder.stepName(from), Unit.NUMBER,
          chainLadder.toUltimate(from) / chainLadder.toUltimate(from + 1),
          fitted ? "read from the curve fitted to the factors" : "the tail, spread over its years", inputs));
    }
  }

  /** The share of the ultimate paid after one development period and up to another; either may be out of range. */
  private Formula between(int after, int upTo) {
    IntFunction<Formula> share =
        period -> period < 0 ? workings.number(0) : paidBy.get(Math.min(period, paidBy.size() - 1));
    return after >= paidBy.size() - 1 ? workings.number(0) : share.apply(upTo).minus(share.apply(after));
  }

  /** As {@link Reserves#yearlyPayments}. */
  public List<Formula> yearlyPayments() {
    int perYear = triangle.timing().periodsPerYear();
    List<Formula> costs = IntStream.range(0, triangle.originCount()).mapToObj(this::cost).toList();
    return IntStream.range(0, reserves.yearlyPayments().length).mapToObj(year -> workings.sum(
        IntStream.range(0, costs.size()).mapToObj(origin -> {
          int after = triangle.observed(origin) - 1 + year * perYear;
          return workings.step("Due on " + triangle.origin(origin) + " in plan year " + (year + 1), Unit.MONEY,
              costs.get(origin).times(between(after, after + perYear)));
        }).toList())).toList();
  }

  /** The amount to which the pattern applies. */
  private Formula cost(int origin) {
    return priors.isEmpty() ? ultimate(origin) : priors.get(origin);
  }

  private Formula ultimate(int origin) {
    Formula paid = paidBy.get(triangle.observed(origin) - 1);
    return workings.step("Ultimate cost of " + triangle.origin(origin), Unit.MONEY, priors.isEmpty()
        ? latest(origin).over(paid) : latest(origin).plus(priors.get(origin).times(paid.complement())));
  }

  /** As {@link PlanPattern#of}, for its number of years. */
  public List<Formula> pattern(int years) {
    Timing timing = triangle.timing();
    List<Formula> weights = weights();
    return IntStream.range(0, years).mapToObj(year -> workings.step(
        "Share of a year's claims paid in its development year " + (year + 1), Unit.SHARE,
        workings.sum(IntStream.range(0, weights.size()).mapToObj(season -> {
          int after = year * timing.periodsPerYear() - season * timing.stride() - 1;
          return workings.step("On the claims of season " + (season + 1), Unit.SHARE,
              weights.get(season).times(between(after, after + timing.periodsPerYear())));
        }).toList()))).toList();
  }

  private List<Formula> weights() {
    int seasons = triangle.timing().originsPerYear();
    if (!PlanPattern.isObserved(given)) {
      return Collections.nCopies(seasons, workings.number(1.0 / seasons));
    }
    int origins = triangle.originCount();
    List<Formula> costs = IntStream.range(0, seasons).mapToObj(season -> workings.step(
        "Past cost of season " + (season + 1), Unit.MONEY, workings.sum(IntStream.range(origins % seasons, origins)
            .filter(origin -> PlanPattern.season(triangle, origin) == season).mapToObj(this::ultimate).toList())))
        .toList();
    Formula total = workings.step("Past cost of all seasons", Unit.MONEY, workings.sum(costs));
    return costs.stream().map(cost -> cost.over(total)).toList();
  }
}
