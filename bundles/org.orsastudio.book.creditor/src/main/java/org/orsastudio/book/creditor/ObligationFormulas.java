package org.orsastudio.book.creditor;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Sensitivity;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;
import org.orsastudio.api.book.BookWorkings;

/** The formulas of {@link Obligations}, along a projection that is being explained. */
final class ObligationFormulas {
  /** Payments by the years ahead at which they fall. */
  static final class Schedule {
    final NavigableMap<Integer, List<Formula>> amounts = new TreeMap<>();

    void add(int yearsAhead, Formula amount) {
      amounts.computeIfAbsent(yearsAhead, unused -> new ArrayList<>()).add(amount);
    }

    Formula presentValue(Workings workings, String label) {
      return workings.sum(amounts.entrySet().stream().map(year ->
          workings.step(label + " of year " + year.getKey() + " ahead, discounted", Unit.MONEY,
              workings.sum(year.getValue()).times(workings.discountFactor(year.getKey())))).toList());
    }
  }

  /** What the unexpired cover will pay and recover. */
  record Unexpired(Schedule claims, Schedule expenses, Schedule reinsurance) {
  }

  private final CreditorBook book;
  /** As in {@link Obligations}, index 0 is the year just lived. */
  private List<Formula> due = List.of();
  private List<Formula> recoverable = List.of();

  ObligationFormulas(CreditorBook book) {
    this.book = book;
  }

  void open(Workings workings, Formula claims) {
    List<Formula> shares = new CellFormulas(book, workings).pattern(workings::driver);
    List<Formula> unpaid = new ArrayList<>(List.of(workings.number(0)));
    for (int ahead = 1; ahead < shares.size(); ahead++) {
      unpaid.add(workings.step("Years of claims that fall due " + ahead + " ahead", Unit.NUMBER,
          workings.sum(shares.subList(ahead, shares.size()))));
    }
    Formula scale = claims;
    if (book.openingClaims().isPresent()) {
      if (unpaid.size() == 1) {
        unpaid.add(workings.number(1));
      }
      scale = new InForceFormulas(book.inForce(), workings)
          .scaled(workings.parameter(CreditorParameters.OPENING_CLAIMS), workings::driver, 0)
              .over(workings.sum(unpaid));
    }
    Formula yearly = workings.step("Claims of each past year", Unit.MONEY, scale);
    due = named(workings, "Claims due", unpaid.stream().map(yearly::times).toList());
    recoverable = named(workings, "Recoveries due",
        due.stream().map(amount -> amount.times(workings.driver(book.cell().quotaShare))).toList());
  }

  void incur(Workings workings, Formula claims, Formula ceded) {
    List<Formula> shares = new CellFormulas(book, workings).pattern(workings::driver);
    due = named(workings, "Claims due", movedOn(due, shares, claims));
    recoverable = named(workings, "Recoveries due", movedOn(recoverable, shares, ceded));
  }

  private static List<Formula> movedOn(List<Formula> before, List<Formula> shares, Formula added) {
    return IntStream.range(0, Math.max(shares.size(), before.size() - 1)).mapToObj(ahead -> Stream.concat(
        before.stream().skip(ahead + 1L).limit(1), shares.stream().skip(ahead).limit(1).map(added::times))
        .reduce(Formula::plus).orElseThrow()).toList();
  }

  private static List<Formula> named(Workings workings, String label, List<Formula> amounts) {
    return IntStream.range(0, amounts.size()).mapToObj(ahead -> workings.step(
        label + (ahead == 0 ? " in the year" : " in year " + ahead + " ahead"), Unit.MONEY, amounts.get(ahead)))
            .toList();
  }

  Formula paid() {
    return due.get(0);
  }

  Formula recovered() {
    return recoverable.get(0);
  }

  Schedule pastClaims() {
    return later(due);
  }

  Schedule pastRecoveries() {
    return later(recoverable);
  }

  Formula outstanding(Workings workings) {
    return workings.sum(due.subList(1, due.size()));
  }

  Formula outstandingRecoveries(Workings workings) {
    return workings.step("Recoveries due", Unit.MONEY, workings.sum(recoverable.subList(1, recoverable.size())));
  }

