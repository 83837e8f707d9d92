package org.orsastudio.tests.savings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.orsastudio.api.Business;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Figure;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Responder;
import org.orsastudio.api.Sensitivity;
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
 * A book with a life line and a health line, which pay 100,000 and 40,000 on a death rate of 1%. The first has the
 * published reserve and 1bn at risk, and cedes nine tenths of both.
 */
final class TwoLineBook implements BookKind {

  private static final Map<String, Double> AMOUNTS = new TreeMap<>(
      Map.of("reserve", 1_701_571_764.0, "net_reserve", 170_157_176.4, "at_risk", 1e9, "net_at_risk", 1e8));

  @Override
  public String name() {
    return "two_lines";
  }

  @Override
  public String help() {
    return "A life line and a health line.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public List<FigureDefinition> figures() {
    return AMOUNTS.keySet().stream().map(TwoLineBook::definition).toList();
  }

  private static FigureDefinition definition(String name) {
    return new FigureDefinition(name, name, FigureDefinition.Measure.BALANCE, name);
  }

  @Override
  public Book compile(BookContext context) {
    Function<String, Figure> figure = name -> context.figure(definition(name));
    Function<Business, LineOfBusiness> line = business ->
        new LineOfBusiness(
            context.index(), business, "other_life", Optional.empty(), Optional.empty(), context.location());
    LineOfBusiness life = line.apply(Business.LIFE);
    Map<LineOfBusiness, Double> covers = Map.of(life, 100_000.0, line.apply(Business.HEALTH_SIMILAR_TO_LIFE), 40_000.0);
    covers.keySet().forEach(covered -> context.offer(new Responder(covered, Set.of(Sensitivity.MORTALITY))));
    context.offer(
        new Exposure(life, Exposure.MATHEMATICAL_RESERVE, figure.apply("reserve"), figure.apply("net_reserve")));
    context.offer(new Exposure(life, Exposure.SUM_AT_RISK, figure.apply("at_risk"), figure.apply("net_at_risk")));
    return () -> new BookProjection() {
      @Override
      public void open(Year year) {
        // It has no state.
      }

      @Override
      public void advance(Year year, CashFlows flows) {
        // Nor any cash.
      }

      @Override
      public void value(Year year, YieldCurve curve, Provisions provisions) {
        covers.forEach((covered, sum) ->
            provisions.addClaims(
                sum * (year.isShocked(covered) ? year.shocked(Sensitivity.MORTALITY, 0.01, 1) : 0.01)));
      }

      @Override
      public void report(Year year) {
        AMOUNTS.forEach((name, amount) -> year.set(figure.apply(name), amount));
      }

      @Override
      public void expect(Year year, Outflows outflows) {
        outflows.add(Business.LIFE, 1, 1400);
      }
    };
  }
}
