package org.orsastudio.book.creditor;

import static java.util.Objects.requireNonNull;
import static org.orsastudio.book.creditor.CreditorFigure.ALLOCATED_INCOME;
import static org.orsastudio.book.creditor.CreditorFigure.BEST_ESTIMATE;
import static org.orsastudio.book.creditor.CreditorFigure.CEDED_CLAIMS;
import static org.orsastudio.book.creditor.CreditorFigure.CEDED_PREMIUM;
import static org.orsastudio.book.creditor.CreditorFigure.CLAIMS_COST;
import static org.orsastudio.book.creditor.CreditorFigure.CLAIMS_PROVISION;
import static org.orsastudio.book.creditor.CreditorFigure.CLAIMS_RECOVERABLE;
import static org.orsastudio.book.creditor.CreditorFigure.COMMISSION;
import static org.orsastudio.book.creditor.CreditorFigure.CONTRACT_YEARS;
import static org.orsastudio.book.creditor.CreditorFigure.DEFERRED_COMMISSION;
import static org.orsastudio.book.creditor.CreditorFigure.EARNED_PREMIUM;
import static org.orsastudio.book.creditor.CreditorFigure.EXPENSES;
import static org.orsastudio.book.creditor.CreditorFigure.MARGIN;
import static org.orsastudio.book.creditor.CreditorFigure.MARGIN_BEFORE_TAX;
import static org.orsastudio.book.creditor.CreditorFigure.MARGIN_TO_DATE;
import static org.orsastudio.book.creditor.CreditorFigure.REINSURANCE_COMMISSION;
import static org.orsastudio.book.creditor.CreditorFigure.REINSURANCE_RESULT;
import static org.orsastudio.book.creditor.CreditorFigure.REINSURER_PROFIT;
import static org.orsastudio.book.creditor.CreditorFigure.UNEARNED_PREMIUM;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;
import org.orsastudio.api.book.BookWorkings;
import org.orsastudio.api.book.BookWorkings.Amount;

/** States the formulas of a creditor book, year by year. The product checks each against the figure calculated. */
final class CreditorFormulas {
  private final CreditorBook book;
  private final Cell cell;
  private final ObligationFormulas obligations;
  private @Nullable Formula carried;

  CreditorFormulas(CreditorBook book) {
    this.book = book;
    cell = book.cell();
    obligations = new ObligationFormulas(book);
  }

  void explain(BookWorkings year) {
    int index = year.year().index();
    CellFormulas terms = new CellFormulas(book, year);
    InForceFormulas inForce = new InForceFormulas(book.inForce(), year);
    InForceFormulas.Step step = index == 0 ? inForce.open()
        : inForce.next(year::driver, index, requireNonNull(carried));
    carried = step.carried();
    state(year, CONTRACT_YEARS, step.exposure());
    state(year, EARNED_PREMIUM, figure(year, CONTRACT_YEARS).times(terms.premium(year::driver)));
    state(year, EXPENSES, figure(year, CONTRACT_YEARS).times(terms.cost(year::driver)));
    state(year, CEDED_PREMIUM, year.driver(cell.quotaShare).times(figure(year, EARNED_PREMIUM)));
    if (index == 0) {
      obligations.open(year, claims(year));
    } else {
      obligations.incur(year, figure(year, CLAIMS_COST), figure(year, CEDED_CLAIMS));
      stateAccount(year, terms);
      stateMargin(year);
      stateCash(year);
    }
    stateProvisions(year);
    stateVolumes(year, terms);
    state(year, CreditorFigure.NEXT_EARNED_PREMIUM, year.step("Contract-years expected next year", Unit.COUNT,
        inForce.next(year::expectedNext, index + 1, step.carried()).exposure())
            .times(terms.premium(year::expectedNext)));
  }

  private Formula claims(Workings year) {
    return figure(year, CONTRACT_YEARS).times(year.driver(cell.frequency))
        .times(new CellFormulas(book, year).severity(year::driver));
  }

