package org.orsastudio.api.book;

import org.orsastudio.api.Business;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Sensitivity;
import org.orsastudio.api.Workings;
import org.orsastudio.api.Year;

/** Where a book states its formulas. What it leaves unstated is shown as such, with what the book read. */
public interface BookWorkings extends Workings {

  /** The amounts that a book adds to the accounts. */
  enum Amount {
    /** {@link CashFlows#receivePremiums}. */
    PREMIUMS_RECEIVED,
    /** {@link CashFlows#payClaims}. */
    CLAIMS_PAID,
    /** {@link CashFlows#payExpenses}. */
    EXPENSES_PAID,
    /** {@link CashFlows#settleReinsurance}. */
    REINSURANCE_SETTLED,
    /** {@link CashFlows#earnInterest}. */
    INTEREST_EARNED,
    /** {@link Provisions#addClaims}. */
    CLAIMS_PROVISION,
    /** {@link Provisions#addPremiums}. */
    PREMIUM_PROVISION,
    /** {@link Provisions#addExpenses}. */
    EXPENSE_PROVISION,
    /** {@link Provisions#markDiscretionary}. */
    DISCRETIONARY_BENEFITS,
    /** {@link Provisions#addReinsurance}. */
    RECOVERABLES,
    /** {@link Provisions#addTaxValue}. */
    TAX_VALUE
  }

  /** States one of the book's own figures. */
  void state(Figure figure, Formula formula);

  /** States the year's total of an amount. One that is nil needs no statement. */
  void state(Amount amount, Formula formula);

  /** States what the book adds through {@link Outflows#add}. Statements for one year add up. */
  void stateOutflow(Business business, int yearsAhead, Formula formula);

  /** As {@link Year#shocked}. */
  Formula shocked(Sensitivity sensitivity, Formula value, int yearsAhead);

  /** On {@link Year#unstressedCurve}. */
  Formula unstressedDiscountFactor(double time);

  /** The market value of all the investments before the year end's trades: the input behind {@link Year#assets}. */
  Formula investments();

  /** Whether the scenario replays a simulated path, on which the book had {@link Year#random} numbers. */
  boolean isSimulated();
}
