package org.orsastudio.engine.books;

import org.orsastudio.api.book.CashFlows;

/** The cash of all the books over one year. */
public final class YearFlows implements CashFlows {

  private double premiums;
  private double claims;
  private double expenses;
  private double reinsurance;
  private double interest;

  @Override
  public void receivePremiums(double amount) {
    premiums += amount;
  }

  @Override
  public void payClaims(double amount) {
    claims += amount;
  }

  @Override
  public void payExpenses(double amount) {
    expenses += amount;
  }

  @Override
  public void settleReinsurance(double amount) {
    reinsurance += amount;
  }

  @Override
  public void earnInterest(double amount) {
    interest += amount;
  }

  public double interest() {
    return interest;
  }

  public double premiums() {
    return premiums;
  }

  public double claims() {
    return claims;
  }

  public double expenses() {
    return expenses;
  }

  public double reinsurance() {
    return reinsurance;
  }

  public double net() {
    return premiums - claims - expenses + reinsurance + interest;
  }
}
