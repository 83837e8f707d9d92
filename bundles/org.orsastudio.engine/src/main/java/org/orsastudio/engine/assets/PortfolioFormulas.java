package org.orsastudio.engine.assets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Unit;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.engine.Model;
import org.orsastudio.engine.explain.Curves;
import org.orsastudio.engine.explain.Expression;
import org.orsastudio.engine.explain.YearWorkings;
import org.orsastudio.engine.market.Market;

/** The investments along a projection that is being explained. It follows {@link Portfolio} step for step. */
public final class PortfolioFormulas {

  /**
   * What all the investments bring in a year.
   *
   * @param results by holding, as {@link Portfolio#result}
   */
  public record Earned(Formula income, Formula gains, Formula redemptions, List<Formula> results) {
  }

  private record Held(String title, Investments.Entry entry, HoldingFormulas formulas) {
  }

  private final List<Held> held = new ArrayList<>();
  private Formula overdraft = Expression.number(0);

  /** At the valuation date. */
  public PortfolioFormulas(Model model, YearWorkings opening) {
    for (Investments.Entry entry : model.investments().entries()) {
      CheckedComponent declared = model.study().insurer().holdings().get(held.size());
      held.add(new Held(declared.title(), entry, entry.holding() instanceof BondHolding bonds
          ? new BondFormulas(declared, bonds, entry.value(), model.study().header(), opening)
          : new SimpleFormulas(declared, entry.holding().lines().get(0), entry.value(), model.market(), opening)));
    }
  }

  private Formula sum(Predicate<Investments.Entry> counted, Function<Held, Formula> term) {
    return Expression.sum(held.stream().filter(holding -> counted.test(holding.entry())).map(term).toList());
  }

  public Earned advance(YearWorkings year, Curves before, Formula expenseRate) {
    List<HoldingFormulas.Earned> earned = held.stream().map(holding -> holding.formulas().advance(year, before))
        .toList();
    Function<Function<HoldingFormulas.Earned, Formula>, Formula> total =
        part -> year.sum(earned.stream().map(part).toList());
    Formula expenses = year.amount("Investment expenses",
        expenseRate.times(sum(entry -> true, holding -> year.previous(holding.entry().value()))));
    Formula interest =
        year.amount("Interest on the overdraft", owed(year).times(before.market(Market.DOMESTIC).rate(1)));
    List<Formula> results = IntStream.range(0, held.size()).mapToObj(index -> year.amount(
        held.get(index).title() + ": result", earned.get(index).income().plus(earned.get(index).gains())
            .minus(expenseRate.times(year.previous(held.get(index).entry().value()))))).toList();
    return new Earned(total.apply(HoldingFormulas.Earned::income).minus(expenses).minus(interest),
        total.apply(HoldingFormulas.Earned::gains),
        year.amount("Bonds redeemed", total.apply(HoldingFormulas.Earned::redemptions)), results);
  }

  private static Formula owed(YearWorkings year) {
    Formula opening = year.previous(StandardFigure.OVERDRAFT.figure());
    return opening.value() == 0 ? year.number(0) : opening;
  }

  public Formula value(YearWorkings year) {
    return year.amount("Investments before the trades", sum(entry -> true, holding -> holding.formulas().value()));
  }

  public Formula unrealisedGains(YearWorkings year) {
    return year.amount("Unrealised gains", sum(entry -> true, holding -> year.amount(
        holding.title() + ": unrealised gain", holding.formulas().value().minus(holding.formulas().cost()))));
  }

  private Formula traded() {
    return sum(Investments.Entry::traded, holding -> holding.formulas().value());
  }

  public void rebalance(Formula netCash, YearWorkings year) {
    Formula pool = year.amount("Traded holdings and net cash", traded().plus(netCash).minus(owed(year)));
    overdraft = pool.negated().max(0);
    Formula whole = totalWeight(year);
    held.stream().filter(holding -> holding.entry().traded())
        .forEach(holding -> holding.formulas().tradeTo(weight(holding, year).times(pool.max(0)).over(whole), year));
  }

  /** It is 100% only to within the rounding that a study may leave. */
  private Formula totalWeight(YearWorkings year) {
    Formula weights = sum(Investments.Entry::traded, holding -> weight(holding, year));
    return Math.abs(weights.value() - 1) < 1e-14 ? year.number(1) : weights;
  }

  private static Formula weight(Held holding, YearWorkings year) {
    Driver weight = holding.entry().weight();
    return weight == null ? year.number(1) : year.driver(weight);
  }

  /** As {@link OpeningTrades}. */
  public void tradeTowardsTarget(Formula share, YearWorkings year) {
    if (share.value() == 0) {
      return;
    }
    Formula pool = year.amount("Traded holdings", traded());
    Formula whole = totalWeight(year);
    for (Held holding : held.stream().filter(candidate -> candidate.entry().weight() != null).toList()) {
      Formula value = holding.formulas().value();
      Formula wanted = year.amount(holding.title() + ": value after the opening trades",
          value.plus(share.times(pool.times(weight(holding, year)).over(whole).minus(value))));
      if (value.value() > 0) {
        holding.formulas().resize(year.step(holding.title() + ": factor", Unit.SHARE, wanted.over(value)), year);
      } else {
        holding.formulas().tradeTo(wanted, year);
      }
    }
  }

  public void addCapital(Formula amount, YearWorkings year) {
    overdraft = year.number(0).because("no capital is taken out at the valuation date", amount);
    if (amount.value() == 0) {
      return;
    }
    Formula pool = year.amount("Traded holdings", traded());
    overdraft = pool.plus(amount).negated().max(0);
    List<Held> traded = held.stream().filter(holding -> holding.entry().traded()).toList();
    if (pool.value() > 0) {
      Formula factor = year.step("Factor for the opening capital", Unit.SHARE, amount.over(pool).plus(1).max(0));
      traded.forEach(holding -> holding.formulas().resize(factor, year));
    } else {
      traded.get(0).formulas().tradeTo(amount.max(0), year);
    }
  }

  /** States the value of each line, each holding and each class, and the overdraft. */
  public void report(YearWorkings year) {
    held.forEach(holding -> year.state(holding.entry().value(), holding.formulas().report(year)));
    for (StandardFigure total
        : List.of(StandardFigure.BONDS, StandardFigure.EQUITY, StandardFigure.PROPERTY, StandardFigure.CASH)) {
      year.state(total, sum(entry -> entry.total() == total, holding -> year.figure(holding.entry().value())));
    }
    year.state(StandardFigure.OVERDRAFT, overdraft);
  }

  public Formula lossUnder(Curves.Shocked shocked, YearWorkings year) {
    return sum(entry -> true, holding -> holding.formulas().lossUnder(shocked, year));
  }
}
