package org.orsastudio.engine.books;

import java.util.List;
import org.orsastudio.api.Year;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.api.book.BookProjection;
import org.orsastudio.api.book.Provisions;
import org.orsastudio.api.results.StandardFigure;

/** The obligations of all the books, on one curve. */
public final class Valuation implements Provisions {

  private double claims;
  private double premiums;
  private double expenses;
  private double reinsurance;
  private double taxValue;

  public static Valuation of(List<BookProjection> books, Year year, YieldCurve curve) {
    Valuation valuation = new Valuation();
    for (BookProjection book : books) {
      book.value(year, curve, valuation);
    }
    return valuation;
  }

  @Override
  public void addClaims(double bestEstimate) {
    claims += bestEstimate;
  }

  @Override
  public void addPremiums(double bestEstimate) {
    premiums += bestEstimate;
  }

  @Override
  public void addExpenses(double bestEstimate) {
    expenses += bestEstimate;
  }

  @Override
  public void addReinsurance(double presentValue) {
    reinsurance += presentValue;
  }

  @Override
  public void addTaxValue(double amount) {
    taxValue += amount;
  }

  public double netBestEstimate() {
    return claims + premiums + expenses - reinsurance;
  }

  public double taxValue() {
    return taxValue;
  }

  public void report(Year year) {
    year.set(StandardFigure.CLAIMS_PROVISION.figure(), claims);
    year.set(StandardFigure.PREMIUM_PROVISION.figure(), premiums);
    year.set(StandardFigure.EXPENSE_PROVISION.figure(), expenses);
    year.set(StandardFigure.BEST_ESTIMATE.figure(), claims + premiums + expenses);
    year.set(StandardFigure.REINSURANCE.figure(), reinsurance);
  }
}
