package org.orsastudio.book.savings;

import java.util.List;
import java.util.stream.IntStream;
import org.orsastudio.api.results.FigureDefinition;

/** A span of years ahead, over which the bonds' payments are set against the book's. */
record Period(int first, int last) {

  private static final int OPEN = Integer.MAX_VALUE;

  static final List<Period> ALL = List.of(new Period(1, 1), new Period(2, 2), new Period(3, 3), new Period(4, 5),
      new Period(6, 10), new Period(11, 15), new Period(16, 20), new Period(21, OPEN));

  /** Its years up to a last one. */
  IntStream years(int limit) {
    return IntStream.rangeClosed(first, Math.min(last, limit));
  }

  String label() {
    return first == last ? "year " + first : last == OPEN ? "years from " + first : "years " + first + " to " + last;
  }

  /** In any language. */
  String range() {
    return first + (first == last ? "" : last == OPEN ? "+" : "–" + last);
  }

  FigureDefinition inflows() {
    return figure("bond_payments", "payments of bonds and cash", "asset_share × their coupons and redemptions");
  }

  FigureDefinition outflows() {
    return figure("outflows", "net outflows", "expected benefits + expenses - premiums, carried to each year's end");
  }

  FigureDefinition gap() {
    return figure("gap", "cash-flow gap", "bond_payments - outflows");
  }

  private FigureDefinition figure(String name, String label, String formula) {
    return new FigureDefinition(
        name + "." + label().replace(' ', '_'), label + ", " + label(), FigureDefinition.Measure.BALANCE, formula);
  }
}
