package org.orsastudio.book.savings;

import static java.util.Objects.requireNonNull;
import static org.orsastudio.book.savings.SavingsFigure.ASSET_YIELD;
import static org.orsastudio.book.savings.SavingsFigure.BEST_ESTIMATE;
import static org.orsastudio.book.savings.SavingsFigure.CAPITAL_AT_RISK;
import static org.orsastudio.book.savings.SavingsFigure.CERTAINTY_EQUIVALENT;
import static org.orsastudio.book.savings.SavingsFigure.CHARGES;
import static org.orsastudio.book.savings.SavingsFigure.CREDITED_RATE;
import static org.orsastudio.book.savings.SavingsFigure.DEATHS;
import static org.orsastudio.book.savings.SavingsFigure.DISCRETIONARY_BENEFITS;
import static org.orsastudio.book.savings.SavingsFigure.EARNED_PREMIUM;
import static org.orsastudio.book.savings.SavingsFigure.EXPENSES;
import static org.orsastudio.book.savings.SavingsFigure.FUTURE_BENEFITS;
import static org.orsastudio.book.savings.SavingsFigure.FUTURE_EXPENSES;
import static org.orsastudio.book.savings.SavingsFigure.FUTURE_PREMIUMS;
import static org.orsastudio.book.savings.SavingsFigure.FUTURE_PROFITS;
import static org.orsastudio.book.savings.SavingsFigure.INTEREST_CREDITED;
import static org.orsastudio.book.savings.SavingsFigure.LEAKAGE;
import static org.orsastudio.book.savings.SavingsFigure.LEAKAGE_ERROR;
import static org.orsastudio.book.savings.SavingsFigure.MATHEMATICAL_RESERVE;
import static org.orsastudio.book.savings.SavingsFigure.MATURITIES;
import static org.orsastudio.book.savings.SavingsFigure.MONTE_CARLO_ERROR;
import static org.orsastudio.book.savings.SavingsFigure.POLICIES;
import static org.orsastudio.book.savings.SavingsFigure.POLICIES_READ;
import static org.orsastudio.book.savings.SavingsFigure.POLICIES_REFUSED;
import static org.orsastudio.book.savings.SavingsFigure.POLICIES_VALUED;
import static org.orsastudio.book.savings.SavingsFigure.PREMIUMS;
import static org.orsastudio.book.savings.SavingsFigure.PRIOR_EARNED_PREMIUM;
import static org.orsastudio.book.savings.SavingsFigure.RESERVE_SCALING;
import static org.orsastudio.book.savings.SavingsFigure.SUM_AT_RISK;
import static org.orsastudio.book.savings.SavingsFigure.SURRENDERS;
import static org.orsastudio.book.savings.SavingsFigure.TIME_VALUE_OF_GUARANTEES;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Assets;
import org.orsastudio.api.Business;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;
import org.orsastudio.api.Year;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.api.book.BookProjection;
import org.orsastudio.api.book.BookWorkings;
import org.orsastudio.api.book.CashFlows;
import org.orsastudio.api.book.Outflows;
import org.orsastudio.api.book.Provisions;
import org.orsastudio.book.savings.valuation.Backing;
import org.orsastudio.book.savings.valuation.Bonds;
import org.orsastudio.book.savings.valuation.InForce;
import org.orsastudio.book.savings.valuation.Projected;
import org.orsastudio.book.savings.valuation.Terms;
import org.orsastudio.book.savings.valuation.Valuation;
import org.orsastudio.book.savings.valuation.Valuer;

/** A savings book along one scenario or path. */
final class SavingsProjection implements BookProjection {

  private final SavingsBook book;
  private final Valuer valuer;

  private @Nullable YearEnd first;
  private @Nullable YearEnd now;
  /** Over the coming year, and over the one just lived. */
  private @Nullable Holdings holdings;
  private @Nullable Holdings pastHoldings;
  /** As last concluded at the valuation date, which is not concluded again for each path. */
  private @Nullable Holdings firstHoldings;
  private @Nullable SavingsWorkings workings;

  SavingsProjection(SavingsBook book) {
    this.book = book;
    valuer = book.valuer();
  }