  private void stateAccount(BookWorkings year, CellFormulas terms) {
    Formula premium = figure(year, EARNED_PREMIUM);
    Formula claims = figure(year, CLAIMS_COST);
    Formula ceded = figure(year, CEDED_PREMIUM);
    state(year, CLAIMS_COST, claims(year));
    if (premium.value() > 0) {
      state(year, CreditorFigure.LOSS_RATIO, claims.over(premium));
    }
    state(year, COMMISSION, premium.times(terms.commission()));
    state(year, CEDED_CLAIMS, year.driver(cell.quotaShare).times(claims));
    state(year, REINSURANCE_COMMISSION, ceded.times(terms.reinsuranceCommission()));
    state(year, REINSURER_PROFIT, ceded.times(year.driver(cell.fee).complement()).minus(figure(year, CEDED_CLAIMS))
        .minus(figure(year, REINSURANCE_COMMISSION)));
    state(year, CreditorFigure.PROFIT_RETURNED, terms.profitReturned(figure(year, REINSURER_PROFIT)));
    state(year, REINSURANCE_RESULT, figure(year, CEDED_CLAIMS).plus(figure(year, REINSURANCE_COMMISSION))
        .plus(figure(year, CreditorFigure.PROFIT_RETURNED)).minus(ceded));
    state(year, ALLOCATED_INCOME, year.driver(cell.yield)
        .times(figure(year, UNEARNED_PREMIUM).plus(year.driver(cell.reserveRatio).times(claims))));
  }

  private void stateMargin(BookWorkings year) {
    state(year, CreditorFigure.PUBLISHED_GAP, publishedGap(year));
    state(year, MARGIN_BEFORE_TAX, figure(year, EARNED_PREMIUM).minus(figure(year, CLAIMS_COST))
        .minus(figure(year, COMMISSION)).minus(figure(year, EXPENSES)).plus(figure(year, REINSURANCE_RESULT))
        .plus(figure(year, ALLOCATED_INCOME)).plus(figure(year, CreditorFigure.PUBLISHED_GAP)));
    Formula beforeTax = figure(year, MARGIN_BEFORE_TAX);
    state(year, CreditorFigure.MARGIN_TAX,
        year.driver(cell.taxRate).times(cell.creditsLosses ? beforeTax : beforeTax.max(0)));
    state(year, MARGIN, beforeTax.minus(figure(year, CreditorFigure.MARGIN_TAX)));
    state(year, MARGIN_TO_DATE,
        year.year().index() == 1 ? figure(year, MARGIN) : previous(year, MARGIN_TO_DATE).plus(figure(year, MARGIN)));
  }

  private Formula publishedGap(Workings year) {
    Formula choice = year.parameter(CreditorParameters.MARGIN_FORMULA);
    if (cell.isCorrected()) {
      return year.number(0).because("the margin follows the corrected formula", choice);
    }
    boolean closedForm = cell.formula.equals(CreditorParameters.PUBLISHED);
    Formula gap = figure(year, CEDED_PREMIUM).times(year.driver(closedForm ? cell.administration : cell.fee)).negated();
    if (closedForm) {
      gap = gap.minus(
          year.driver(cell.yield).times(year.driver(cell.reserveRatio)).times(figure(year, CLAIMS_COST)).times(2));
    }
    if (cell.floored && figure(year, REINSURER_PROFIT).value() < 0) {
      gap = gap.plus(year.driver(cell.profitShare).times(figure(year, REINSURER_PROFIT)));
    }
    return gap.because(closedForm
        ? "the published formula drops the administration loading and subtracts the income on claims reserves"
        : "the published account charges the reinsurer's fee twice", choice);
  }

  private void stateCash(BookWorkings year) {
    state(year, CreditorFigure.CLAIMS, obligations.paid());
    year.state(Amount.PREMIUMS_RECEIVED, figure(year, CreditorFigure.WRITTEN_PREMIUM));
    year.state(Amount.CLAIMS_PAID, figure(year, CreditorFigure.CLAIMS));
    year.state(Amount.EXPENSES_PAID, figure(year, COMMISSION).plus(figure(year, DEFERRED_COMMISSION))
        .minus(previous(year, DEFERRED_COMMISSION)).plus(figure(year, EXPENSES)));
    year.state(Amount.REINSURANCE_SETTLED,
        figure(year, REINSURANCE_RESULT).minus(figure(year, CEDED_CLAIMS)).plus(obligations.recovered()));
  }

