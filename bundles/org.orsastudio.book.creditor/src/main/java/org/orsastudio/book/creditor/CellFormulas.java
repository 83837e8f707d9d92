package org.orsastudio.book.creditor;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;

/** The formulas of a cell's terms in one year, as {@link Cell} and {@link Treaty} calculate them. */
record CellFormulas(CreditorBook book, Workings workings) {

  Formula premium(Function<Driver, Formula> year) {
    return year.apply(book.cell().financedAmount).times(year.apply(book.cell().premiumRate));
  }

  Formula severity(Function<Driver, Formula> year) {
    Formula benefit = year.apply(book.cell().benefit);
    Driver months = book.cell().monthsPaid;
    return months == null ? benefit : benefit.times(year.apply(months));
  }

  Formula cost(Function<Driver, Formula> year) {
    return year.apply(book.cell().unitCost).times(year.apply(book.cell().costShare));
  }

  Formula commission() {
    return workings.driver(book.cell().distribution).plus(workings.driver(book.cell().handling));
  }

  Formula reinsuranceCommission() {
    return commission().plus(workings.driver(book.cell().administration));
  }

  Formula profitReturned(Formula profit) {
    return workings.driver(book.cell().profitShare).times(book.cell().floored ? profit.max(0) : profit);
  }

  /** What the reinsurer pays on a premium and its claims, short of its share of the claims themselves. */
  Formula settlement(Formula premium, Formula claims) {
    Formula share = workings.driver(book.cell().quotaShare);
    Formula netPremium = workings.step("Ceded premium less the reinsurer's commission", Unit.MONEY,
        share.times(premium).times(reinsuranceCommission().complement()));
    Formula profit = workings.step("Reinsurer's profit after its fee", Unit.MONEY,
        netPremium.minus(share.times(workings.driver(book.cell().fee).times(premium).plus(claims))));
    return profitReturned(profit).minus(netPremium);
  }

  /** The share of a year's claims that is paid after each number of years. */
  List<Formula> pattern(Function<Driver, Formula> year) {
    int length = book.pattern(driver -> year.apply(driver).value()).length;
    return IntStream.range(0, length).mapToObj(delay ->
        workings.step("Share paid in development year " + delay, Unit.SHARE, share(year, delay, length))).toList();
  }

  private Formula share(Function<Driver, Formula> year, int delay, int length) {
    if (book.runoff().isPresent()) {
      return delay + 1 < length ? unpaid(delay).minus(unpaid(delay + 1)) : unpaid(delay);
    }
    Driver monthsPaid = book.cell().monthsPaid;
    if (monthsPaid == null) {
      return workings.number(0.5).because("deaths are paid half in their year and half in the next");
    }
    Formula months = year.apply(monthsPaid);
    if (length == 1) {
      return workings.number(1).because("a claim at mid-year pays up to six instalments in its own year", months);
    }
    return delay == 0 ? months.min(PaymentPattern.FIRST_MONTHS).over(months)
        : months.minus(PaymentPattern.FIRST_MONTHS + PaymentPattern.MONTHS_IN_YEAR * (delay - 1))
            .min(PaymentPattern.MONTHS_IN_YEAR).over(months);
  }

  private Formula unpaid(int delay) {
    RunOff.Unpaid row = book.runoff().orElseThrow().unpaid.get(delay);
    return workings.datum("Unpaid as development year " + delay + " starts", Unit.SHARE, row.share(), row.location());
  }
}
