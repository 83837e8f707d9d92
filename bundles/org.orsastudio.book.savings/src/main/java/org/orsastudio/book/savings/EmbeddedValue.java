package org.orsastudio.book.savings;

import static org.orsastudio.book.savings.SavingsFigure.ADJUSTED_NET_ASSETS;
import static org.orsastudio.book.savings.SavingsFigure.ASSET_SHARE;
import static org.orsastudio.book.savings.SavingsFigure.BEST_ESTIMATE;
import static org.orsastudio.book.savings.SavingsFigure.COST_OF_CAPITAL;
import static org.orsastudio.book.savings.SavingsFigure.EMBEDDED_VALUE;
import static org.orsastudio.book.savings.SavingsFigure.MATHEMATICAL_RESERVE;
import static org.orsastudio.book.savings.SavingsFigure.POLICIES_VALUED;
import static org.orsastudio.book.savings.SavingsFigure.REQUIRED_CAPITAL;
import static org.orsastudio.book.savings.SavingsFigure.VALUE_IN_FORCE;

import java.util.ArrayList;
import java.util.List;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Year;
import org.orsastudio.api.book.BookWorkings;
import org.orsastudio.api.results.StandardFigure;

/**
 * The market-consistent embedded value: adjusted net assets + value in force - cost of capital. The unrealised gains
 * are in the first, so the second is what the accounts exceed their cost by. Losses are taken to save tax at once.
 */
record EmbeddedValue(SavingsBook book, YearEnd end) {

  void report(Year year) {
    double tax = book.get(year, SavingsParameters.TAX_RATE);
    double share = book.get(year, weight(year)) / year.get(book.total(weight(year)));
    double booked = year.get(StandardFigure.NET_ASSETS.figure()) - year.get(StandardFigure.REVALUATION.figure());
    double netAssets = share * (booked + end.unrealisedGains() - tax * Math.max(0, end.unrealisedGains()));
    double inForce = (1 - tax) * (end.reserve() - end.projected().bestEstimate());
    double capital = book.get(year, SavingsParameters.CAPITAL_COVER) * book.solvencyMargin(year)
        .map(margin -> share * year.get(margin))
        .orElseGet(() -> book.get(year, ASSET_SHARE) * year.get(book.requirement()));
    double premium = book.get(year, SavingsParameters.CAPITAL_PREMIUM);
    double cost = 0;
    double discount = 1;
    for (int ahead = 1; ahead <= years(); ahead++) {
      double opening = year.curve().discountFactor(ahead - 1);
      double forward = opening / year.curve().discountFactor(ahead) - 1;
      discount /= 1 + forward + premium;
      // Required return less return after tax: (forward + premium) - forward × (1 - tax).
      cost += capital * end.projected().reserve(ahead - 1) / opening / end.reserve() * (premium + tax * forward)
          * discount;
    }
    book.set(year, ADJUSTED_NET_ASSETS, netAssets);
    book.set(year, VALUE_IN_FORCE, inForce);
    book.set(year, REQUIRED_CAPITAL, capital);
    book.set(year, COST_OF_CAPITAL, cost);
    book.set(year, EMBEDDED_VALUE, netAssets + inForce - cost);
  }

  /** What shares the net assets among the savings books, even once they have all run off. */
  private SavingsFigure weight(Year year) {
    return year.get(book.total(MATHEMATICAL_RESERVE)) > 0 ? MATHEMATICAL_RESERVE : POLICIES_VALUED;
  }

  private int years() {
    return end.reserve() > 0 ? end.projected().years() : 0;
  }

  void explain(BookWorkings shown, ValuationWorkings valuation) {
    Sheet sheet = new Sheet(book, shown);
    Formula tax = sheet.of(SavingsParameters.TAX_RATE);
    SavingsFigure weight = weight(shown.year());
    Formula share =
        shown.step(
            "Share among the savings books", Unit.SHARE, sheet.of(weight).over(shown.figure(book.total(weight))));
    Formula booked = shown.step("Net assets in the tax accounts", Unit.MONEY,
        sheet.of(StandardFigure.NET_ASSETS).minus(sheet.of(StandardFigure.REVALUATION)));
    Formula gains = shown.computed("Unrealised gains on the investments", Unit.MONEY, end.unrealisedGains(),
        "their market value less their cost, before the year end's trades", List.of(shown.investments()));
    sheet.state(ADJUSTED_NET_ASSETS, share.times(booked.plus(gains).minus(tax.times(gains.max(0)))));
    sheet.state(VALUE_IN_FORCE, tax.complement().times(sheet.of(MATHEMATICAL_RESERVE).minus(sheet.of(BEST_ESTIMATE))));
    sheet.state(REQUIRED_CAPITAL, sheet.of(SavingsParameters.CAPITAL_COVER).times(book.solvencyMargin(shown.year())
        .map(margin -> share.times(shown.figure(margin)))
        .orElseGet(() -> sheet.of(ASSET_SHARE).times(shown.figure(book.requirement())))));
    Formula premium = sheet.of(SavingsParameters.CAPITAL_PREMIUM);
    List<Formula> costs = new ArrayList<>();
    Formula discount = shown.number(1);
    for (int ahead = 1; ahead <= years(); ahead++) {
      Formula opening = ahead == 1 ? shown.number(1) : shown.discountFactor(ahead - 1);
      Formula forward =
          shown.step("Forward rate of year " + ahead, Unit.RATE, opening.over(shown.discountFactor(ahead)).minus(1));
      discount = shown.step(
          "Shareholders' discount factor of year " + ahead, Unit.NUMBER, discount.over(forward.plus(premium).plus(1)));
      Formula capital = shown.step("Capital held in year " + ahead, Unit.MONEY, ahead == 1 ? sheet.of(REQUIRED_CAPITAL)
          : sheet.of(REQUIRED_CAPITAL).times(valuation.mean("Present value of the accounts after year " + (ahead - 1),
              end.projected().reserve(ahead - 1))).over(opening).over(sheet.of(MATHEMATICAL_RESERVE)));
      costs.add(shown.step(
          "Cost of year " + ahead, Unit.MONEY, capital.times(premium.plus(tax.times(forward))).times(discount)));
    }
    sheet.state(COST_OF_CAPITAL, shown.sum(costs));
    sheet.state(
        EMBEDDED_VALUE, sheet.of(ADJUSTED_NET_ASSETS).plus(sheet.of(VALUE_IN_FORCE)).minus(sheet.of(COST_OF_CAPITAL)));
  }
}
