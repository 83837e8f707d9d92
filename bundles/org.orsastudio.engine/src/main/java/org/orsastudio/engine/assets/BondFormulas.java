package org.orsastudio.engine.assets;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Unit;
import org.orsastudio.dsl.builtin.HoldingParameters;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.engine.explain.Curves;
import org.orsastudio.engine.explain.Derivation;
import org.orsastudio.engine.explain.Explanation;
import org.orsastudio.engine.explain.Expression;
import org.orsastudio.engine.explain.Heading;
import org.orsastudio.engine.explain.Trace;
import org.orsastudio.engine.explain.YearWorkings;
import org.orsastudio.engine.market.MarketState;

/** The formulas of a holding of bonds, line by line. */
final class BondFormulas implements HoldingFormulas {

  /** One line, while it is held. */
  private static final class Held {

    private final BondLineFormulas line;
    private Formula nominal;
    private Formula cost;
    private Formula price = Expression.number(0);

    Held(BondLineFormulas line, Formula nominal, Formula cost) {
      this.line = line;
      this.nominal = nominal;
      this.cost = cost;
    }

    Formula exchangeRate(YearWorkings year) {
      return year.curves().exchangeRate(line.terms().currency());
    }

    Formula value(YearWorkings year) {
      return nominal.times(price).times(exchangeRate(year));
    }

    Formula named(YearWorkings year, String what, Formula formula) {
      return year.amount(line.label() + ": " + what, formula);
    }
  }

  private final CheckedComponent declared;
  private final List<BondFlows> flows;
  private final Figure total;
  private final List<BondSources.Source> sources;
  private final List<Held> held = new ArrayList<>();
  private Formula value;

  BondFormulas(CheckedComponent declared, BondHolding holding, Figure total, Header header, YearWorkings opening) {
    this.declared = declared;
    this.flows = holding.flows();
    this.total = total;
    sources = BondSources.of(declared, holding, header, opening);
    sources.stream().filter(source -> source.line().terms().boughtIn() == 0)
        .forEach(source -> held.add(new Held(source.line(), source.nominal(), source.cost())));
    value = revalue(opening);
  }

  private Departure[] departures(YearWorkings year, MarketState market) {
    return flows.get(year.index()).departures(market, year.driver(declared.driver(HoldingParameters.SPREAD)).value());
  }

  private void reprice(List<Held> bonds, YearWorkings year) {
    Departure[] departures = departures(year, year.curves().state());
    for (Held bond : bonds) {
      int currency = bond.line.terms().currency();
      bond.price = bond.line.price(year, year.curves().market(currency), departures[currency], "price");
    }
  }

  private Formula revalue(YearWorkings year) {
    reprice(held, year);
    return total(year, held, "value before the trades", bond -> bond.value(year));
  }

  /** A step for the holding, which is the sum of a step for each line. */
  private Formula total(YearWorkings year, List<Held> bonds, String what, Function<Held, Formula> term) {
    return year.amount(declared.title() + ": " + what,
        year.sum(bonds.stream().map(bond -> bond.named(year, what, term.apply(bond))).toList()));
  }

  @Override
  public Earned advance(YearWorkings year, Curves before) {
    Formula income = total(year, held, "income",
        bond -> bond.nominal.times(bond.exchangeRate(year)).times(bond.line.income(year, before)));
    Predicate<Held> matures = bond -> bond.line.matures(year.index());
    Formula redeemed = total(year, held.stream().filter(matures).toList(), "redemption",
        bond -> bond.nominal.times(bond.exchangeRate(year)));
    held.removeIf(matures);
    value = revalue(year);
    return new Earned(
        income, year.amount(declared.title() + ": gain", value.plus(redeemed).minus(year.previous(total))), redeemed);
  }

  @Override
  public Formula value() {
    return value;
  }

  @Override
  public Formula cost() {
    return Explanation.step(Heading.timeless(declared.title() + ": cost", Unit.MONEY),
        Expression.sum(held.stream().map(bond -> bond.cost).toList()));
  }

  @Override
  public void tradeTo(Formula target, YearWorkings year) {
    Formula after = year.amount(declared.title() + ": target value", target);
    if (after.value() < value.value()) {
      resize(year.step(declared.title() + ": share kept", Unit.SHARE, after.over(value)), year);
      return;
    }
    Formula purchases = year.amount(declared.title() + ": purchases", after.minus(value));
    List<Held> bought = new ArrayList<>();
    for (BondSources.Source source : sources) {
      BondLineFormulas line = source.line();
      if (line.terms().boughtIn() == year.index()) {
        line.setCouponRate(line.parRate(year));
        Formula cost = year.amount(line.label() + ": amount bought", purchases.times(source.shareOfPurchases()));
        bought.add(new Held(line,
            year.amount(line.label() + ": nominal", cost.over(year.curves().exchangeRate(line.terms().currency()))),
            cost));
      }
    }
    reprice(bought, year);
    held.addAll(bought);
  }

  @Override
  public void resize(Formula factor, YearWorkings year) {
    for (Held bond : held) {
      bond.cost = bond.named(year, "cost", HoldingFormulas.resizedCost(bond.cost, bond.value(year), factor));
      bond.nominal = bond.named(year, "nominal", bond.nominal.times(factor));
    }
    value = total(year, held, "value after the trades", bond -> bond.value(year));
  }

  @Override
  public Formula report(YearWorkings year) {
    Trace trace = year.trace();
    held.removeIf(bond -> year.year().get(bond.line.terms().line().value()) == 0);
    Set<BondLineFormulas> kept = new HashSet<>();
    for (Held bond : held) {
      BondLineFormulas line = bond.line;
      Formula worth = bond.value(year);
      Formula price = bond.price;
      kept.add(line);
      trace.state(line.terms().line().value(), Heading.of(line.label() + ": value", year.index(), Unit.MONEY),
          () -> Derivation.of(worth));
      trace.state(line.terms().line().duration(),
          Heading.of(line.label() + ": modified duration", year.index(), Unit.YEARS),
          () -> Derivation.of(line.duration(year, price)));
    }
    sources.stream().map(BondSources.Source::line).filter(line -> !kept.contains(line)).forEach(line -> {
      trace.omit(line.terms().line().value(), year.index());
      trace.omit(line.terms().line().duration(), year.index());
    });
    Formula sum = year.sum(held.stream().map(bond -> year.figure(bond.line.terms().line().value())).toList());
    return held.isEmpty() ? sum.because("all its bonds are sold or redeemed", value) : sum;
  }

  @Override
  public Formula lossUnder(Curves.Shocked shocked, YearWorkings year) {
    Departure[] departures = departures(year, shocked.state());
    return total(year, held, "fall in value", bond -> {
      int currency = bond.line.terms().currency();
      Formula after = bond.line.price(
          year, requireNonNull(shocked.markets().get(currency)), departures[currency], "price after the shock");
      return bond.nominal.times(bond.price.minus(after)).times(bond.exchangeRate(year));
    });
  }
}
