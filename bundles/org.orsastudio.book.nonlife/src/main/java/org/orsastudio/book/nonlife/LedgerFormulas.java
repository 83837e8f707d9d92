package org.orsastudio.book.nonlife;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;
import org.orsastudio.reserving.ReserveFormulas;

/** The formulas of a {@link ClaimsLedger}, which it follows step for step. */
final class LedgerFormulas {

  /** One plan year's claims, with the retention and limit of their stop loss if they have one. */
  private static final class AccidentYear {

    private final int year;
    private final Formula retainedShare;
    private final List<Formula> stopLoss;
    private Formula cost;
    private Formula paid;

    AccidentYear(int year, Formula cost, Formula paid, Formula retainedShare, List<Formula> stopLoss) {
      this.year = year;
      this.cost = cost;
      this.paid = paid;
      this.retainedShare = retainedShare;
      this.stopLoss = stopLoss;
    }

    Formula recovered(Formula payment, Formula before, Formula after) {
      Formula proportional = retainedShare.complement().times(payment);
      return stopLoss.isEmpty() ? proportional : proportional.plus(inLayer(after)).minus(inLayer(before));
    }

    private Formula inLayer(Formula cumulative) {
      return TreatyFormulas.inLayer(retainedShare.times(cumulative), stopLoss);
    }
  }

  private final int firstYear;
  private final List<Formula> due = new ArrayList<>();
  private final List<Formula> pattern;
  private final Formula pastQuotaShare;
  private final List<AccidentYear> accidentYears = new ArrayList<>();
  /** By years from now: index 0 is the current year. */
  private final List<Formula> payments = new ArrayList<>();
  private final List<Formula> recoveries = new ArrayList<>();
  private Formula pastRevision;

  /** Opens it in the workings of the valuation date, whose calendar year is given. */
  LedgerFormulas(Workings workings, PastClaims past, Formula pastQuotaShare, int firstYear) {
    this.firstYear = firstYear;
    this.pastQuotaShare = pastQuotaShare;
    ReserveFormulas reserves = past.formulas(workings);
    pattern = reserves.pattern(past.length());
    Formula unit = workings.parameter(NonLifeParameters.PAID_UNIT);
    for (Formula payment : reserves.yearlyPayments()) {
      due.add(workings.step("Due in " + (firstYear + due.size() + 1) + " on the triangle's claims", Unit.MONEY,
          unit.value() == 1 ? payment : unit.times(payment)));
    }
    pastRevision = workings.number(1);
  }

  int length() {
    return pattern.size();
  }

  Formula share(int development) {
    return pattern.get(development);
  }

  /** The calendar year of a time ahead. */
  int calendarYear(Workings workings, int yearsAhead) {
    return firstYear + workings.year().index() + yearsAhead;
  }

  /** A factor of 1 changes nothing, and is left out. */
  void revise(Workings workings, Formula factor) {
    if (factor.value() != 1) {
      pastRevision = workings.step("Revision of the triangle's claims", Unit.SHARE, pastRevision.times(factor));
      accidentYears.forEach(claims -> claims.cost =
          workings.step("Revised cost of " + (firstYear + claims.year), Unit.MONEY, claims.cost.times(factor)));
    }
  }

  void add(Workings workings, Formula cost, Formula retainedShare, List<Formula> stopLoss) {
    accidentYears.add(new AccidentYear(workings.year().index(), cost, workings.number(0), retainedShare, stopLoss));
  }

  void settle(Workings workings) {
    int year = workings.year().index();
    List<Formula> cumulative = accidentYears.stream().map(claims -> claims.paid).collect(Collectors.toList());
    payments.clear();
    recoveries.clear();
    for (int ahead = 0; ahead <= length(); ahead++) {
      String when = " in " + calendarYear(workings, ahead);
      Formula payment = year + ahead == 0 || year + ahead > due.size()
          ? workings.number(0) : due.get(year + ahead - 1).times(pastRevision);
      Formula recovery = pastQuotaShare.times(payment);
      for (int index = 0; index < accidentYears.size(); index++) {
        AccidentYear claims = accidentYears.get(index);
        int development = year - claims.year + ahead;
        if (development < length()) {
          String on = " on the claims of " + (firstYear + claims.year);
          Formula instalment = workings.step("Paid" + when + on, Unit.MONEY, claims.cost.times(share(development)));
          Formula after = workings.step("Paid by the end of " + calendarYear(workings, ahead) + on, Unit.MONEY,
              cumulative.get(index).plus(instalment));
          payment = payment.plus(instalment);
          recovery = recovery.plus(workings.step(
              "Recovered" + when + on, Unit.MONEY, claims.recovered(instalment, cumulative.get(index), after)));
          cumulative.set(index, after);
          claims.paid = ahead == 0 ? after : claims.paid;
        }
      }
      payments.add(workings.step("Claims paid" + when, Unit.MONEY, payment));
      recoveries.add(workings.step("Claims recovered" + when, Unit.MONEY, recovery));
    }
  }

  Formula payment(int yearsAhead) {
    return payments.get(yearsAhead);
  }

  Formula recovery(int yearsAhead) {
    return recoveries.get(yearsAhead);
  }
}
