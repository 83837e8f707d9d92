package org.orsastudio.tests.capital;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Business;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Figure;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Responder;
import org.orsastudio.api.Sensitivity;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Year;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.api.book.Book;
import org.orsastudio.api.book.BookContext;
import org.orsastudio.api.book.BookKind;
import org.orsastudio.api.book.BookProjection;
import org.orsastudio.api.book.CashFlows;
import org.orsastudio.api.book.Outflows;
import org.orsastudio.api.book.Provisions;
import org.orsastudio.api.results.FigureDefinition;

/**
 * A life book with a closed form. It owes one payment at its term: the guaranteed amount, plus for each assumption its
 * weight times the changes that a shock makes to it in the first two years. Profit sharing takes a share of any loss.
 */
final class LinearBook implements BookKind {

  private static final Parameter BUSINESS =
      Parameter.choice("business", "Its sort.", "life", "health_similar_to_life").orElse("life");
  private static final Parameter GUARANTEED = Parameter.constant("guaranteed", Unit.MONEY, "The payment.");
  private static final Parameter TERM = Parameter.constant("term", Unit.YEARS, "When it is due.").orElse(1);
  private static final Parameter BONUS = Parameter.constant("bonus", Unit.MONEY, "Discretionary.").orElse(0);
  private static final Parameter SHARING = Parameter.constant("sharing", Unit.SHARE, "Of losses.").orElse(0);
  private static final Parameter AT_RISK = Parameter.constant("at_risk", Unit.MONEY, "Capital at risk.").orElse(0);
  private static final Parameter LEVEL =
      Parameter.driver("level", Unit.SHARE, "An assumption.").with(Parameter.Trait.FAMILY);
  private static final Parameter WEIGHT =
      Parameter.driver("weight", Unit.MONEY, "The cost of a change of 1 in it.").with(Parameter.Trait.FAMILY);

  private static final FigureDefinition VALUE = figure("value");
  private static final FigureDefinition DISCRETIONARY = figure("discretionary");
  private static final FigureDefinition CAPITAL = figure("capital");

  private record Assumption(Sensitivity sensitivity, double level, double weight) {
  }

  private static FigureDefinition figure(String name) {
    return new FigureDefinition(name, name, FigureDefinition.Measure.BALANCE, name);
  }

  @Override
  public String name() {
    return "linear";
  }

  @Override
  public String help() {
    return "One payment, linear in its assumptions.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(BUSINESS, GUARANTEED, TERM, BONUS, SHARING, AT_RISK, LEVEL, WEIGHT);
  }

  @Override
  public List<FigureDefinition> figures() {
    return List.of(VALUE, DISCRETIONARY, CAPITAL);
  }

  @Override
  public Book compile(BookContext context) {
    Arguments given = context.arguments();
    Business business = Business.valueOf(given.text(BUSINESS).toUpperCase(Locale.ROOT));
    LineOfBusiness line = new LineOfBusiness(context.index(), business,
        given.isWritten(BONUS) ? "with_profit" : "other_life", Optional.empty(), Optional.empty(), context.location());
    List<Assumption> assumptions = given.members(LEVEL).entrySet().stream()
        .map(level -> new Assumption(Sensitivity.valueOf(level.getKey().toUpperCase(Locale.ROOT)),
            given.number(level.getValue()), given.number(given.members(WEIGHT).get(level.getKey())))).toList();
    Projection projection = new Projection(business, given.number(GUARANTEED), (int) given.number(TERM),
        given.number(BONUS), given.number(SHARING), given.number(AT_RISK), assumptions, context.figure(VALUE),
        context.figure(DISCRETIONARY), context.figure(CAPITAL));

    BiConsumer<String, Figure> offer = (measure, figure) -> context.offer(new Exposure(line, measure, figure, figure));
    offer.accept(Exposure.BEST_ESTIMATE, projection.total());
    offer.accept(Exposure.CAPITAL_AT_RISK, projection.capital());
    if (given.isWritten(BONUS)) {
      offer.accept(Exposure.DISCRETIONARY_BENEFITS, projection.discretionary());
    }
    context.offer(new Responder(line, assumptions.stream().map(Assumption::sensitivity).collect(Collectors.toSet())));
    return () -> projection;
  }

  private record Projection(
      Business business, double guaranteed, int term, double bonus, double sharing, double atRisk,
      List<Assumption> assumptions, Figure total, Figure discretionary, Figure capital) implements BookProjection {

    @Override
    public void open(Year year) {
      // It has no state.
    }

    @Override
    public void advance(Year year, CashFlows flows) {
      // The payment stays as far ahead at each year end.
    }

    @Override
    public void value(Year year, YieldCurve curve, Provisions provisions) {
      double cost = 0;
      for (Assumption assumption : assumptions) {
        for (int ahead = 1; ahead <= 2; ahead++) {
          cost += assumption.weight()
              * (year.shocked(assumption.sensitivity(), assumption.level(), ahead) - assumption.level());
        }
      }
      double shared = bonus - sharing * cost;
      provisions.addClaims((guaranteed + cost + shared) * curve.discountFactor(term));
      provisions.markDiscretionary(shared * curve.discountFactor(term));
      provisions.addTaxValue(guaranteed + bonus);
    }

    @Override
    public void report(Year year) {
      year.set(total, (guaranteed + bonus) * year.curve().discountFactor(term));
      year.set(discretionary, bonus * year.curve().discountFactor(term));
      year.set(capital, atRisk);
    }

    @Override
    public void expect(Year year, Outflows outflows) {
      outflows.add(business, term, guaranteed + bonus);
    }

    @Override
    public double absorbed(Year year, double investmentLoss) {
      return sharing * investmentLoss;
    }
  }
}
