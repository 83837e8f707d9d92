package org.orsastudio.book.creditor;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Workings;
import org.orsastudio.api.Year;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.api.book.BookProjection;
import org.orsastudio.api.book.BookWorkings;
import org.orsastudio.api.book.CashFlows;
import org.orsastudio.api.book.Outflows;
import org.orsastudio.api.book.Provisions;

/** A creditor book along one projection. All cash moves at year ends. */
final class CreditorProjection implements BookProjection {
  /** Present values on one curve. */
  private static final class Discounted implements Obligations.Payments {
    private final YieldCurve curve;
    private double claims;
    private double expenses;
    private double reinsurance;

    Discounted(YieldCurve curve) {
      this.curve = curve;
    }

    @Override
    public void add(int yearsAhead, double paid, double spent, double recovered) {
      double factor = curve.discountFactor(yearsAhead);
      claims += paid * factor;
      expenses += spent * factor;
      reinsurance += recovered * factor;
    }
  }

  private final CreditorBook book;
  private final Cell cell;
  private final Obligations obligations = new Obligations();
  private InForce.Step inForce = new InForce.Step(0, 0);
  private @Nullable Account account;
  private @Nullable CreditorFormulas formulas;
  private double written;

  CreditorProjection(CreditorBook book) {
    this.book = book;
    cell = book.cell();
  }

  @Override
  public void open(Year year) {
    Values now = year::get;
    inForce = book.inForce().open(now);
    account = cell.account(now, inForce.exposure());
    // A stress on the opening exposure scales the whole book.
    obligations.open(book.pattern(now), account.claims(), year.get(cell.quotaShare),
        book.openingClaims().stream().map(stated -> stated * book.inForce().scale(now, 0)).findFirst());
    renewCover(year);
    written = account.premium();
  }

  private void renewCover(Year year) {
    Values next = year::expectedNext;
    obligations.cover(cell, year::get, next, inForce.exposure(), book.pattern(next), next.of(book.inForce().lapse));
  }

  /** Commission is paid on what is written. The reinsurer's account is settled on what is earned. */
  @Override
  public void advance(Year year, CashFlows flows) {
    Values now = year::get;
    double unearned = obligations.unearned();
    double deferred = obligations.deferredCommission();
    inForce = book.inForce().next(now, year.index(), inForce.carried());
    account = cell.account(now, inForce.exposure());
    obligations.incur(book.pattern(now), account.claims(), year.get(cell.quotaShare));
    renewCover(year);
    written = account.premium() + obligations.unearned() - unearned;
    flows.receivePremiums(written);
    flows.payClaims(obligations.paid());
    flows.payExpenses(account.commission() + obligations.deferredCommission() - deferred + account.expenses());
    flows.settleReinsurance(account.ceded().result() - account.ceded().claims() + obligations.recovered());
  }

  @Override
  public void value(Year year, YieldCurve curve, Provisions provisions) {
    Discounted past = past(curve);
    Discounted cover = unexpired(year, curve);
    provisions.addClaims(past.claims);
    provisions.addPremiums(cover.claims);
    provisions.addExpenses(cover.expenses);
    provisions.addReinsurance(past.reinsurance + cover.reinsurance);
    provisions.addTaxValue(obligations.taxValue());
  }

  private Discounted past(YieldCurve curve) {
    Discounted values = new Discounted(curve);
    obligations.ofPastClaims(values);
    return values;
  }

  private Discounted unexpired(Year year, YieldCurve curve) {
    Discounted values = new Discounted(curve);
    obligations.ofUnexpiredCover(year, cell.cover == Cover.DEATH, values);
    return values;
  }

  @Override
  public void expect(Year year, Outflows outflows) {
    Obligations.Payments net = (yearsAhead, claims, expenses, reinsurance) ->
        outflows.add(cell.cover.business, yearsAhead, claims + expenses - reinsurance);
    obligations.ofPastClaims(net);
    obligations.ofUnexpiredCover(year, cell.cover == Cover.DEATH, net);
  }

  /** The events come on top of a year like this one, and use up its profit share before the reinsurer pays. */
  @Override
  public double retained(Year year, double firstEvent, double secondEvent) {
    Account usual = requireNonNull(account);
    double events = firstEvent + secondEvent;
    return events + usual.ceded().result()
        - cell.treaty(year::get).cede(usual.premium(), usual.claims() + events).result();
  }

  @Override
  public void report(Year year) {
    Account closed = requireNonNull(account);
    set(year, CreditorFigure.CONTRACT_YEARS, inForce.exposure());
    set(year, CreditorFigure.EARNED_PREMIUM, closed.premium());
    set(year, CreditorFigure.EXPENSES, closed.expenses());
    set(year, CreditorFigure.CEDED_PREMIUM, closed.ceded().premium());
    if (year.index() > 0) {
      reportMargin(year, closed);
    }
    reportProvisions(year);
    reportVolumes(year, closed);
  }