  private void stateProvisions(BookWorkings year) {
    ObligationFormulas.Unexpired cover = obligations.unexpired(year);
    state(year, CreditorFigure.OUTSTANDING_CLAIMS, obligations.outstanding(year));
    state(year, CLAIMS_PROVISION, obligations.pastClaims().presentValue(year, "Claims"));
    state(year, CLAIMS_RECOVERABLE, obligations.pastRecoveries().presentValue(year, "Recoveries"));
    state(year, CreditorFigure.PREMIUM_PROVISION, cover.claims().presentValue(year, "Claims"));
    state(year, CreditorFigure.EXPENSE_PROVISION, cover.expenses().presentValue(year, "Expenses"));
    state(year, CreditorFigure.COVER_RECOVERABLE, cover.reinsurance().presentValue(year, "Reinsurance"));
    state(year, BEST_ESTIMATE, figure(year, CLAIMS_PROVISION).plus(figure(year, CreditorFigure.PREMIUM_PROVISION))
        .plus(figure(year, CreditorFigure.EXPENSE_PROVISION)));
    state(year, CreditorFigure.RECOVERABLES,
        figure(year, CLAIMS_RECOVERABLE).plus(figure(year, CreditorFigure.COVER_RECOVERABLE)));
    state(year, CreditorFigure.NET_BEST_ESTIMATE,
        figure(year, BEST_ESTIMATE).minus(figure(year, CreditorFigure.RECOVERABLES)));
    state(year, CreditorFigure.NET_CLAIMS_PROVISION,
        figure(year, CLAIMS_PROVISION).minus(figure(year, CLAIMS_RECOVERABLE)));
    Stream.of(obligations.pastClaims(), cover.claims(), cover.expenses()).forEach(paid -> paid.amounts.forEach(
        (ahead, amounts) -> year.stateOutflow(cell.cover.business, ahead, year.sum(amounts))));
    Stream.of(obligations.pastRecoveries(), cover.reinsurance()).forEach(received -> received.amounts.forEach(
        (ahead, amounts) -> year.stateOutflow(cell.cover.business, ahead, year.sum(amounts).negated())));
  }

  private void stateVolumes(BookWorkings year, CellFormulas terms) {
    boolean opening = year.year().index() == 0;
    Formula earned = figure(year, EARNED_PREMIUM);
    Formula unearned = figure(year, UNEARNED_PREMIUM);
    Formula steady = earned.because("the years before the valuation date are taken to be like the last");
    state(year, UNEARNED_PREMIUM, year.driver(cell.unearnedRatio).times(earned));
    state(year, DEFERRED_COMMISSION, unearned.times(terms.commission()));
    state(year, CreditorFigure.WRITTEN_PREMIUM,
        opening ? steady : earned.plus(unearned).minus(previous(year, UNEARNED_PREMIUM)));
    state(year, CreditorFigure.PRIOR_EARNED_PREMIUM, opening ? steady : previous(year, EARNED_PREMIUM));
    state(year, CreditorFigure.LATER_PREMIUM, unearned.times(obligations.left(year, 1)));
    if (cell.cover == Cover.DEATH) {
      state(year, CreditorFigure.CAPITAL_AT_RISK,
          figure(year, CONTRACT_YEARS).times(year.driver(cell.benefit)).minus(figure(year, BEST_ESTIMATE)).max(0));
    }
    state(year, CreditorFigure.RETENTION,
        year.driver(cell.quotaShare).times(year.driver(cell.profitShare).complement()).complement());
    CreditorFigure.RETAINED.forEach((gross, net) -> {
      if (!Double.isNaN(year.year().get(book.figure(gross)))) {
        state(year, net, figure(year, CreditorFigure.RETENTION).times(figure(year, gross)));
      }
    });
  }

  void explainValue(BookWorkings year) {
    ObligationFormulas.Unexpired cover = obligations.unexpired(year);
    year.state(Amount.CLAIMS_PROVISION, obligations.pastClaims().presentValue(year, "Claims"));
    year.state(Amount.PREMIUM_PROVISION, cover.claims().presentValue(year, "Claims"));
    year.state(Amount.EXPENSE_PROVISION, cover.expenses().presentValue(year, "Expenses"));
    year.state(Amount.RECOVERABLES,
        year.step(
            "Recoverable on past claims", Unit.MONEY, obligations.pastRecoveries().presentValue(year, "Recoveries"))
            .plus(year.step("Recoverable on unexpired cover", Unit.MONEY,
                cover.reinsurance().presentValue(year, "Reinsurance"))));
    year.state(Amount.TAX_VALUE, figure(year, CreditorFigure.OUTSTANDING_CLAIMS)
        .minus(obligations.outstandingRecoveries(year)).plus(figure(year, UNEARNED_PREMIUM))
        .minus(figure(year, DEFERRED_COMMISSION)));
  }

  Formula retained(Workings year, Formula events) {
    CellFormulas terms = new CellFormulas(book, year);
    Formula premium = figure(year, EARNED_PREMIUM);
    Formula claims = year.step("Claims of a year like this one", Unit.MONEY, claims(year));
    return events.times(year.driver(cell.quotaShare).complement()).plus(year.step("Profit share lost", Unit.MONEY,
        terms.settlement(premium, claims).minus(terms.settlement(premium, claims.plus(events)))));
  }

  private Formula figure(Workings year, CreditorFigure figure) {
    return year.figure(book.figure(figure));
  }

  private Formula previous(Workings year, CreditorFigure figure) {
    return year.previous(book.figure(figure));
  }

  private void state(BookWorkings year, CreditorFigure figure, Formula formula) {
    year.state(book.figure(figure), formula);
  }
}
