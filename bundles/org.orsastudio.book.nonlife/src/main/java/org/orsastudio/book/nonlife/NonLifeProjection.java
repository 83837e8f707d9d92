package org.orsastudio.book.nonlife;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Business;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Sensitivity;
import org.orsastudio.api.Workings;
import org.orsastudio.api.Year;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.api.book.BookProjection;
import org.orsastudio.api.book.BookWorkings;
import org.orsastudio.api.book.CashFlows;
import org.orsastudio.api.book.Outflows;
import org.orsastudio.api.book.Provisions;

/** A non-life book along one projection. All cash moves at year ends. */
final class NonLifeProjection implements BookProjection {

  /** Present values on one curve, before expenses. */
  private record Discounted(double claims, double recoveries, double unexpiredClaims, double oneYear) {
  }

  private static final YieldCurve UNDISCOUNTED = time -> 1;

  private final Terms terms;
  private final Treaties treaties;
  private final PastClaims past;
  private final Map<NonLifeFigure, Figure> figures;
  private final ClaimsLedger ledger;

  private double written;
  private double earned;
  private double earnedBefore;
  /** Contract-years of cover run in the year. */
  private double inForce;
  private double claimsCost;
  private double unearnedPremium;
  /** Contract-years of cover sold and not yet run. */
  private double unexpiredCover;
  /** Next year's claims cost for each contract, as expected at this year end. */
  private double expectedCost;
  /** Only while the projection is being explained. */
  private @Nullable NonLifeFormulas formulas;

  NonLifeProjection(Terms terms, Treaties treaties, PastClaims past, Map<NonLifeFigure, Figure> figures) {
    this.terms = terms;
    this.treaties = treaties;
    this.past = past;
    this.figures = figures;
    ledger = new ClaimsLedger(past, treaties.pastQuotaShare());
  }

  @Override
  public void open(Year year) {
    expectedCost = terms.claims().costPerContract(year::get);
    unearnedPremium = 0;
    unexpiredCover = 0;
    write(year);
    earned = terms.openingEarnedPremium().orElse(written);
    earnedBefore = terms.priorEarnedPremium().orElse(earned);
    ledger.open();
    ledger.revise(year.get(terms.outstanding()));
    ledger.settle(0);
  }

  /** Sells the year's contracts, at a price that rests only on what was known a year earlier. */
  private void write(Year year) {
    double contracts = year.get(terms.contracts());
    double unearned = year.get(terms.unearned());
    written = contracts * terms.premium(expectedCost, year.get(terms.price()));
    earnedBefore = earned;
    earned = unearnedPremium + written * (1 - unearned);
    inForce = unexpiredCover + contracts * (1 - unearned);
    unearnedPremium = written * unearned;
    unexpiredCover = contracts * unearned;
    expectedCost = terms.claims().costPerContract(year::expectedNext);
  }

  @Override
  public void advance(Year year, CashFlows flows) {
    write(year);
    double event = year.get(terms.eventLoss());
    NewClaims.Cost ordinary =
        terms.claims().occur(year, inForce, treaties.excessRetention(year), treaties.excessLimit(year));
    claimsCost = ordinary.gross() + event;
    double retained = treaties.afterQuotaShare(year) * ordinary.afterExcess()
        + treaties.afterCatastropheCover(year, event);
    ledger.revise(year.get(terms.outstanding()));
    ledger.add(
        year.index(), claimsCost, claimsCost == 0 ? 1 : retained / claimsCost, treaties.stopLossRetention(year, earned),
        treaties.stopLossLimit(year, earned));
    ledger.settle(year.index());

    flows.receivePremiums(written);
    flows.payClaims(ledger.payment(0));
    flows.payExpenses(written * year.get(terms.acquisitionExpenses())
        + earned * year.get(terms.administrationExpenses()) + ledger.payment(0) * year.get(terms.claimsExpenses()));
    flows.settleReinsurance(
        ledger.recovery(0) - earned * (cededNetOfCommission(year) + treaties.nonProportionalShare(year)));
  }

  private double cededNetOfCommission(Year year) {
    return year.get(treaties.quotaShare()) * (1 - year.get(treaties.commission()));
  }

  /** A contract that lapses is refunded its unearned premium, in place of the claims and expenses to come. */
  @Override
  public void value(Year year, YieldCurve curve, Provisions provisions) {
    Discounted values = discount(curve);
    double staying = 1 - year.shocked(Sensitivity.MASS_LAPSE, 0, 1);
    provisions.addClaims(values.claims());
    provisions.addPremiums(staying * values.unexpiredClaims() + (1 - staying) * unearnedPremium);
    provisions.addExpenses(
        values.claims() * year.get(terms.claimsExpenses()) + staying * unexpiredExpenses(year, values));
    provisions.addReinsurance(values.recoveries() + staying * unexpiredReinsurance(year, values));
    Discounted nominal = discount(UNDISCOUNTED);
    provisions.addTaxValue(
        withExpenses(year, nominal.claims()) - nominal.recoveries() + unearnedPremium * treaties.afterQuotaShare(year));
  }

  private Discounted discount(YieldCurve curve) {
    double claims = 0;
    double recoveries = 0;
    double unexpired = 0;
    for (int ahead = 1; ahead <= past.length(); ahead++) {
      double factor = curve.discountFactor(ahead);
      claims += ledger.payment(ahead) * factor;
      recoveries += ledger.recovery(ahead) * factor;
      unexpired += past.share(ahead - 1) * factor;
    }
    return new Discounted(claims, recoveries, unexpiredCover * expectedCost * unexpired, curve.discountFactor(1));
  }

