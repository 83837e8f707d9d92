package org.orsastudio.book.nonlife;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Business;
import org.orsastudio.api.Cession;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Figure;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Rating;
import org.orsastudio.api.Responder;
import org.orsastudio.api.RiskInput;
import org.orsastudio.api.Sensitivity;
import org.orsastudio.api.book.Book;
import org.orsastudio.api.book.BookContext;
import org.orsastudio.api.book.BookKind;
import org.orsastudio.api.book.BookProjection;
import org.orsastudio.api.results.FigureDefinition;
import org.osgi.service.component.annotations.Component;

/** The {@code non_life} kind of book. */
@Component(service = BookKind.class)
public final class NonLifeKind implements BookKind {

  @Override
  public String name() {
    return "non_life";
  }

  @Override
  public String help() {
    return "One-year contracts, with past claims run off by chain ladder and new ones from frequency and severity.";
  }

  @Override
  public List<Parameter> parameters() {
    return NonLifeParameters.ALL;
  }

  @Override
  public List<FigureDefinition> figures() {
    return Arrays.stream(NonLifeFigure.values()).map(NonLifeFigure::definition).toList();
  }

  @Override
  public Book compile(BookContext context) {
    Terms terms = Terms.of(context.arguments(), context.location());
    Treaties treaties = Treaties.of(context);
    PastClaims past = PastClaims.of(context);
    Map<NonLifeFigure, Figure> figures = new EnumMap<>(NonLifeFigure.class);
    Arrays.stream(NonLifeFigure.values()).forEach(figure -> figures.put(figure, context.figure(figure.definition())));
    offer(context, treaties);
    return new Book() {
      @Override
      public BookProjection start() {
        return new NonLifeProjection(terms, treaties, past, figures);
      }

      @Override
      public boolean isRandom() {
        return terms.claims().isRandom();
      }
    };
  }

  private static void offer(BookContext context, Treaties treaties) {
    Arguments given = context.arguments();
    LineOfBusiness line = new LineOfBusiness(context.index(), Business.NON_LIFE, given.text(NonLifeParameters.SEGMENT),
        given.optionalText(NonLifeParameters.REGION), given.optionalText(NonLifeParameters.COUNTRY),
        given.location(NonLifeParameters.SEGMENT));
    Function<NonLifeFigure, Figure> handle = figure -> context.figure(figure.definition());
    for (NonLifeFigure.Offer offer : NonLifeFigure.OFFERS) {
      context.offer(new Exposure(line, offer.measure(), handle.apply(offer.gross()), handle.apply(offer.net())));
    }
    for (Parameter family : List.of(NonLifeParameters.CATASTROPHE, NonLifeParameters.INSURED)) {
      given.members(family).forEach((name, member) ->
          context.offer(new RiskInput(line, name, given.driver(member), given.location(member))));
    }
    context.offer(new Responder(line, Set.of(Sensitivity.MASS_LAPSE)));
    if (treaties.exist()) {
      context.offer(new Cession(line, given.optionalText(NonLifeParameters.REINSURER),
          Rating.parse(given.text(NonLifeParameters.REINSURER_RATING)).orElseThrow(),
          handle.apply(NonLifeFigure.RECOVERABLES), handle.apply(NonLifeFigure.CEDED_PREMIUM),
          given.driver(NonLifeParameters.REINSURANCE_COLLATERAL)));
    }
  }
}
