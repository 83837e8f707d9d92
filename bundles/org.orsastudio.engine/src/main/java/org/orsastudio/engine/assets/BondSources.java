package org.orsastudio.engine.assets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Unit;
import org.orsastudio.dsl.builtin.HoldingParameters;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.engine.explain.Curve;
import org.orsastudio.engine.explain.Derivation;
import org.orsastudio.engine.explain.Explanation;
import org.orsastudio.engine.explain.Heading;
import org.orsastudio.engine.explain.YearWorkings;

/** Ties the terms of a holding's lines to the rows of its table, or to the arguments of its one model bond. */
final class BondSources {

  /** A line with the nominal and the cost at which it is first held; both are 0 for one to be bought. */
  record Source(BondLineFormulas line, Formula nominal, Formula cost, Formula shareOfPurchases) {
  }

  /** What later purchases copy of an opening bond. */
  private record Opening(Bond bond, Formula value, Formula spread, Formula maturity) {
  }

  private final CheckedComponent declared;
  private final BondHolding holding;
  private final Header header;
  private final YearWorkings year;
  private final List<Opening> opening = new ArrayList<>();
  private final List<Source> sources = new ArrayList<>();

  private BondSources(CheckedComponent declared, BondHolding holding, Header header, YearWorkings year) {
    this.declared = declared;
    this.holding = holding;
    this.header = header;
    this.year = year;
  }

  /** In the order of the holding's lines. */
  static List<Source> of(CheckedComponent declared, BondHolding holding, Header header, YearWorkings year) {
    BondSources found = new BondSources(declared, holding, header, year);
    holding.opening().forEach(declared.has(HoldingParameters.LINES) ? found::addRow : found::addModel);
    if (declared.has(HoldingParameters.WEIGHT)) {
      Formula total = Explanation.step(Heading.timeless(declared.title() + ": value as given", Unit.MONEY),
          year.sum(found.opening.stream().map(Opening::value).toList()));
      found.opening.stream()
          .collect(Collectors.groupingBy(bond -> bond.bond().issuer(), LinkedHashMap::new, Collectors.toList()))
          .values().forEach(bonds -> found.addPurchases(bonds, total));
    }
    return found.sources;
  }

  private void addRow(Bond bond) {
    long months = Math.round(bond.schedule().maturity() * 12);
    String label = issuer(bond) + " " + Unit.RATE.format(bond.couponRate()) + " "
        + header.valuationDate().plusMonths(months).getYear();
    Formula nominal = year.datum(label + ": nominal", Unit.MONEY, bond.nominal(), bond.location());
    Formula coupon = year.datum(label + ": coupon", Unit.RATE, bond.couponRate(), bond.location());
    Formula maturity =
        year.datum(label + ": years to maturity", Unit.YEARS, bond.schedule().maturity(), bond.location());
    Formula rate = year.curves().openingExchangeRate(bond.issuer().currency());
    Formula quoted = year.datum(label + ": quoted value, with accrued interest", Unit.MONEY,
        bond.value() / rate.value(), bond.location());
    Formula value = Explanation.step(Heading.timeless(label + ": value as given", Unit.MONEY), quoted.times(rate));
    add(label, new Opening(bond, value, spread(label, bond, quoted, nominal, coupon, maturity), maturity),
        nominal, coupon, bond.cost() == bond.value()
            ? value : year.datum(label + ": cost", Unit.MONEY, bond.cost(), bond.location()));
  }

  private void addModel(Bond bond) {
    String label = declared.title();
    Formula nominal = argument(HoldingParameters.BOND_VALUE);
    Formula term = argument(HoldingParameters.TERM);
    Formula value = Explanation.step(Heading.timeless(label + ": value as given", Unit.MONEY),
        nominal.times(year.curves().openingExchangeRate(bond.issuer().currency())));
    boolean given = declared.has(HoldingParameters.COUPON);
    List<Formula> factors = openingFactors(bond);
    Formula coupon = given ? argument(HoldingParameters.COUPON) : Explanation.checked(
        Heading.timeless(label + ": coupon at par", Unit.RATE), bond.couponRate(),
        factors.get(0).complement().over(year.sum(factors)));
    add(label, new Opening(bond, value, given ? spread(label, bond, nominal, coupon, term) : year.number(0), term),
        nominal, coupon, declared.has(HoldingParameters.COST) ? argument(HoldingParameters.COST) : value);
  }

  private Formula spread(String label, Bond bond, Formula... terms) {
    return Explanation.of(Heading.timeless(label + ": spread", Unit.RATE), bond.spread(), () -> Derivation.method(
        "solved so that its flows, on the opening curve, are worth its opening value",
        Stream.concat(Arrays.stream(terms), openingFactors(bond).stream()).toList()));
  }

  /** That of the redemption first. */
  private List<Formula> openingFactors(Bond bond) {
    Curve curve = year.curves().opening(bond.issuer().currency());
    return IntStream.range(0, bond.schedule().couponsAfter(0))
        .mapToObj(flow -> curve.factor(bond.schedule().timeTo(flow, 0))).toList();
  }

  private void add(String label, Opening given, Formula nominal, Formula coupon, Formula cost) {
    BondLineFormulas line = line(label, given.spread(), given.maturity());
    line.setCouponRate(coupon);
    opening.add(given);
    sources.add(new Source(line, nominal, cost, year.number(0)));
  }

  private void addPurchases(List<Opening> bonds, Formula total) {
    String issuer = issuer(bonds.get(0).bond());
    Function<Function<Opening, Formula>, Formula> sum = term -> year.sum(bonds.stream().map(term).toList());
    Formula share = Explanation.step(
        Heading.timeless(issuer + ": share of purchases", Unit.SHARE), sum.apply(Opening::value).over(total));
    Formula spread = Explanation.step(Heading.timeless(issuer + ": spread of purchases", Unit.RATE),
        sum.apply(bond -> bond.value().times(bond.maturity()).times(bond.spread()))
            .over(sum.apply(bond -> bond.value().times(bond.maturity()))));
    for (int bought = 1; bought <= header.horizon(); bought++) {
      sources.add(new Source(line(issuer + ", bought in " + header.calendarYear(bought), spread,
          argument(HoldingParameters.REINVESTMENT_TERM)), year.number(0), year.number(0), share));
    }
  }

  private BondLineFormulas line(String label, Formula spread, Formula maturity) {
    return new BondLineFormulas(label, sources.size(), holding.terms().get(sources.size()), holding.flows(),
        declared.driver(HoldingParameters.SPREAD), spread, maturity);
  }

  private String issuer(Bond bond) {
    return bond.issuer().name().orElse(declared.title());
  }

  private Formula argument(Parameter parameter) {
    return year.trace().drivers().argument(declared, parameter.name());
  }
}
