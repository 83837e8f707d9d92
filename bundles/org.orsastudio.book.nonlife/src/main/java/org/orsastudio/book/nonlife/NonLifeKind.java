package org.orsastudio.book.nonlife;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.book.Book;
import org.orsastudio.api.book.BookContext;
import org.orsastudio.api.book.BookKind;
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
    PastClaims past = PastClaims.of(context);
    Arguments arguments = context.arguments();
    Map<NonLifeFigure, Figure> figures = new EnumMap<>(NonLifeFigure.class);
    for (NonLifeFigure figure : NonLifeFigure.values()) {
      Figure handle = context.figure(figure.definition());
      figures.put(figure, handle);
      if (figure != NonLifeFigure.NET_CATASTROPHE_LOSS || terms.catastropheLoss() != null) {
        figure.exposure().ifPresent(measure -> context.expose(measure, arguments.text(NonLifeParameters.SEGMENT),
            handle, arguments.location(NonLifeParameters.SEGMENT)));
      }
    }
    return () -> new NonLifeProjection(terms, past, figures);
  }
}
