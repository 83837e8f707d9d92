package org.orsastudio.engine.explain;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;
import org.orsastudio.api.Year;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.api.capital.CurveRule;
import org.orsastudio.api.capital.CurveShock;
import org.orsastudio.dsl.builtin.MarketParameters;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.CheckedStudy;
import org.orsastudio.engine.Model;
import org.orsastudio.engine.market.CurvePlan;
import org.orsastudio.engine.market.Market;
import org.orsastudio.engine.market.MarketState;

/** The curves and exchange rates of one year end, from the quotes to the regime's curve and its shocks. */
public final class Curves {

  /** One currency's curves, each built on the one before. */
  private record Family(CheckedComponent declared, Curve opening, Curve planned, Curve market, Curve basic) {
  }

  /** The market under a module's shock. */
  public record Shocked(MarketState state, Map<Integer, Curve> markets, Curve discounting) {
  }

  private final CheckedStudy study;
  private final Market market;
  private final Trace trace;
  private final MarketState state;
  private final List<CurveRule> rules;
  private final LocalDate date;
  private final int year;
  private final Map<Integer, Family> families = new TreeMap<>();
  private final Curve discounting;
  private final Curve unstressed;

  /**
   * Describes a year end's market.
   *
   * @param date that of the regime's parameters
   * @param before those of the year before, whose opening curves are shared
   */
  public Curves(Model model, Trace trace, Year now, MarketState state, List<CurveRule> rules, LocalDate date,
      @Nullable Curves before) {
    this.study = model.study();
    this.market = model.market();
    this.trace = trace;
    this.state = state;
    this.rules = rules;
    this.date = date;
    year = now.index();
    for (CheckedComponent declared : study.insurer().curves()) {
      int currency = market.currency(
          declared.optionalText(MarketParameters.CURRENCY).orElse(study.header().currency()), declared.location());
      families.put(currency, family(declared, currency, before == null ? null : before.family(currency).opening()));
    }
    Family domestic = family(Market.DOMESTIC);
    Driver adjustment = domestic.declared().driver(MarketParameters.VOLATILITY_ADJUSTMENT);
    discounting = extended("for provisions", now.curve(), domestic.market(), domestic.declared(), true,
        trace.drivers().actual(adjustment, year)).over(domestic.basic());
    unstressed = extended("as planned", now.unstressedCurve(), domestic.planned(), domestic.declared(), false,
        trace.drivers().planned(adjustment, year)).over(domestic.planned());
  }

  private Family family(int currency) {
    return requireNonNull(families.get(currency));
  }

  private Family family(CheckedComponent declared, int currency, @Nullable Curve shared) {
    CurvePlan plan = market.curve(declared.name());
    Curve opening = shared == null ? opening(declared, plan) : shared;
    Curve planned = year == 0 || !plan.followsForwards() ? opening
        : Curve.ofFactors(declared.name() + " forward", OptionalInt.of(year), plan.unstressed(year),
            time -> Derivation.of(opening.factor(year + time).over(opening.factor(year))));
    Curve moved = Curve.ofRates(declared.name() + " as moved", OptionalInt.of(year), state.curve(currency),
        time -> Derivation.of(move(declared, MarketParameters.SCALE).times(planned.rate(time))
            .plus(move(declared, MarketParameters.SHIFT)).plus(bend(declared, time)))).over(planned);
    return new Family(declared, opening, planned, moved, extended("the regime's " + declared.name(),
        rules.get(currency).extend(moved.numbers(), 0, 0), moved, declared, true, Expression.number(0)).over(moved));
  }

  private Curve opening(CheckedComponent declared, CurvePlan plan) {
    Formula adjustment = declared.isWritten(MarketParameters.CREDIT_RISK_ADJUSTMENT)
        ? argument(declared, MarketParameters.CREDIT_RISK_ADJUSTMENT) : Expression.number(0);
    return Curve.ofRates(declared.name() + " at the valuation date", OptionalInt.empty(), plan.opening(),
        time -> declared.has(MarketParameters.FLAT_RATE)
            ? Derivation.of(argument(declared, MarketParameters.FLAT_RATE).minus(adjustment))
            : Derivation.method("bootstrapped from the quotes, and interpolated between their maturities",
                List.of(argument(declared, MarketParameters.QUOTES), adjustment)));
  }

  private Formula argument(CheckedComponent declared, Parameter parameter) {
    return trace.drivers().argument(declared, parameter.name());
  }

  /** A driver that stands at its default does nothing to the curve, and is left out. */
  private Formula move(CheckedComponent declared, Parameter parameter) {
    Formula value = trace.drivers().actual(declared.driver(parameter), year);
    return value.value() == parameter.defaultNumber().orElseThrow() ? Expression.number(value.value()) : value;
  }

  private Formula bend(CheckedComponent declared, double time) {
    List<Integer> nodes = MarketParameters.NODES;
    int above = (int) Math.min(nodes.size() - 1, nodes.stream().filter(node -> node < time).count());
    int below = Math.max(0, above - 1);
    double weight = above == 0 ? 1 : Math.min(1, (time - nodes.get(below)) / (nodes.get(above) - nodes.get(below)));
    return move(declared, MarketParameters.NODE_SHIFTS.get(below)).times(1 - weight)
        .plus(move(declared, MarketParameters.NODE_SHIFTS.get(above)).times(weight));
  }