  @Override
  public void open(Year year) {
    Bonds bonds = new Bonds(year.assets(), year.curve());
    Holdings held = Holdings.of(bonds, year);
    InForce inForce = valuer.start();
    // No past return is known, so equity is taken to have earned like the bonds.
    Valuer.Setting setting = setting(year, 1, Backing.of(bonds, year.curve(),
        (1 - held.equityShare()) * inForce.totals().account(), held.equityShare(), held.bondYield(),
        held.equityShare() * held.couponYield()));
    first = new YearEnd(
        inForce, null, setting, valuer.atStart(setting, year.curve()), 1, year.assets().unrealisedGains());
    now = first;
    pastHoldings = held;
    holdings = Objects.requireNonNullElse(firstHoldings, held);
  }

  private Valuer.Setting setting(Year year, double priceIndex, Backing backing) {
    return new Valuer.Setting(book.terms(year, priceIndex), backing, book.get(year, SavingsParameters.RATE_VOLATILITY),
        book.get(year, SavingsParameters.EQUITY_VOLATILITY));
  }

  @Override
  public void advance(Year year, CashFlows flows) {
    YearEnd before = requireNonNull(now);
    Holdings held = requireNonNull(holdings);
    Backing backed = before.setting().backing();
    InForce.Movement movement = before.inForce().advance(book.terms(year, before.priceIndex()), new InForce.Experience(
        backed.assetYield(), year.curve().zeroRate(valuer.method().benchmarkTerm()),
        book.get(year, SavingsParameters.EXTRA_DEATHS), book.get(year, SavingsParameters.EXTRA_SURRENDERS)));
    flows.receivePremiums(movement.premiums());
    flows.payExpenses(movement.expenses());
    flows.earnInterest((movement.premiums() - movement.expenses()) * held.oneYearRate());
    flows.payClaims(movement.deaths() + movement.surrenders() + movement.maturities());

    // The bonds that the year's redemptions leave; the valuation then makes the year end's trades itself.
    Assets assets = year.assets();
    double priceIndex = before.priceIndex() * (1 + book.get(year, SavingsParameters.EXPENSE_INFLATION));
    Valuer.Setting setting = setting(year, priceIndex, Backing.of(new Bonds(assets, year.curve()), year.curve(),
        (1 - held.equityShare()) * movement.base() * held.shareKept(), assets.equityShare(), held.bondYield(),
        valuer.method().smoothed(backed.equityYield(), assets.equityContribution())));
    now = new YearEnd(movement.after(), movement, setting,
        valuer.later(requireNonNull(first).valuation(), movement.after(), setting, year.curve()), priceIndex,
        assets.unrealisedGains());
    pastHoldings = held;
  }

  @Override
  public void value(Year year, YieldCurve curve, Provisions provisions) {
    YearEnd end = requireNonNull(now);
    Valuation.Value value = end.valuation().on(curve, year::shocked);
    provisions.addPremiums(value.netBenefits());
    provisions.addExpenses(value.expenses());
    provisions.markDiscretionary(value.discretionary());
    provisions.addTaxValue(end.reserve());
  }

  @Override
  public void expect(Year year, Outflows outflows) {
    YearEnd end = requireNonNull(now);
    for (int ahead = 1; ahead <= end.projected().years(); ahead++) {
      outflows.add(Business.LIFE, ahead, end.outflow(ahead, year.curve()));
    }
  }

  /** The loss falls on all the investments alike, and so on the book's part of them. */
  @Override
  public double absorbed(Year year, double investmentLoss) {
    YearEnd end = requireNonNull(now);
    double investments = Matching.INVESTMENTS.stream().mapToDouble(year::get).sum();
    if (investmentLoss <= 0 || end.setting().terms().profitSharing() == 0) {
      return 0;
    }
    return Math.max(
        0, end.projected().bestEstimate() - end.valuation().afterLoss(investmentLoss / investments).bestEstimate());
  }

  @Override
  public void report(Year year) {
    YearEnd end = requireNonNull(now);
    BookReader.Data data = book.data();
    book.set(year, POLICIES_READ, (double) data.read());
    book.set(year, POLICIES_VALUED, (double) data.valued());
    book.set(year, POLICIES_REFUSED, (double) data.refused());
    book.set(year, RESERVE_SCALING, valuer.start().totals().account() / data.accounts());
    book.set(year, POLICIES, end.inForce().totals().count());
    book.set(year, MATHEMATICAL_RESERVE, end.reserve());
    book.set(year, ASSET_YIELD, end.setting().backing().assetYield());
    InForce.Movement movement = end.movement();
    if (movement == null) {
      book.set(year, EARNED_PREMIUM, end.inForce().totals().premium());
      book.set(year, PRIOR_EARNED_PREMIUM, end.inForce().totals().premium());
    } else {
      reportMovement(year, movement);
    }
    reportValue(year, end);
  }

