package org.orsastudio.book.summary;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Business;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.book.Book;
import org.orsastudio.api.book.BookContext;
import org.orsastudio.api.book.BookKind;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.FigureDefinition.Measure;
import org.orsastudio.diagnostics.InputException;
import org.osgi.service.component.annotations.Component;

/** The {@code summary} kind of book: totals from the business plan, for an insurer without line data. */
@Component(service = BookKind.class)
public final class SummaryKind implements BookKind {

  static final Parameter BUSINESS = Parameter.choice("business", "How its obligations behave.",
      Arrays.stream(Business.values()).map(value -> value.name().toLowerCase(Locale.ROOT)).toArray(String[]::new));
  static final Parameter SEGMENT = Parameter.choice("segment",
      "The regime's line of business; for life, with_profit, unit_linked or other_life.");
  static final Parameter REGION = Parameter.choice("region", "The regime's region, for diversification.").optional();
  static final Parameter BEST_ESTIMATE = Parameter.driver("best_estimate", Unit.MONEY,
      "At each year end, after reinsurance, on the plan's curve.");
  static final Parameter DURATION = Parameter.constant("duration", Unit.YEARS,
      "It responds to rates, and runs off, like one payment this far ahead.").in(Range.between(0, 100));
  static final Parameter PREMIUMS = flow("premiums", "Written and earned, after reinsurance.");
  static final Parameter NEXT_PREMIUMS = flow("next_premiums",
      "Expected over the next twelve months, for capital; if left out, premiums as the plan moves them.").optional();
  static final Parameter CLAIMS = flow("claims", "Claims or benefits paid, after reinsurance.");
  static final Parameter EXPENSES = flow("expenses", "Commission included.");
  static final Parameter DISCRETIONARY_BENEFITS = Parameter.driver("discretionary_benefits", Unit.MONEY,
      "The part of the best estimate that is future profit sharing.").in(Range.NOT_NEGATIVE).optional();
  static final Parameter CAPITAL_AT_RISK = Parameter.driver("capital_at_risk", Unit.MONEY,
      "Benefits on death or disability, less the best estimate.").in(Range.NOT_NEGATIVE).orElse(0);

  static final FigureDefinition VALUE = figure("value", "best estimate",
      "best_estimate × discount factor at the duration / the same on the plan's curve");
  static final FigureDefinition DISCRETIONARY =
      figure("discretionary_value", "future profit sharing", "discretionary_benefits, revalued likewise");
  static final FigureDefinition AT_RISK = figure("at_risk", "capital at risk", "the driver capital_at_risk");
  static final FigureDefinition EARNED =
      figure("earned_premium", "premium of the past twelve months", "the driver premiums");
  static final FigureDefinition PRIOR =
      figure("prior_earned_premium", "premium of the twelve months before", "earned_premium a year earlier");
  static final FigureDefinition NEXT =
      figure("next_earned_premium", "premium of the next twelve months",
          "the driver next_premiums, or else premiums as expected next year");
  static final FigureDefinition SPENT =
      figure("yearly_expenses", "expenses of the past twelve months", "the driver expenses");

  private static Parameter flow(String name, String help) {
    return Parameter.driver(name, Unit.MONEY_PER_YEAR, help).in(Range.NOT_NEGATIVE);
  }

  private static FigureDefinition figure(String name, String label, String formula) {
    return new FigureDefinition(name, label, Measure.BALANCE, formula);
  }

  @Override
  public String name() {
    return "summary";
  }

  @Override
  public String help() {
    return "A book given by its totals: a best estimate, and yearly premiums, claims and expenses.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(BUSINESS, SEGMENT, REGION, BEST_ESTIMATE, DURATION, PREMIUMS, CLAIMS, EXPENSES,
        DISCRETIONARY_BENEFITS, CAPITAL_AT_RISK, NEXT_PREMIUMS);
  }

  @Override
  public List<FigureDefinition> figures() {
    return List.of(VALUE, DISCRETIONARY, AT_RISK, EARNED, PRIOR, NEXT, SPENT);
  }

  @Override
  public Book compile(BookContext context) {
    Arguments given = context.arguments();
    Business business = Business.valueOf(given.text(BUSINESS).toUpperCase(Locale.ROOT));
    LineOfBusiness line = new LineOfBusiness(context.index(), business, given.text(SEGMENT), given.optionalText(REGION),
        Optional.empty(), given.location(SEGMENT));
    BiConsumer<String, FigureDefinition> offer =
        (measure, figure) -> context.offer(new Exposure(line, measure, context.figure(figure), context.figure(figure)));
    offer.accept(Exposure.BEST_ESTIMATE, VALUE);
    offer.accept(Exposure.WRITTEN_PREMIUM, EARNED);
    offer.accept(Exposure.EARNED_PREMIUM, EARNED);
    offer.accept(Exposure.PRIOR_EARNED_PREMIUM, PRIOR);
    offer.accept(Exposure.NEXT_EARNED_PREMIUM, NEXT);
    offer.accept(Exposure.EXPENSES, SPENT);
    if (!business.isLife()) {
      offer.accept(Exposure.CLAIMS_PROVISION, VALUE);
      for (Parameter ofLife : List.of(DISCRETIONARY_BENEFITS, CAPITAL_AT_RISK)) {
        if (given.isWritten(ofLife)) {
          throw new InputException(given.location(ofLife), ofLife.name() + " does not apply to non-life business");
        }
      }
    } else if (given.isWritten(CAPITAL_AT_RISK)) {
      // Offered at its default, it would make a regime's life risk read as assessed, and nil.
      offer.accept(Exposure.CAPITAL_AT_RISK, AT_RISK);
    }
    if (given.has(DISCRETIONARY_BENEFITS)) {
      offer.accept(Exposure.DISCRETIONARY_BENEFITS, DISCRETIONARY);
    }
    SummaryProjection projection = new SummaryProjection(context, business);
    return () -> projection;
  }
}
