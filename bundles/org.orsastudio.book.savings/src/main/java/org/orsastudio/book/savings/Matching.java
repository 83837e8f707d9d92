package org.orsastudio.book.savings;

import static org.orsastudio.book.savings.SavingsFigure.ASSET_SHARE;
import static org.orsastudio.book.savings.SavingsFigure.BEST_ESTIMATE;
import static org.orsastudio.book.savings.SavingsFigure.BOND_CONVEXITY;
import static org.orsastudio.book.savings.SavingsFigure.BOND_DURATION;
import static org.orsastudio.book.savings.SavingsFigure.BOND_VALUE;
import static org.orsastudio.book.savings.SavingsFigure.CONVEXITY;
import static org.orsastudio.book.savings.SavingsFigure.DURATION;
import static org.orsastudio.book.savings.SavingsFigure.DURATION_GAP;
import static org.orsastudio.book.savings.SavingsFigure.MATHEMATICAL_RESERVE;

import java.util.List;
import java.util.stream.Stream;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Year;
import org.orsastudio.api.book.BookWorkings;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.book.savings.valuation.Bonds;
import org.orsastudio.book.savings.valuation.Valuation;

/** Sets a book's payments against those of its share of the bonds, once the year end's trades are made. */
record Matching(SavingsBook book, YearEnd end, Bonds bonds) {

  static final List<Figure> INVESTMENTS = Stream.of(
      StandardFigure.BONDS, StandardFigure.EQUITY, StandardFigure.PROPERTY, StandardFigure.CASH)
      .map(StandardFigure::figure).toList();

  private static final double MOVE = Valuation.RATE_MOVE;

  void report(Year year) {
    double bestEstimate = end.projected().bestEstimate();
    double others = Math.max(0, year.get(StandardFigure.BEST_ESTIMATE.figure()) - year.get(book.total(BEST_ESTIMATE)));
    double share = end.reserve() > 0 ? end.reserve() / (year.get(book.total(MATHEMATICAL_RESERVE)) + others) : 0;
    book.set(year, ASSET_SHARE, share);
    book.set(year, BOND_VALUE, share * bonds.value());
    book.set(year, BOND_DURATION, bonds.modifiedDuration());
    book.set(year, BOND_CONVEXITY, bonds.convexity());
    // A duration is a relative move, which means nothing for a value that is not above 0.
    if (bestEstimate > 0) {
      double lower = end.valuation().shifted(-MOVE).bestEstimate();
      double higher = end.valuation().shifted(MOVE).bestEstimate();
      book.set(year, DURATION, (lower - higher) / (2 * MOVE * bestEstimate));
      book.set(year, CONVEXITY, (lower + higher - 2 * bestEstimate) / (MOVE * MOVE * bestEstimate));
      book.set(year, DURATION_GAP,
          book.get(year, DURATION) - bonds.modifiedDuration() * share * bonds.value() / bestEstimate);
    }
    for (SavingsBook.Gap gap : book.gaps()) {
      year.set(gap.inflows(), share * payments(gap.period()));
      year.set(gap.outflows(),
          gap.period().years(end.projected().years()).mapToDouble(ahead -> end.outflow(ahead, year.curve())).sum());
      year.set(gap.gap(), year.get(gap.inflows()) - year.get(gap.outflows()));
    }
  }

  private double payments(Period period) {
    return period.years(bonds.longest()).mapToDouble(bonds::payments).sum();
  }

  void explain(BookWorkings shown, ValuationWorkings valuation) {
    Sheet sheet = new Sheet(book, shown);
    Formula reserve = sheet.of(MATHEMATICAL_RESERVE);
    Formula bestEstimate = sheet.of(BEST_ESTIMATE);
    Formula others = shown.step("Best estimate of the other books", Unit.MONEY,
        sheet.of(StandardFigure.BEST_ESTIMATE).minus(shown.figure(book.total(BEST_ESTIMATE))).max(0));
    sheet.state(
        ASSET_SHARE, end.reserve() > 0 ? reserve.over(shown.figure(book.total(MATHEMATICAL_RESERVE)).plus(others))
        : shown.number(0).because("no account is left", reserve));
    List<Formula> held = List.of(sheet.of(StandardFigure.BONDS), sheet.of(StandardFigure.CASH));
    sheet.state(BOND_VALUE, sheet.of(ASSET_SHARE).times(shown.sum(held)));
    sheet.compute(BOND_DURATION, "the mean of t / (1 + zero rate) over their payments, weighted by value", held);
    sheet.compute(BOND_CONVEXITY, "the mean of t (t + 1) / (1 + zero rate)² over their payments, by value", held);
    if (bestEstimate.value() > 0) {
      Formula lower = valuation.mean("Best estimate with rates 1 point lower", end.valuation().shifted(-MOVE));
      Formula higher = valuation.mean("Best estimate with rates 1 point higher", end.valuation().shifted(MOVE));
      sheet.state(DURATION, lower.minus(higher).over(bestEstimate.times(2 * MOVE)));
      sheet.state(CONVEXITY, lower.plus(higher).minus(bestEstimate.times(2)).over(bestEstimate.times(MOVE * MOVE)));
      sheet.state(
          DURATION_GAP,
              sheet.of(DURATION).minus(sheet.of(BOND_DURATION).times(sheet.of(BOND_VALUE)).over(bestEstimate)));
    }
    for (SavingsBook.Gap gap : book.gaps()) {
      shown.state(gap.inflows(), sheet.of(ASSET_SHARE).times(shown.computed("Payments of all bonds and cash",
          Unit.MONEY, payments(gap.period()), "their coupons and redemptions in " + gap.period().label(), held)));
      shown.state(
          gap.outflows(), shown.sum(gap.period().years(end.projected().years()).mapToObj(valuation::outflow).toList()));
      shown.state(gap.gap(), shown.figure(gap.inflows()).minus(shown.figure(gap.outflows())));
    }
  }
}
