package org.orsastudio.book.nonlife;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Business;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Sensitivity;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;
import org.orsastudio.api.book.BookWorkings;
import org.orsastudio.api.book.BookWorkings.Amount;

/** The formulas of a {@link NonLifeProjection}, which it follows year by year while that is being explained. */
final class NonLifeFormulas {

  /** Present values on one curve, before expenses. */
  private record Discounted(Formula claims, Formula recoveries, Formula unexpiredClaims, Formula expenses,
      Formula unexpiredReinsurance) {
  }

  private final Terms terms;
  private final Treaties treaties;
  private final Map<NonLifeFigure, Figure> figures;
  private final LedgerFormulas ledger;
  private Formula unexpiredCover;
  private Formula expectedCost;
  /** On this year end's own curve. */
  private @Nullable Discounted values;

  /** Opens it in the workings of the valuation date. */
  NonLifeFormulas(BookWorkings workings, Terms terms, Treaties treaties, PastClaims past,
      Map<NonLifeFigure, Figure> figures) {
    this.terms = terms;
    this.treaties = treaties;
    this.figures = figures;
    ledger = new LedgerFormulas(workings, past, !treaties.exist() ? workings.number(0) : workings.parameter(
        past.hasOwnQuotaShare() ? NonLifeParameters.PAST_QUOTA_SHARE : NonLifeParameters.QUOTA_SHARE), past.lastYear());
    unexpiredCover = workings.number(0);
    expectedCost = amount(workings, "Claims cost of one contract", cover(workings).costPerContract(workings::driver));
  }

  private TreatyFormulas cover(Workings workings) {
    return new TreatyFormulas(workings, terms.claims(), treaties);
  }

  private static Formula amount(Workings workings, String label, Formula formula) {
    return workings.step(label, Unit.MONEY, formula);
  }

  private Figure handle(NonLifeFigure figure) {
    return requireNonNull(figures.get(figure));
  }

  private Formula get(Workings workings, NonLifeFigure figure) {
    return workings.figure(handle(figure));
  }

  private void state(BookWorkings workings, NonLifeFigure figure, Formula formula) {
    workings.state(handle(figure), formula);
  }

  private Formula premium(Formula price) {
    return terms.pricedOnClaims() ? expectedCost.over(price) : price;
  }

  /**
   * States a closed year.
   *
   * @param drawnShare the share of the year's claims that the book kept before the stop loss
   */
  void explain(BookWorkings workings, double drawnShare) {
    Formula contracts = workings.driver(terms.contracts());
    Formula unearned = workings.driver(terms.unearned());
    Formula inForce =
        workings.step("Years of cover run", Unit.COUNT, unexpiredCover.plus(contracts.times(unearned.complement())));
    state(workings, NonLifeFigure.WRITTEN_PREMIUM, contracts.times(premium(workings.driver(terms.price()))));
    unexpiredCover = workings.step("Years of cover sold and not yet run", Unit.COUNT, contracts.times(unearned));
    expectedCost = amount(
        workings, "Claims cost of one contract, as expected", cover(workings).costPerContract(workings::expectedNext));
    statePremiums(workings, unearned);
    ledger.revise(workings, workings.driver(terms.outstanding()));
    if (workings.year().index() > 0) {
      stateNewClaims(workings, inForce, drawnShare);
    }
    ledger.settle(workings);
    if (workings.year().index() > 0) {
      stateCash(workings);
    }
    stateProvisions(workings);
    stateOutflows(workings);
  }

