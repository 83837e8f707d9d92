package org.orsastudio.engine.books;

import java.util.Arrays;
import java.util.List;
import org.orsastudio.api.Business;
import org.orsastudio.api.Year;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.api.book.BookProjection;
import org.orsastudio.api.book.Outflows;
import org.orsastudio.api.capital.Loss;

/** The books along one projection. */
public final class Liabilities {

  private final List<BookProjection> books;
  private final Totals totals;
  /** Each book's unshocked value at the current year end. */
  private final Valuation[] values;
  /** Each book's net cash of the year, plus its opening net best estimate. */
  private final double[] earned;

  Liabilities(List<BookProjection> books, Totals totals) {
    this.books = books;
    this.totals = totals;
    values = new Valuation[books.size()];
    earned = new double[books.size()];
  }

  public void open(Year year) {
    books.forEach(book -> book.open(year));
  }

  public int size() {
    return values.length;
  }

  public void advance(int book, Year year, YearFlows flows) {
    double before = flows.net();
    books.get(book).advance(year, flows);
    earned[book] = flows.net() - before + values[book].netBestEstimate();
  }

  /** A book's unshocked value at the current year end. */
  public Valuation valuation(int book) {
    return values[book];
  }

  /** The net cash of a book's last year, less the rise in its net best estimate. */
  public double result(int book) {
    return earned[book] - values[book].netBestEstimate();
  }

  /** Values the books at a year end, sets their figures, and returns their total. */
  public Valuation report(Year year) {
    Valuation total = new Valuation();
    for (int book = 0; book < values.length; book++) {
      values[book] = value(book, year, year.curve());
      total.add(values[book]);
    }
    total.report(year);
    books.forEach(book -> book.report(year));
    totals.report(year);
    return total;
  }

  /** Lets the books set the figures that need the closing balance sheet, which their totals may then include. */
  public void conclude(Year year) {
    books.forEach(book -> book.conclude(year));
    totals.report(year);
  }

  private Valuation value(int book, Year year, YieldCurve curve) {
    Valuation valuation = new Valuation();
    books.get(book).value(year, curve, valuation);
    return valuation;
  }

  /** The loss on one book if it is valued on the given curve, under any shock that the year applies. */
  public Loss loss(int book, Year year, YieldCurve curve) {
    return value(book, year, curve).lossFrom(values[book]);
  }

  public Loss loss(Year year, YieldCurve curve) {
    Loss total = Loss.NONE;
    for (int book = 0; book < values.length; book++) {
      total = total.plus(loss(book, year, curve));
    }
    return total;
  }

  /** The books together cannot absorb more than the loss. */
  public double absorbed(Year year, double investmentLoss) {
    double absorbed = 0;
    for (BookProjection book : books) {
      absorbed += book.absorbed(year, investmentLoss);
    }
    return Math.min(absorbed, investmentLoss);
  }

  public double retained(int book, Year year, double firstEvent, double secondEvent) {
    return books.get(book).retained(year, firstEvent, secondEvent);
  }

  public double[] outflows(Year year, boolean life) {
    Schedule schedule = new Schedule(life);
    books.forEach(book -> book.expect(year, schedule));
    return Arrays.copyOf(schedule.amounts, schedule.last + 1);
  }

  private static final class Schedule implements Outflows {

    private final boolean life;
    private double[] amounts = new double[32];
    private int last;

    Schedule(boolean life) {
      this.life = life;
    }

    @Override
    public void add(Business business, int yearsAhead, double amount) {
      if (business.isLife() == life) {
        if (yearsAhead >= amounts.length) {
          amounts = Arrays.copyOf(amounts, 2 * yearsAhead);
        }
        amounts[yearsAhead] += amount;
        last = Math.max(last, yearsAhead);
      }
    }
  }
}
