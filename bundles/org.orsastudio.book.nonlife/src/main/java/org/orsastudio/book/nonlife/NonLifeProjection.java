package org.orsastudio.book.nonlife;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.Function;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Year;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.api.book.BookProjection;
import org.orsastudio.api.book.CashFlows;
import org.orsastudio.api.book.Provisions;

/** A non-life book along one projection. All cash moves at year ends. */
final class NonLifeProjection implements BookProjection {

  /** Present values on one curve, before expenses. */
  private record Discounted(double claims, double recoveries, double unexpiredClaims, double oneYear) {
  }

  private static final YieldCurve UNDISCOUNTED = time -> 1;

  private final Terms terms;
  private final PastClaims past;
  private final Map<NonLifeFigure, Figure> figures;
  private final ClaimsLedger ledger;

  private double written;
  private double earned;
  private double claimsCost;
  private double unearnedPremium;
  /** Contract-years of cover sold and not yet run. */
  private double unexpiredCover;
  /** Next year's claims cost for each contract, as expected at this year end. */
  private double expectedCost;

  NonLifeProjection(Terms terms, PastClaims past, Map<NonLifeFigure, Figure> figures) {
    this.terms = terms;
    this.past = past;
    this.figures = figures;
    ledger = new ClaimsLedger(past, terms.pastQuotaShare());
  }

  @Override
  public void open(Year year) {
    expectedCost = year.get(terms.frequency()) * year.get(terms.severity());
    unearnedPremium = 0;
    unexpiredCover = 0;
    write(year);
    earned = terms.openingEarnedPremium().orElse(written);
    ledger.open();
    ledger.revise(year.get(terms.outstanding()));
    ledger.settle(0);
  }

  /** Sells the year's contracts, at a price that rests only on what was known a year earlier. */
  private void write(Year year) {
    double contracts = year.get(terms.contracts());
    double unearned = year.get(terms.unearned());
    written = contracts * (terms.pricedOnClaims() ? expectedCost / year.get(terms.price()) : year.get(terms.price()));
    earned = unearnedPremium + written * (1 - unearned);
    claimsCost = (unexpiredCover + contracts * (1 - unearned)) * year.get(terms.frequency())
        * year.get(terms.severity());
    unearnedPremium = written * unearned;
    unexpiredCover = contracts * unearned;
    expectedCost = year.expectedNext(terms.frequency()) * year.expectedNext(terms.severity());
  }

  @Override
  public void advance(Year year, CashFlows flows) {
    write(year);
    double quotaShare = year.get(terms.quotaShare());
    double retainedPremium = earned * (1 - quotaShare);
    ledger.revise(year.get(terms.outstanding()));
    ledger.add(year.index(), claimsCost, quotaShare, retainedPremium * stopLoss(year, Terms.StopLoss::retention),
        retainedPremium * stopLoss(year, Terms.StopLoss::limit));
    ledger.settle(year.index());

    flows.receivePremiums(written);
    flows.payClaims(ledger.payment(0));
    flows.payExpenses(written * year.get(terms.acquisitionExpenses())
        + earned * year.get(terms.administrationExpenses()) + ledger.payment(0) * year.get(terms.claimsExpenses()));
    flows.settleReinsurance(ledger.recovery(0) - earned * quotaShare * (1 - year.get(terms.reinsuranceCommission()))
        - retainedPremium * stopLoss(year, Terms.StopLoss::premium));
  }

  private double stopLoss(Year year, Function<Terms.StopLoss, Driver> term) {
    Terms.StopLoss treaty = terms.stopLoss();
    return treaty == null ? 0 : year.get(term.apply(treaty));
  }

  @Override
  public void value(Year year, YieldCurve curve, Provisions provisions) {
    Discounted values = discount(curve);
    provisions.addClaims(values.claims());
    provisions.addPremiums(values.unexpiredClaims());
    provisions.addExpenses(expenses(year, values));
    provisions.addReinsurance(reinsurance(year, values));
    provisions.addTaxValue(netClaims(year, discount(UNDISCOUNTED)) + netUnearnedPremium(year));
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

  private double expenses(Year year, Discounted values) {
    return (values.claims() + values.unexpiredClaims()) * year.get(terms.claimsExpenses())
        + unearnedPremium * year.get(terms.administrationExpenses()) * values.oneYear();
  }

  /** The quota share is taken to go on, on this year's terms, for the cover already sold. */
  private double reinsurance(Year year, Discounted values) {
    double stillToCede = unearnedPremium * (1 - year.get(terms.reinsuranceCommission())) * values.oneYear();
    return values.recoveries() + year.get(terms.quotaShare()) * (values.unexpiredClaims() - stillToCede);
  }

  private double netClaims(Year year, Discounted values) {
    return values.claims() * (1 + year.get(terms.claimsExpenses())) - values.recoveries();
  }

  private double netUnearnedPremium(Year year) {
    return unearnedPremium * (1 - year.get(terms.quotaShare()));
  }

  @Override
  public void report(Year year) {
    if (year.index() > 0) {
      set(year, NonLifeFigure.PREMIUMS, written);
      set(year, NonLifeFigure.CLAIMS, ledger.payment(0));
      set(year, NonLifeFigure.CLAIMS_COST, claimsCost);
      set(year, NonLifeFigure.LOSS_RATIO, earned > 0 ? claimsCost / earned : Double.NaN);
    }
    Discounted values = discount(year.curve());
    double bestEstimate = values.claims() + values.unexpiredClaims() + expenses(year, values);
    double retainedShare = 1 - year.get(terms.quotaShare());
    set(year, NonLifeFigure.OUTSTANDING_CLAIMS, discount(UNDISCOUNTED).claims());
    set(year, NonLifeFigure.BEST_ESTIMATE, bestEstimate);
    set(year, NonLifeFigure.NET_BEST_ESTIMATE, bestEstimate - reinsurance(year, values));
    set(year, NonLifeFigure.NET_CLAIMS_PROVISION, netClaims(year, values));
    set(year, NonLifeFigure.NET_EARNED_PREMIUM, earned * retainedShare * (1 - stopLoss(year, Terms.StopLoss::premium)));
    set(year, NonLifeFigure.NET_UNEARNED_PREMIUM, netUnearnedPremium(year));
    Driver catastrophe = terms.catastropheLoss();
    if (catastrophe != null) {
      set(year, NonLifeFigure.NET_CATASTROPHE_LOSS, retainedShare * afterStopLoss(year, year.get(catastrophe)));
    }
  }

  /** The event comes on top of a year like this one, whose own claims use up the stop loss first. */
  private double afterStopLoss(Year year, double loss) {
    double ordinary = year.get(terms.contracts()) * year.get(terms.frequency()) * year.get(terms.severity());
    double retention = written * stopLoss(year, Terms.StopLoss::retention);
    double limit = written * stopLoss(year, Terms.StopLoss::limit);
    return loss - ClaimsLedger.layer(ordinary + loss, retention, limit)
        + ClaimsLedger.layer(ordinary, retention, limit);
  }

  private void set(Year year, NonLifeFigure figure, double value) {
    year.set(requireNonNull(figures.get(figure)), value);
  }
}