  private void statePremiums(BookWorkings workings, Formula unearned) {
    Formula written = get(workings, NonLifeFigure.WRITTEN_PREMIUM);
    Formula earned = get(workings, NonLifeFigure.EARNED_PREMIUM);
    if (workings.year().index() == 0) {
      state(workings, NonLifeFigure.EARNED_PREMIUM,
          terms.openingEarnedPremium().isPresent() ? workings.parameter(NonLifeParameters.EARNED_PREMIUM) : written);
      state(workings, NonLifeFigure.PRIOR_EARNED_PREMIUM,
          terms.priorEarnedPremium().isPresent() ? workings.parameter(NonLifeParameters.PRIOR_EARNED_PREMIUM) : earned);
    } else {
      state(workings, NonLifeFigure.EARNED_PREMIUM,
          workings.previous(handle(NonLifeFigure.UNEARNED_PREMIUM)).plus(written.times(unearned.complement())));
      state(workings, NonLifeFigure.PRIOR_EARNED_PREMIUM, workings.previous(handle(NonLifeFigure.EARNED_PREMIUM)));
    }
    TreatyFormulas cover = cover(workings);
    Formula retained = workings.step(
        "Share of premium retained", Unit.SHARE, cover.afterQuotaShare().minus(cover.nonProportionalShare()));
    Formula unearnedPremium = get(workings, NonLifeFigure.UNEARNED_PREMIUM);
    state(workings, NonLifeFigure.NET_WRITTEN_PREMIUM, written.times(retained));
    state(workings, NonLifeFigure.NET_EARNED_PREMIUM, earned.times(retained));
    state(workings, NonLifeFigure.CEDED_PREMIUM, earned.minus(get(workings, NonLifeFigure.NET_EARNED_PREMIUM)));
    state(workings, NonLifeFigure.NON_PROPORTIONAL_PREMIUM, earned.times(cover.nonProportionalShare()));
    state(workings, NonLifeFigure.NEXT_EARNED_PREMIUM, unearnedPremium.plus(workings.expectedNext(terms.contracts())
        .times(premium(workings.expectedNext(terms.price()))).times(unearned.complement())));
    state(workings, NonLifeFigure.NET_NEXT_EARNED_PREMIUM,
        get(workings, NonLifeFigure.NEXT_EARNED_PREMIUM).times(retained));
    state(workings, NonLifeFigure.UNEARNED_PREMIUM, written.times(unearned));
    state(workings, NonLifeFigure.NET_UNEARNED_PREMIUM, unearnedPremium.times(cover.afterQuotaShare()));
  }

  private void stateNewClaims(BookWorkings workings, Formula inForce, double drawnShare) {
    TreatyFormulas cover = cover(workings);
    NewClaims claims = terms.claims();
    Formula event = workings.driver(terms.eventLoss());
    Formula cost = get(workings, NonLifeFigure.CLAIMS_COST);
    Formula gross = inForce.times(workings.driver(claims.frequency()).times(workings.driver(claims.severity()))
        .times(workings.driver(claims.experience())).plus(cover.largeCost(workings::driver)));
    Formula recovered = cover.excessRecoveries(inForce);
    Formula retained =
        cover.afterQuotaShare().times(cost.minus(event).minus(recovered)).plus(cover.afterCatastropheCover(event));
    String label = "Share of the year's claims retained before the stop loss";
    Formula share = cost.value() == 0 || !treaties.exist()
        ? workings.number(1) : workings.step(label, Unit.SHARE, retained.over(cost));
    if (workings.isSimulated() && claims.isRandom()) {
      gross = workings.computed("Claims drawn on the path", Unit.MONEY, cost.value() - event.value(),
          "their number and their costs are drawn at random", List.of(amount(workings, "Their expected cost", gross)));
      share = treaties.excess() == null ? share : workings.computed(label, Unit.SHARE, drawnShare,
          "the treaties are applied to each large claim drawn", List.of(cost, retained));
    }
    state(workings, NonLifeFigure.CLAIMS_COST, gross.plus(event));
    Formula earned = get(workings, NonLifeFigure.EARNED_PREMIUM);
    state(workings, NonLifeFigure.LOSS_RATIO, cost.over(earned));
    ledger.add(workings, cost, share, cover.stopLoss(earned));
  }

  private void stateCash(BookWorkings workings) {
    Formula written = get(workings, NonLifeFigure.WRITTEN_PREMIUM);
    Formula earned = get(workings, NonLifeFigure.EARNED_PREMIUM);
    Formula paid = get(workings, NonLifeFigure.CLAIMS);
    state(workings, NonLifeFigure.CLAIMS, ledger.payment(0));
    workings.state(Amount.PREMIUMS_RECEIVED, written);
    workings.state(Amount.CLAIMS_PAID, paid);
    workings.state(Amount.EXPENSES_PAID, written.times(workings.driver(terms.acquisitionExpenses()))
        .plus(earned.times(workings.driver(terms.administrationExpenses())))
        .plus(paid.times(workings.driver(terms.claimsExpenses()))));
    workings.state(Amount.REINSURANCE_SETTLED, ledger.recovery(0)
        .minus(earned.times(cover(workings).cededNetOfCommission().plus(cover(workings).nonProportionalShare()))));
  }

  private Formula overFutureYears(Workings workings, IntFunction<Formula> term) {
    return workings.sum(IntStream.rangeClosed(1, ledger.length()).mapToObj(term).toList());
  }

  private Formula presentValue(Workings workings, String what, Unit unit, IntFunction<Formula> flow) {
    return workings.step("Present value of " + what, unit, overFutureYears(workings, ahead -> workings.step(
        "Those of " + ledger.calendarYear(workings, ahead) + ", discounted", unit,
        flow.apply(ahead).times(workings.discountFactor(ahead)))));
  }

