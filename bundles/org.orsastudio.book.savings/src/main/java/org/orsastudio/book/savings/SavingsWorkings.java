package org.orsastudio.book.savings;

import static org.orsastudio.book.savings.SavingsFigure.ASSET_YIELD;
import static org.orsastudio.book.savings.SavingsFigure.CHARGES;
import static org.orsastudio.book.savings.SavingsFigure.CREDITED_RATE;
import static org.orsastudio.book.savings.SavingsFigure.DEATHS;
import static org.orsastudio.book.savings.SavingsFigure.EARNED_PREMIUM;
import static org.orsastudio.book.savings.SavingsFigure.EXPENSES;
import static org.orsastudio.book.savings.SavingsFigure.INTEREST_CREDITED;
import static org.orsastudio.book.savings.SavingsFigure.MATHEMATICAL_RESERVE;
import static org.orsastudio.book.savings.SavingsFigure.MATURITIES;
import static org.orsastudio.book.savings.SavingsFigure.POLICIES;
import static org.orsastudio.book.savings.SavingsFigure.POLICIES_READ;
import static org.orsastudio.book.savings.SavingsFigure.POLICIES_REFUSED;
import static org.orsastudio.book.savings.SavingsFigure.POLICIES_VALUED;
import static org.orsastudio.book.savings.SavingsFigure.PREMIUMS;
import static org.orsastudio.book.savings.SavingsFigure.PRIOR_EARNED_PREMIUM;
import static org.orsastudio.book.savings.SavingsFigure.RESERVE_SCALING;
import static org.orsastudio.book.savings.SavingsFigure.SURRENDERS;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Unit;
import org.orsastudio.api.book.BookWorkings;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.book.savings.valuation.InForce;

/** The formulas of a book's policies, of the year that they have lived and of its asset yield. */
final class SavingsWorkings {

  private final Sheet sheet;
  private final BookWorkings shown;
  private final YearEnd end;
  /** Null at the valuation date. */
  private final @Nullable SavingsWorkings before;

  /** Over the year just lived. */
  private final Formula bondYield;
  private final Formula equityYield;
  /** Over the coming year. */
  private final Formula priceIndex;
  private final Formula oneYearRate;
  private final Formula premiumsDue;
  private final Formula investments;

  SavingsWorkings(SavingsBook book, YearEnd end, Holdings past, BookWorkings shown, @Nullable SavingsWorkings before) {
    this.shown = shown;
    this.end = end;
    this.before = before;
    sheet = new Sheet(book, shown);
    investments = shown.sum(Matching.INVESTMENTS.stream().map(shown::figure).toList());
    List<Formula> held = List.of(before == null ? shown.investments() : before.investments);
    Formula equityShare = shown.computed("Share of equity and property", Unit.SHARE, past.equityShare(),
        "their part of the investments, with the traded ones at their target weights", held);
    Formula couponYield = shown.computed("Coupon yield", Unit.RATE, past.couponYield(),
        "a year's coupons over the nominal of the bonds, with cash at the one-year rate", held);
    bondYield = shown.step("Yield from bonds and cash", Unit.RATE, equityShare.complement().times(couponYield));
    equityYield = shown.step("Yield from equity and property", Unit.RATE, before == null
        ? equityShare.times(couponYield).because("no past return is known, so they are taken to have earned like bonds")
        : before.equityYield.plus(shown.computed("Their return over all the opening investments", Unit.RATE,
            shown.year().assets().equityContribution(), "their income and gains over the year",
            List.of(sheet.of(StandardFigure.INVESTMENT_RESULT), before.investments)).minus(before.equityYield)
            .over(sheet.of(SavingsParameters.SMOOTHING))));
    priceIndex = before == null ? shown.number(1) : shown.step(
        "Price index", Unit.NUMBER, before.priceIndex.times(sheet.of(SavingsParameters.EXPENSE_INFLATION).plus(1)));
    oneYearRate = shown.step("One-year rate", Unit.RATE, shown.discountFactor(1).power(-1).minus(1));
    premiumsDue = shown.computed("Premiums due", Unit.MONEY, end.inForce().totals().premium(),
        "the sum of the yearly premiums of the policies in force", List.of(sheet.of(POLICIES)));
  }

  Formula priceIndex() {
    return priceIndex;
  }

  Formula premiumsDue() {
    return premiumsDue;
  }

  void stateFigures() {
    List<Formula> tables =
        sheet.given(SavingsParameters.POLICIES, SavingsParameters.MORTALITY, SavingsParameters.MATURITY_AGE);
    sheet.compute(POLICIES_VALUED, "the policies on the rows that can be valued", tables);
    sheet.compute(POLICIES_REFUSED, "the policies on the other rows, each of which has its warning", tables);
    sheet.state(POLICIES_READ, sheet.of(POLICIES_VALUED).plus(sheet.of(POLICIES_REFUSED)));
    Formula accounts = shown.computed("Accounts of the policies valued", Unit.MONEY, sheet.book().data().accounts(),
        "the sum of their column", List.of(sheet.of(SavingsParameters.POLICIES)));
    sheet.state(RESERVE_SCALING, sheet.of(SavingsParameters.BOOKED_RESERVE).over(accounts));
    sheet.state(ASSET_YIELD, bondYield.plus(equityYield));
    InForce.Movement movement = end.movement();
    if (before == null || movement == null) {
      sheet.state(POLICIES, sheet.of(POLICIES_VALUED));
      sheet.state(MATHEMATICAL_RESERVE, accounts.times(sheet.of(RESERVE_SCALING)));
      sheet.state(EARNED_PREMIUM, premiumsDue.because("the past year's premiums are not known"));
      sheet.state(PRIOR_EARNED_PREMIUM, sheet.of(EARNED_PREMIUM));
    } else {
      stateMovement(before, movement);
    }
  }