  private double withExpenses(Year year, double claims) {
    return claims * (1 + year.get(terms.claimsExpenses()));
  }

  private double unexpiredExpenses(Year year, Discounted values) {
    return values.unexpiredClaims() * year.get(terms.claimsExpenses())
        + unearnedPremium * year.get(terms.administrationExpenses()) * values.oneYear();
  }

  /** The quota share is taken to go on, on this year's terms, for the cover already sold. */
  private double unexpiredReinsurance(Year year, Discounted values) {
    return year.get(treaties.quotaShare()) * values.unexpiredClaims()
        - unearnedPremium * cededNetOfCommission(year) * values.oneYear();
  }

  @Override
  public void expect(Year year, Outflows outflows) {
    outflows.add(Business.NON_LIFE, 1,
        unearnedPremium * (year.get(terms.administrationExpenses()) + cededNetOfCommission(year)));
    for (int ahead = 1; ahead <= past.length(); ahead++) {
      double unexpired = unexpiredCover * expectedCost * past.share(ahead - 1);
      outflows.add(Business.NON_LIFE, ahead, withExpenses(year, ledger.payment(ahead) + unexpired)
          - ledger.recovery(ahead) - year.get(treaties.quotaShare()) * unexpired);
    }
  }

  /** The events come on top of a year like this one, whose own claims use up the stop loss first. */
  @Override
  public double retained(Year year, double firstEvent, double secondEvent) {
    double events = treaties.afterCatastropheCover(year, firstEvent)
        + treaties.afterCatastropheCover(year, secondEvent);
    double ordinary = treaties.afterQuotaShare(year) * terms.claims()
        .expected(year, year.get(terms.contracts()), treaties.excessRetention(year), treaties.excessLimit(year))
            .afterExcess();
    double retention = treaties.stopLossRetention(year, written);
    double limit = treaties.stopLossLimit(year, written);
    return events - Treaties.inLayer(ordinary + events, retention, limit)
        + Treaties.inLayer(ordinary, retention, limit);
  }

  @Override
  public void report(Year year) {
    if (year.index() > 0) {
      set(year, NonLifeFigure.CLAIMS, ledger.payment(0));
      set(year, NonLifeFigure.CLAIMS_COST, claimsCost);
      set(year, NonLifeFigure.LOSS_RATIO, earned > 0 ? claimsCost / earned : Double.NaN);
    }
    Discounted values = discount(year.curve());
    double claimsProvision = withExpenses(year, values.claims());
    double bestEstimate = claimsProvision + values.unexpiredClaims() + unexpiredExpenses(year, values);
    double recoverables = values.recoveries() + unexpiredReinsurance(year, values);
    set(year, NonLifeFigure.OUTSTANDING_CLAIMS, discount(UNDISCOUNTED).claims());
    set(year, NonLifeFigure.CLAIMS_PROVISION, claimsProvision);
    set(year, NonLifeFigure.NET_CLAIMS_PROVISION, claimsProvision - values.recoveries());
    set(year, NonLifeFigure.BEST_ESTIMATE, bestEstimate);
    set(year, NonLifeFigure.RECOVERABLES, recoverables);
    set(year, NonLifeFigure.NET_BEST_ESTIMATE, bestEstimate - recoverables);
    reportPremiums(year);
  }

  private void reportPremiums(Year year) {
    double retained = treaties.premiumRetained(year);
    double nextEarned = unearnedPremium + year.expectedNext(terms.contracts())
        * terms.premium(expectedCost, year.expectedNext(terms.price())) * (1 - year.get(terms.unearned()));
    set(year, NonLifeFigure.WRITTEN_PREMIUM, written);
    set(year, NonLifeFigure.NET_WRITTEN_PREMIUM, written * retained);
    set(year, NonLifeFigure.EARNED_PREMIUM, earned);
    set(year, NonLifeFigure.NET_EARNED_PREMIUM, earned * retained);
    set(year, NonLifeFigure.CEDED_PREMIUM, earned * (1 - retained));
    set(year, NonLifeFigure.NON_PROPORTIONAL_PREMIUM, earned * treaties.nonProportionalShare(year));
    set(year, NonLifeFigure.PRIOR_EARNED_PREMIUM, earnedBefore);
    set(year, NonLifeFigure.NEXT_EARNED_PREMIUM, nextEarned);
    set(year, NonLifeFigure.NET_NEXT_EARNED_PREMIUM, nextEarned * retained);
    set(year, NonLifeFigure.UNEARNED_PREMIUM, unearnedPremium);
    set(year, NonLifeFigure.NET_UNEARNED_PREMIUM, unearnedPremium * treaties.afterQuotaShare(year));
  }

  private void set(Year year, NonLifeFigure figure, double value) {
    year.set(requireNonNull(figures.get(figure)), value);
  }

  @Override
  public void explain(BookWorkings workings) {
    if (workings.year().index() == 0) {
      formulas = new NonLifeFormulas(workings, terms, treaties, past, figures);
    }
    requireNonNull(formulas).explain(workings, ledger.latestRetainedShare());
  }

  @Override
  public void explainValue(BookWorkings workings) {
    requireNonNull(formulas).explainValue(workings);
  }

  @Override
  public Optional<Formula> explainRetained(Workings workings, Formula firstEvent, Formula secondEvent) {
    return Optional.of(requireNonNull(formulas).retained(workings, firstEvent, secondEvent));
  }
}
