package org.orsastudio.book.creditor;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.orsastudio.api.Arguments;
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
import org.orsastudio.api.results.FigureDefinition;
import org.osgi.service.component.annotations.Component;

/** The {@code creditor} kind of book: one cover of the loans of one country. */
@Component(service = BookKind.class)
public final class CreditorKind implements BookKind {
  static final String NAME = "creditor";

  private static final List<CreditorFigure> SUMMED = List.of(CreditorFigure.MARGIN, CreditorFigure.MARGIN_TO_DATE);
  private static final List<CreditorFigure> SUMMED_BY_ENTITY = List.of(
      CreditorFigure.MARGIN, CreditorFigure.MARGIN_TO_DATE, CreditorFigure.EARNED_PREMIUM, CreditorFigure.CLAIMS_COST);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String help() {
    return "One cover of the loans of one country: death, disability or unemployment, with a quota share and its"
        + " profit share. Tax, commissions, lapse, treaty and formula default to the study's values of those names.";
  }

  @Override
  public List<Parameter> parameters() {
    return CreditorParameters.ALL;
  }

  @Override
  public List<FigureDefinition> figures() {
    return Arrays.stream(CreditorFigure.values()).map(figure -> figure.definition).toList();
  }

  @Override
  public List<Total> totals(Arguments arguments) {
    String entity = CreditorParameters.entity(arguments);
    return Stream.concat(
        SUMMED.stream().map(part -> total(part, part.definition.name(), Perimeter.ALL_BOOKS, "the creditor books")),
        SUMMED_BY_ENTITY.stream().map(part ->
            total(part, part.ofEntity(entity), Perimeter.entityTitle(entity), "the entity's books")))
        .toList();
  }

  private static Total total(CreditorFigure part, String name, String owner, String books) {
    FigureDefinition summed = part.definition;
    return new Total(summed, new FigureDefinition(
        name, owner + ": " + summed.label(), summed.measure(), "sum of " + summed.name() + " over " + books));
  }

  @Override
  public Book compile(BookContext context) {
    Arguments given = context.arguments();
    CoverRules.check(context);
    Map<CreditorFigure, Figure> figures = new EnumMap<>(CreditorFigure.class);
    Arrays.stream(CreditorFigure.values()).forEach(figure -> figures.put(figure, context.figure(figure.definition)));
    CreditorBook book = new CreditorBook(new Cell(given), new InForce(given, context.horizon()),
        given.has(CreditorParameters.RUNOFF)
            ? Optional.of(new RunOff(given.table(CreditorParameters.RUNOFF))) : Optional.empty(),
        given.has(CreditorParameters.OPENING_CLAIMS)
            ? OptionalDouble.of(given.number(CreditorParameters.OPENING_CLAIMS)) : OptionalDouble.empty(),
        figures);
    offer(context, book);
    return book;
  }

  private static void offer(BookContext context, CreditorBook book) {
    Arguments given = context.arguments();
    Cover cover = book.cell().cover;
    LineOfBusiness line = new LineOfBusiness(context.index(), cover.business,
        given.optionalText(CreditorParameters.SEGMENT).orElse(cover.segment),
        given.optionalText(CreditorParameters.REGION), given.optionalText(CreditorParameters.COUNTRY),
        given.location(CreditorParameters.SEGMENT));
    Map<String, CreditorFigure> volumes = new LinkedHashMap<>();
    volumes.put(Exposure.WRITTEN_PREMIUM, CreditorFigure.WRITTEN_PREMIUM);
    volumes.put(Exposure.EARNED_PREMIUM, CreditorFigure.EARNED_PREMIUM);
    volumes.put(Exposure.PRIOR_EARNED_PREMIUM, CreditorFigure.PRIOR_EARNED_PREMIUM);
    volumes.put(Exposure.EXPENSES, CreditorFigure.EXPENSES);
    if (cover == Cover.DEATH) {
      volumes.put(Exposure.CAPITAL_AT_RISK, CreditorFigure.CAPITAL_AT_RISK);
      context.offer(new Responder(line, Set.of(Sensitivity.MORTALITY, Sensitivity.LAPSE, Sensitivity.MASS_LAPSE,
          Sensitivity.EXPENSE, Sensitivity.EXPENSE_INFLATION)));
    } else {
      volumes.put(Exposure.NEXT_EARNED_PREMIUM, CreditorFigure.NEXT_EARNED_PREMIUM);
      volumes.put(Exposure.LATER_PREMIUM, CreditorFigure.LATER_PREMIUM);
      volumes.put(Exposure.UNEARNED_PREMIUM, CreditorFigure.UNEARNED_PREMIUM);
      context.offer(new Exposure(line, Exposure.CLAIMS_PROVISION, book.figure(CreditorFigure.CLAIMS_PROVISION),
          book.figure(CreditorFigure.NET_CLAIMS_PROVISION)));
      context.offer(new Responder(line, Set.of(Sensitivity.MASS_LAPSE)));
    }
    volumes.forEach((measure, gross) -> context.offer(new Exposure(
        line, measure, book.figure(gross), book.figure(CreditorFigure.RETAINED.getOrDefault(gross, gross)))));
    context.offer(new Exposure(line, Exposure.BEST_ESTIMATE, book.figure(CreditorFigure.BEST_ESTIMATE),
        book.figure(CreditorFigure.NET_BEST_ESTIMATE)));
    given.members(CreditorParameters.CATASTROPHE).forEach((name, member) ->
        context.offer(new RiskInput(line, name, given.driver(member), given.location(member))));
    if (context.isGiven(book.cell().quotaShare)) {
      context.offer(new Cession(line, given.optionalText(CreditorParameters.REINSURER),
          Rating.parse(given.text(CreditorParameters.REINSURER_RATING)).orElseThrow(),
          book.figure(CreditorFigure.RECOVERABLES), book.figure(CreditorFigure.CEDED_PREMIUM),
          given.driver(CreditorParameters.COLLATERAL)));
    }
  }
}
