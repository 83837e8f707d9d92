package org.orsastudio.book.savings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Business;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Responder;
import org.orsastudio.api.Sensitivity;
import org.orsastudio.api.book.Book;
import org.orsastudio.api.book.BookContext;
import org.orsastudio.api.book.BookKind;
import org.orsastudio.api.results.FigureDefinition;
import org.osgi.service.component.annotations.Component;

/** The {@code savings} kind of book: a closed book of accounts with a guaranteed rate. */
@Component(service = BookKind.class)
public final class SavingsKind implements BookKind {

  static final String NAME = "savings";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String help() {
    return "A closed book of savings accounts with a guaranteed rate and optional profit sharing, valued on"
        + " risk-neutral paths.";
  }

  @Override
  public List<Parameter> parameters() {
    return SavingsParameters.ALL;
  }

  @Override
  public List<FigureDefinition> figures() {
    return Stream.concat(Arrays.stream(SavingsFigure.values()).map(SavingsFigure::definition),
        Period.ALL.stream().flatMap(period -> Stream.of(period.inflows(), period.outflows(), period.gap()))).toList();
  }

  @Override
  public List<Total> totals(Arguments arguments) {
    return SavingsFigure.TOTALS.stream().map(figure -> new Total(figure.definition(), figure.total())).toList();
  }

  @Override
  public Book compile(BookContext context) {
    SavingsBook book = new SavingsBook(context, new BookReader(context).read());
    boolean withProfit = context.isGiven(context.arguments().driver(SavingsParameters.PROFIT_SHARING));
    LineOfBusiness line = new LineOfBusiness(context.index(), Business.LIFE, withProfit ? "with_profit" : "other_life",
        Optional.empty(), Optional.empty(), context.location());
    BiConsumer<String, SavingsFigure> offer =
        (measure, figure) -> context.offer(new Exposure(line, measure, book.figure(figure), book.figure(figure)));
    offer.accept(Exposure.BEST_ESTIMATE, SavingsFigure.BEST_ESTIMATE);
    offer.accept(Exposure.MATHEMATICAL_RESERVE, SavingsFigure.MATHEMATICAL_RESERVE);
    offer.accept(Exposure.CAPITAL_AT_RISK, SavingsFigure.CAPITAL_AT_RISK);
    offer.accept(Exposure.SUM_AT_RISK, SavingsFigure.SUM_AT_RISK);
    offer.accept(Exposure.WRITTEN_PREMIUM, SavingsFigure.EARNED_PREMIUM);
    offer.accept(Exposure.EARNED_PREMIUM, SavingsFigure.EARNED_PREMIUM);
    offer.accept(Exposure.PRIOR_EARNED_PREMIUM, SavingsFigure.PRIOR_EARNED_PREMIUM);
    if (withProfit) {
      offer.accept(Exposure.DISCRETIONARY_BENEFITS, SavingsFigure.DISCRETIONARY_BENEFITS);
    }
    context.offer(new Responder(line, Set.of(Sensitivity.MORTALITY, Sensitivity.LAPSE, Sensitivity.MASS_LAPSE,
        Sensitivity.EXPENSE, Sensitivity.EXPENSE_INFLATION)));
    return book;
  }
}