  private Curve extended(
      String label, YieldCurve numbers, Curve given, CheckedComponent declared, boolean moved, Formula adjustment) {
    return Curve.ofRates(label, OptionalInt.of(year), numbers, time -> {
      Formula plain = given.rate(time).plus(adjustment);
      if (Curve.agree(plain.value(), numbers.zeroRate(time))) {
        return Derivation.of(plain);
      }
      return Derivation.method("the regime's rule extends the market's curve to every maturity",
          Stream.concat(sources(declared, moved).stream(), Stream.of(adjustment)).toList());
    });
  }

  /** All that a method which reads a whole curve rests on: its quotes, its moves and the regime's rule. */
  private List<Formula> sources(CheckedComponent declared, boolean moved) {
    Stream<Formula> given = Stream.of(MarketParameters.QUOTES, MarketParameters.FLAT_RATE,
        MarketParameters.CREDIT_RISK_ADJUSTMENT, MarketParameters.EVOLUTION)
        .filter(declared::isWritten).map(parameter -> argument(declared, parameter));
    Stream<Formula> moves = Stream.concat(
        Stream.of(MarketParameters.SCALE, MarketParameters.SHIFT), MarketParameters.NODE_SHIFTS.stream())
        .filter(parameter -> moved).map(parameter -> move(declared, parameter));
    Stream<Formula> rule = study.regime().curve().stream().flatMap(module -> trace.regime().all(module, date).stream());
    return Stream.of(given, moves, rule).flatMap(parts -> parts).toList();
  }

  /** The curve for provisions as a whole, for a calculation that does not say where it reads it. */
  public Formula whole() {
    CheckedComponent declared = family(Market.DOMESTIC).declared();
    return Explanation.of(Heading.of("Curve " + declared.name(), year, Unit.RATE), Double.NaN,
        () -> Derivation.method("the market's curve, as the regime extends it",
            Stream.concat(sources(declared, true).stream(),
                Stream.of(move(declared, MarketParameters.VOLATILITY_ADJUSTMENT))).toList()));
  }

  /**
   * Applies a module's shock.
   *
   * @param terms the module's parameters, for a shock that states no formula
   */
  public Shocked shocked(CurveShock shock, Workings module, List<Formula> terms) {
    MarketState after = state.shocked(shock);
    Map<Integer, Curve> markets = new TreeMap<>();
    Map<Integer, Curve> basics = new TreeMap<>();
    families.forEach((currency, family) -> {
      Curve basic = Curve.ofRates(family.declared().name() + " after the shock", OptionalInt.of(year),
          shock.apply(family.basic().numbers(), family.market().numbers(), rules.get(currency)),
          time -> shock.explain(module, time, family.basic().rate(time)).map(Derivation::of)
              .orElseGet(() -> Derivation.method("the module's shock is applied to the whole curve",
                  Stream.concat(sources(family.declared(), true).stream(), terms.stream()).toList())));
      basics.put(currency, basic);
      markets.put(currency, alongside("market", after.curve(currency), family.market(), family.basic(), basic));
    });
    return new Shocked(after, markets, alongside("for provisions", after.discounting(), discounting,
        family(Market.DOMESTIC).basic(), requireNonNull(basics.get(Market.DOMESTIC))));
  }

  /** A curve that moves by as many points as the basic one. */
  private Curve alongside(String label, YieldCurve numbers, Curve curve, Curve basic, Curve shockedBasic) {
    return Curve.ofRates(label + ", after the shock", OptionalInt.of(year), numbers,
        time -> Derivation.of(curve.rate(time).plus(shockedBasic.rate(time)).minus(basic.rate(time))))
        .over(shockedBasic);
  }

  public MarketState state() {
    return state;
  }

  public Curve opening(int currency) {
    return family(currency).opening();
  }

  public Curve planned(int currency) {
    return family(currency).planned();
  }

  public Curve market(int currency) {
    return family(currency).market();
  }

  public Curve basic() {
    return family(Market.DOMESTIC).basic();
  }

  public Curve discounting() {
    return discounting;
  }

  public Curve unstressed() {
    return unstressed;
  }

  public Formula exchangeRate(int currency) {
    return rate(currency).<Formula>map(rate -> trace.drivers().actual(rate, year)).orElse(Expression.number(1));
  }

  /** At the valuation date, before any stress. */
  public Formula openingExchangeRate(int currency) {
    return rate(currency).<Formula>map(rate -> trace.drivers().planned(rate, 0)).orElse(Expression.number(1));
  }

  private Optional<Driver> rate(int currency) {
    return study.insurer().currencies().stream().filter(declared -> declared.name().equals(market.code(currency)))
        .map(declared -> declared.driver(MarketParameters.EXCHANGE_RATE)).findFirst();
  }
}