  private void reportMovement(Year year, InForce.Movement movement) {
    book.set(year, PREMIUMS, movement.premiums());
    book.set(year, EARNED_PREMIUM, movement.premiums());
    book.set(year, PRIOR_EARNED_PREMIUM, year.previous(book.figure(EARNED_PREMIUM)));
    book.set(year, INTEREST_CREDITED, movement.interest());
    book.set(year, CREDITED_RATE, movement.interest() / movement.base());
    book.set(year, CHARGES, movement.charges());
    book.set(year, DEATHS, movement.deaths());
    book.set(year, SURRENDERS, movement.surrenders());
    book.set(year, MATURITIES, movement.maturities());
    book.set(year, EXPENSES, movement.expenses());
  }

  private void reportValue(Year year, YearEnd end) {
    Projected projected = end.projected();
    Terms terms = end.setting().terms();
    double bestEstimate = projected.bestEstimate();
    book.set(year, FUTURE_BENEFITS, projected.benefits());
    book.set(year, FUTURE_EXPENSES, projected.expenses());
    book.set(year, FUTURE_PREMIUMS, projected.premiums());
    book.set(year, BEST_ESTIMATE, bestEstimate);
    book.set(year, DISCRETIONARY_BENEFITS, projected.discretionary());
    book.set(year, CERTAINTY_EQUIVALENT, end.valuation().certaintyEquivalent().bestEstimate());
    book.set(year, TIME_VALUE_OF_GUARANTEES, bestEstimate - book.get(year, CERTAINTY_EQUIVALENT));
    book.set(year, CAPITAL_AT_RISK, Math.max(0, terms.deathBenefit() * end.reserve() - bestEstimate));
    book.set(year, SUM_AT_RISK, (terms.deathBenefit() - 1) * end.reserve());
    if (year.index() == 0) {
      book.set(year, MONTE_CARLO_ERROR, projected.errorOfBestEstimate());
      book.set(year, FUTURE_PROFITS, projected.profits());
      book.set(year, LEAKAGE, end.reserve() - bestEstimate - projected.profits());
      book.set(year, LEAKAGE_ERROR, projected.errorOfLeakage());
    }
  }

  @Override
  public void conclude(Year year) {
    YearEnd end = requireNonNull(now);
    Bonds bonds = new Bonds(year.assets(), year.curve());
    holdings = Holdings.of(bonds, year);
    if (year.index() == 0) {
      firstHoldings = holdings;
    }
    new Matching(book, end, bonds).report(year);
    new EmbeddedValue(book, end).report(year);
  }

  @Override
  public void explain(BookWorkings shown) {
    YearEnd end = requireNonNull(now);
    workings = new SavingsWorkings(book, end, requireNonNull(pastHoldings), shown,
        shown.year().index() == 0 ? null : workings);
    workings.stateFigures();
    ValuationWorkings valuation = new ValuationWorkings(book, end, shown, workings);
    valuation.stateFigures();
    new Matching(book, end, new Bonds(shown.year().assets(), shown.year().curve())).explain(shown, valuation);
    new EmbeddedValue(book, end).explain(shown, valuation);
  }

  @Override
  public void explainValue(BookWorkings shown) {
    new ValuationWorkings(book, requireNonNull(now), shown, requireNonNull(workings)).stateProvisions();
  }

  @Override
  public Optional<Formula> explainAbsorbed(Workings shown, Formula investmentLoss) {
    return Optional.of(shown.computed("Profit sharing that the loss takes away", Unit.MONEY,
        absorbed(shown.year(), investmentLoss.value()),
        "the fall in the best estimate once the loss, as a share of the investments, has entered the asset yield",
        List.of(investmentLoss, shown.sum(Matching.INVESTMENTS.stream().map(shown::figure).toList()),
            shown.figure(book.figure(BEST_ESTIMATE)))));
  }
}