  private void stateMovement(SavingsWorkings last, InForce.Movement movement) {
    Formula premiums = sheet.of(PREMIUMS);
    Formula opening = sheet.previous(MATHEMATICAL_RESERVE);
    Formula premiumCharge = sheet.of(SavingsParameters.PREMIUM_CHARGE);
    sheet.state(PREMIUMS, last.premiumsDue);
    sheet.state(EARNED_PREMIUM, premiums);
    sheet.state(PRIOR_EARNED_PREMIUM, sheet.previous(EARNED_PREMIUM));
    Formula base = shown.step("Accounts that earn interest", Unit.MONEY,
        opening.plus(premiums.times(premiumCharge.complement())));
    if (movement.base() > 0) {
      sheet.compute(CREDITED_RATE, "the larger of the guaranteed rate and profit_sharing × last year's asset yield,"
          + " weighted by the accounts", Sheet.join(sheet.given(SavingsParameters.POLICIES,
              SavingsParameters.GUARANTEED_RATE, SavingsParameters.GUARANTEE_SHIFT, SavingsParameters.PROFIT_SHARING),
          sheet.previous(ASSET_YIELD)));
    }
    sheet.state(INTEREST_CREDITED, movement.base() > 0 ? base.times(sheet.of(CREDITED_RATE)) : base);
    Formula credited = base.plus(sheet.of(INTEREST_CREDITED));
    Formula fees = shown.step("Fees", Unit.MONEY, credited.times(sheet.of(SavingsParameters.FEE)));
    stateExits(shown.step("Credited accounts", Unit.MONEY, credited.minus(fees)), premiums.times(premiumCharge), fees);
    sheet.state(MATHEMATICAL_RESERVE, opening.plus(premiums).plus(sheet.of(INTEREST_CREDITED)).minus(sheet.of(CHARGES))
        .minus(sheet.of(DEATHS).over(sheet.of(SavingsParameters.DEATH_BENEFIT))).minus(sheet.of(SURRENDERS))
        .minus(sheet.of(MATURITIES)));
    sheet.state(EXPENSES, premiums.times(sheet.of(SavingsParameters.PREMIUM_EXPENSES))
        .plus(opening.times(sheet.of(SavingsParameters.ACCOUNT_EXPENSES)))
        .plus(sheet.previous(POLICIES).times(sheet.of(SavingsParameters.POLICY_EXPENSES)).times(last.priceIndex)));
    shown.state(BookWorkings.Amount.PREMIUMS_RECEIVED, premiums);
    shown.state(BookWorkings.Amount.EXPENSES_PAID, sheet.of(EXPENSES));
    shown.state(BookWorkings.Amount.INTEREST_EARNED, premiums.minus(sheet.of(EXPENSES)).times(last.oneYearRate));
    shown.state(
        BookWorkings.Amount.CLAIMS_PAID, sheet.of(DEATHS).plus(sheet.of(SURRENDERS)).plus(sheet.of(MATURITIES)));
  }

  private void stateExits(Formula accounts, Formula onPremiums, Formula fees) {
    InForce.Movement movement = Objects.requireNonNull(end.movement());
    List<Formula> ofDeaths = Sheet.join(sheet.given(SavingsParameters.POLICIES, SavingsParameters.MORTALITY,
        SavingsParameters.MORTALITY_LEVEL, SavingsParameters.EXTRA_DEATHS, SavingsParameters.MATURITY_AGE), accounts);
    List<Formula> ofSurrenders = new ArrayList<>(ofDeaths);
    ofSurrenders.addAll(ValuationWorkings.surrenderInputs(sheet));
    ofSurrenders.add(sheet.of(SavingsParameters.EXTRA_SURRENDERS));
    ofSurrenders.add(shown.discountFactor(sheet.book().valuer().method().benchmarkTerm()));
    Formula ended = shown.computed("Accounts of those who die", Unit.MONEY, movement.ended(),
        "the sum over policies of the credited account × the rate of death at their age", ofDeaths);
    Formula surrendered = shown.computed("Accounts surrendered", Unit.MONEY, movement.surrendered(),
        "the sum over survivors of the credited account × (the rate of their duration + the dynamic rate)",
        ofSurrenders);
    Formula penalty = sheet.of(SavingsParameters.SURRENDER_PENALTY);
    sheet.state(DEATHS, ended.times(sheet.of(SavingsParameters.DEATH_BENEFIT)));
    sheet.state(SURRENDERS, surrendered.times(penalty.complement()));
    sheet.compute(MATURITIES, "the sum of the credited accounts of the survivors who reach their term", ofDeaths);
    sheet.state(CHARGES, fees.plus(onPremiums).plus(surrendered.times(penalty)));
    sheet.compute(POLICIES, "last year's policies, each times its chance of neither dying, surrendering nor maturing",
        Sheet.join(ofSurrenders, sheet.previous(POLICIES)));
  }
}
