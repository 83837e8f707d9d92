package org.orsastudio.engine.accounts;

import static org.orsastudio.api.results.StandardFigure.CASH_IN;
import static org.orsastudio.api.results.StandardFigure.CASH_OUT;
import static org.orsastudio.api.results.StandardFigure.LIQUIDITY_COVER;
import static org.orsastudio.api.results.StandardFigure.LIQUID_ASSETS;
import static org.orsastudio.api.results.StandardFigure.NET_CASH;
import static org.orsastudio.api.results.StandardFigure.OVERDRAFT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.orsastudio.api.Formula;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.dsl.builtin.HoldingParameters;
import org.orsastudio.dsl.checked.Insurer;
import org.orsastudio.engine.explain.YearWorkings;
import org.orsastudio.engine.state.FigureTable;

/** The formulas of {@link Liquidity}, for a projection that is being explained. */
public final class LiquidityFormulas {

  private LiquidityFormulas() {
  }

  /** States a plan year's cash. */
  public static void count(YearWorkings year, Formula fromReinsurers, Formula redemptions) {
    List<Formula> inflows = new ArrayList<>(List.of(year.amount("Cash from reinsurers", fromReinsurers), redemptions));
    Stream.of(Liquidity.RECEIVED).map(year::figure).forEach(inflows::add);
    Stream.of(Liquidity.OWED).map(balance -> increase(year, balance)).forEach(inflows::add);
    List<Formula> outflows = Stream.concat(Stream.of(Liquidity.PAID).map(year::figure),
        Stream.of(Liquidity.LENT).map(balance -> increase(year, balance))).toList();
    year.state(CASH_IN, side(year, inflows, outflows));
    year.state(CASH_OUT, side(year, outflows, inflows));
    year.state(NET_CASH, year.figure(CASH_IN).minus(year.figure(CASH_OUT)));
    year.state(LIQUIDITY_COVER, year.figure(LIQUID_ASSETS).plus(year.figure(CASH_OUT)).over(year.figure(CASH_OUT)));
  }

  /** The flows that go this way, and those of the other way that are negative. */
  private static Formula side(YearWorkings year, List<Formula> own, List<Formula> opposite) {
    List<Formula> terms = Stream.concat(own.stream().filter(flow -> flow.value() > 0),
        opposite.stream().filter(flow -> flow.value() < 0).map(Formula::negated)).toList();
    return terms.isEmpty() ? year.number(0).because("no cash moves this way", own.toArray(Formula[]::new))
        : year.sum(terms);
  }

  private static Formula increase(YearWorkings year, StandardFigure balance) {
    return year.amount(
        balance.definition().label() + ": increase", year.figure(balance).minus(year.previous(balance.figure())));
  }

  public static void measure(YearWorkings year, Insurer insurer, FigureTable figures) {
    year.state(LIQUID_ASSETS, year.sum(insurer.holdings().stream()
        .map(holding -> year.driver(holding.driver(HoldingParameters.LIQUID_SHARE))
            .times(year.figure(figures.get(Insurer.holdingFigure(holding.name()))))).toList())
        .minus(year.figure(OVERDRAFT)));
  }
}