  private Discounted discount(Workings workings) {
    Formula unearnedNextYear = get(workings, NonLifeFigure.UNEARNED_PREMIUM).times(workings.discountFactor(1));
    Formula unexpired = amount(workings, "Present value of claims to come", unexpiredCover.times(expectedCost)
        .times(presentValue(workings, "the payments on a claim of 1", Unit.NUMBER, ahead -> ledger.share(ahead - 1))));
    return new Discounted(presentValue(workings, "outstanding claims", Unit.MONEY, ledger::payment),
        presentValue(workings, "recoveries", Unit.MONEY, ledger::recovery), unexpired,
        amount(workings, "Expenses on the cover not yet run", unexpired.times(workings.driver(terms.claimsExpenses()))
            .plus(unearnedNextYear.times(workings.driver(terms.administrationExpenses())))),
        amount(workings, "Quota share on the cover not yet run", cover(workings).quotaShare().times(unexpired)
            .minus(unearnedNextYear.times(cover(workings).cededNetOfCommission()))));
  }

  private Formula withExpenses(Workings workings, Formula claims) {
    return claims.times(workings.number(1).plus(workings.driver(terms.claimsExpenses())));
  }

  private void stateProvisions(BookWorkings workings) {
    values = discount(workings);
    Formula claimsProvision = get(workings, NonLifeFigure.CLAIMS_PROVISION);
    state(workings, NonLifeFigure.OUTSTANDING_CLAIMS, overFutureYears(workings, ledger::payment));
    state(workings, NonLifeFigure.CLAIMS_PROVISION, withExpenses(workings, values.claims()));
    state(workings, NonLifeFigure.NET_CLAIMS_PROVISION, claimsProvision.minus(values.recoveries()));
    state(workings, NonLifeFigure.BEST_ESTIMATE,
        claimsProvision.plus(values.unexpiredClaims()).plus(values.expenses()));
    state(workings, NonLifeFigure.RECOVERABLES, values.recoveries().plus(values.unexpiredReinsurance()));
    state(workings, NonLifeFigure.NET_BEST_ESTIMATE,
        get(workings, NonLifeFigure.BEST_ESTIMATE).minus(get(workings, NonLifeFigure.RECOVERABLES)));
  }

  private void stateOutflows(BookWorkings workings) {
    TreatyFormulas cover = cover(workings);
    workings.stateOutflow(Business.NON_LIFE, 1, get(workings, NonLifeFigure.UNEARNED_PREMIUM)
        .times(workings.driver(terms.administrationExpenses()).plus(cover.cededNetOfCommission())));
    for (int ahead = 1; ahead <= ledger.length(); ahead++) {
      Formula unexpired = amount(workings, "Paid in " + ledger.calendarYear(workings, ahead) + " on claims to come",
          unexpiredCover.times(expectedCost).times(ledger.share(ahead - 1)));
      workings.stateOutflow(Business.NON_LIFE, ahead, withExpenses(workings, ledger.payment(ahead).plus(unexpired))
          .minus(ledger.recovery(ahead)).minus(cover.quotaShare().times(unexpired)));
    }
  }

  void explainValue(BookWorkings workings) {
    // The first call of a year is on its own curve, whose present values the figures already show.
    Discounted present = values == null ? discount(workings) : values;
    values = null;
    Formula lapsed = workings.shocked(Sensitivity.MASS_LAPSE, workings.number(0), 1);
    Formula staying = lapsed.complement();
    workings.state(Amount.CLAIMS_PROVISION, present.claims());
    workings.state(Amount.PREMIUM_PROVISION,
        staying.times(present.unexpiredClaims()).plus(lapsed.times(get(workings, NonLifeFigure.UNEARNED_PREMIUM))));
    workings.state(Amount.EXPENSE_PROVISION,
        present.claims().times(workings.driver(terms.claimsExpenses())).plus(staying.times(present.expenses())));
    workings.state(Amount.RECOVERABLES, present.recoveries().plus(staying.times(present.unexpiredReinsurance())));
    workings.state(Amount.TAX_VALUE, withExpenses(workings, get(workings, NonLifeFigure.OUTSTANDING_CLAIMS))
        .minus(amount(workings, "Recoveries, undiscounted", overFutureYears(workings, ledger::recovery)))
        .plus(get(workings, NonLifeFigure.NET_UNEARNED_PREMIUM)));
  }

  Formula retained(Workings workings, Formula firstEvent, Formula secondEvent) {
    return cover(workings).retained(
        firstEvent, secondEvent, workings.driver(terms.contracts()), get(workings, NonLifeFigure.WRITTEN_PREMIUM));
  }
}