  private void reportMargin(Year year, Account closed) {
    Treaty.Cession ceded = closed.ceded();
    set(year, CreditorFigure.CLAIMS_COST, closed.claims());
    set(year, CreditorFigure.CLAIMS, obligations.paid());
    set(year, CreditorFigure.LOSS_RATIO, closed.premium() > 0 ? closed.claims() / closed.premium() : Double.NaN);
    set(year, CreditorFigure.COMMISSION, closed.commission());
    set(year, CreditorFigure.CEDED_CLAIMS, ceded.claims());
    set(year, CreditorFigure.REINSURANCE_COMMISSION, ceded.commission());
    set(year, CreditorFigure.REINSURER_PROFIT, ceded.profit());
    set(year, CreditorFigure.PROFIT_RETURNED, ceded.profitShare());
    set(year, CreditorFigure.REINSURANCE_RESULT, ceded.result());
    set(year, CreditorFigure.ALLOCATED_INCOME, closed.income());
    set(year, CreditorFigure.PUBLISHED_GAP, closed.publishedGap());
    set(year, CreditorFigure.MARGIN_BEFORE_TAX, closed.beforeTax());
    set(year, CreditorFigure.MARGIN_TAX, closed.tax());
    set(year, CreditorFigure.MARGIN, closed.margin());
    set(year, CreditorFigure.MARGIN_TO_DATE,
        closed.margin() + (year.index() == 1 ? 0 : year.previous(book.figure(CreditorFigure.MARGIN_TO_DATE))));
  }

  private void reportProvisions(Year year) {
    Discounted past = past(year.curve());
    Discounted cover = unexpired(year, year.curve());
    double bestEstimate = past.claims + cover.claims + cover.expenses;
    set(year, CreditorFigure.OUTSTANDING_CLAIMS, obligations.outstanding());
    set(year, CreditorFigure.CLAIMS_PROVISION, past.claims);
    set(year, CreditorFigure.PREMIUM_PROVISION, cover.claims);
    set(year, CreditorFigure.EXPENSE_PROVISION, cover.expenses);
    set(year, CreditorFigure.BEST_ESTIMATE, bestEstimate);
    set(year, CreditorFigure.CLAIMS_RECOVERABLE, past.reinsurance);
    set(year, CreditorFigure.COVER_RECOVERABLE, cover.reinsurance);
    set(year, CreditorFigure.RECOVERABLES, past.reinsurance + cover.reinsurance);
    set(year, CreditorFigure.NET_BEST_ESTIMATE, bestEstimate - past.reinsurance - cover.reinsurance);
    set(year, CreditorFigure.NET_CLAIMS_PROVISION, past.claims - past.reinsurance);
    set(year, CreditorFigure.CAPITAL_AT_RISK, cell.cover == Cover.DEATH
        ? Math.max(0, inForce.exposure() * year.get(cell.benefit) - bestEstimate) : Double.NaN);
  }

  private void reportVolumes(Year year, Account closed) {
    Values next = year::expectedNext;
    set(year, CreditorFigure.WRITTEN_PREMIUM, written);
    set(year, CreditorFigure.UNEARNED_PREMIUM, obligations.unearned());
    set(year, CreditorFigure.DEFERRED_COMMISSION, obligations.deferredCommission());
    set(year, CreditorFigure.LATER_PREMIUM, obligations.unearned() * (1 - obligations.runWithin(1)));
    set(year, CreditorFigure.PRIOR_EARNED_PREMIUM,
        year.index() == 0 ? closed.premium() : year.previous(book.figure(CreditorFigure.EARNED_PREMIUM)));
    set(year, CreditorFigure.NEXT_EARNED_PREMIUM,
        book.inForce().next(next, year.index() + 1, inForce.carried()).exposure() * cell.premium(next));
    double retention = cell.treaty(year::get).retention();
    set(year, CreditorFigure.RETENTION, retention);
    CreditorFigure.RETAINED.forEach((gross, net) -> set(year, net, retention * year.get(book.figure(gross))));
  }

  @Override
  public void explain(BookWorkings workings) {
    if (workings.year().index() == 0) {
      formulas = new CreditorFormulas(book);
    }
    requireNonNull(formulas).explain(workings);
  }

  @Override
  public void explainValue(BookWorkings workings) {
    requireNonNull(formulas).explainValue(workings);
  }

  @Override
  public Optional<Formula> explainRetained(Workings workings, Formula firstEvent, Formula secondEvent) {
    return Optional.of(new CreditorFormulas(book).retained(workings, firstEvent.plus(secondEvent)));
  }

  private void set(Year year, CreditorFigure figure, double value) {
    year.set(book.figure(figure), value);
  }
}
