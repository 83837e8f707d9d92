package org.orsastudio.engine.books;

import java.util.function.ObjDoubleConsumer;
import org.orsastudio.api.Year;
import org.orsastudio.api.book.Provisions;
import org.orsastudio.api.capital.Loss;
import org.orsastudio.api.results.StandardFigure;

/** The obligations of one book or of several, on one curve. */
public final class Valuation implements Provisions {

  private double claims;
  private double premiums;
  private double expenses;
  private double reinsurance;
  private double discretionary;
  private double taxValue;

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
  public void markDiscretionary(double bestEstimate) {
    discretionary += bestEstimate;
  }

  @Override
  public void addReinsurance(double presentValue) {
    reinsurance += presentValue;
  }

  @Override
  public void addTaxValue(double amount) {
    taxValue += amount;
  }

  void add(Valuation other) {
    claims += other.claims;
    premiums += other.premiums;
    expenses += other.expenses;
    reinsurance += other.reinsurance;
    discretionary += other.discretionary;
    taxValue += other.taxValue;
  }

  /** The loss if the obligations, worth {@code before} until now, are worth this. */
  Loss lossFrom(Valuation before) {
    double net = netBestEstimate() - before.netBestEstimate();
    double standard = net - (discretionary - before.discretionary);
    return new Loss(standard, net, standard + reinsurance - before.reinsurance);
  }

  public double netBestEstimate() {
    return claims + premiums + expenses - reinsurance;
  }

  public double taxValue() {
    return taxValue;
  }

  /** Gives what it adds to each line of the balance sheet. */
  public void forEachTotal(ObjDoubleConsumer<StandardFigure> line) {
    line.accept(StandardFigure.CLAIMS_PROVISION, claims);
    line.accept(StandardFigure.PREMIUM_PROVISION, premiums);
    line.accept(StandardFigure.EXPENSE_PROVISION, expenses);
    line.accept(StandardFigure.BEST_ESTIMATE, claims + premiums + expenses);
    line.accept(StandardFigure.TECHNICAL_PROVISIONS, claims + premiums + expenses);
    line.accept(StandardFigure.REINSURANCE, reinsurance);
    line.accept(StandardFigure.ASSETS, reinsurance);
  }

  void report(Year year) {
    year.set(StandardFigure.CLAIMS_PROVISION.figure(), claims);
    year.set(StandardFigure.PREMIUM_PROVISION.figure(), premiums);
    year.set(StandardFigure.EXPENSE_PROVISION.figure(), expenses);
    year.set(StandardFigure.BEST_ESTIMATE.figure(), claims + premiums + expenses);
    year.set(StandardFigure.REINSURANCE.figure(), reinsurance);
  }
}