  private static Schedule later(List<Formula> amounts) {
    Schedule schedule = new Schedule();
    IntStream.range(1, amounts.size()).forEach(ahead -> schedule.add(ahead, amounts.get(ahead)));
    return schedule;
  }

  /** The share of the unexpired cover that is left after some years. */
  Formula left(Workings workings, int years) {
    Formula ratio = workings.driver(book.cell().unearnedRatio);
    return years == 0 ? workings.number(1) : workings.step("Cover left after year " + years, Unit.SHARE,
        ratio.value() == 0 ? ratio : workings.number(years).over(ratio.times(2)).complement().max(0).power(2));
  }

  Unexpired unexpired(BookWorkings workings) {
    Cell cell = book.cell();
    CellFormulas terms = new CellFormulas(book, workings);
    Unexpired flows = new Unexpired(new Schedule(), new Schedule(), new Schedule());
    Formula unearned = workings.figure(book.figure(CreditorFigure.UNEARNED_PREMIUM));
    Formula refundable = unearned.minus(workings.figure(book.figure(CreditorFigure.DEFERRED_COMMISSION)));
    Formula contractYears = workings.step("Contract-years of unexpired cover", Unit.COUNT,
        workings.driver(cell.unearnedRatio).times(workings.figure(book.figure(CreditorFigure.CONTRACT_YEARS))));
    Formula kept = workings.shocked(Sensitivity.MASS_LAPSE, workings.number(0), 1).complement();
    if (kept.value() < 1) {
      flows.claims().add(0, workings.step("Refunds on lapse", Unit.MONEY, kept.complement().times(refundable)));
    }
    List<Formula> pattern = terms.pattern(workings::expectedNext);
    Formula lapse = workings.expectedNext(book.inForce().lapse);
    Formula staying = kept;
    Formula prices = workings.number(1);
    for (int ahead = 1; left(workings, ahead - 1).value() > 0; ahead++) {
      String when = " in year " + ahead + " ahead";
      Formula share = left(workings, ahead - 1).minus(left(workings, ahead));
      Formula shockedLapse = workings.shocked(Sensitivity.LAPSE, lapse, ahead);
      if (shockedLapse.value() != lapse.value() && lapse.value() < 1) {
        staying = workings.step("Contracts in force against the plan" + when, Unit.SHARE,
            staying.times(shockedLapse.complement()).over(lapse.complement()));
        flows.claims().add(ahead,
            workings.step("Refunds on lapse", Unit.MONEY, share.times(kept.minus(staying)).times(refundable)));
      }
      Formula inflation = workings.shocked(Sensitivity.EXPENSE_INFLATION, workings.number(0), ahead);
      prices = inflation.value() == 0 ? prices
          : workings.step("Expense index" + when, Unit.NUMBER, prices.times(inflation.plus(1)));
      Formula running =
          workings.step(
              "Share of the cover that runs" + when, Unit.SHARE, staying.value() == 1 ? share : share.times(staying));
      Formula frequency = workings.expectedNext(cell.frequency);
      Formula claims = workings.step("Claims that occur" + when, Unit.MONEY,
          contractYears.times(running).times(terms.severity(workings::expectedNext))
              .times(cell.cover == Cover.DEATH ? workings.shocked(Sensitivity.MORTALITY, frequency, ahead)
                  : frequency));
      Formula expenses = contractYears.times(running)
          .times(workings.shocked(Sensitivity.EXPENSE, terms.cost(workings::expectedNext), ahead));
      flows.expenses().add(ahead,
          workings.step("Expenses" + when, Unit.MONEY, prices.value() == 1 ? expenses : expenses.times(prices)));
      flows.reinsurance().add(ahead, workings.step("Reinsurer's account" + when, Unit.MONEY,
          terms.settlement(unearned.times(running), claims)));
      for (int delay = 0; delay < pattern.size(); delay++) {
        Formula paid = claims.times(pattern.get(delay));
        flows.claims().add(ahead + delay, paid);
        flows.reinsurance().add(ahead + delay, paid.times(workings.driver(cell.quotaShare)));
      }
    }
    return flows;
  }
}
